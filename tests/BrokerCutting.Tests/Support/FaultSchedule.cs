using BrokerCutting.Peers;
using BrokerCutting.Searches;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// A seeded run of a job through delay, reordering, duplication, lost units, crashes, stalls, departures and joins.
/// </summary>
internal static class FaultSchedule
{
    private const double FaultsEnd = 8;
    private const double Horizon = 3600;

    /// <summary>The deliveries a second of a real broker; see docs/performance.md.</summary>
    private const double BrokerCapacity = 30_000;

    public static readonly SolveOptions Options = new()
    {
        BackupPeriod = TimeSpan.FromSeconds(0.1),
        ListCapacity = 16,
        TimeLimit = TimeSpan.FromDays(1),
    };

    public static Simulation Run(
        int seed,
        Job job,
        SolveOptions options,
        SearchFactory searches,
        Break broken = Break.Nothing
    )
    {
        var random = new Random(seed);
        var conditions = new Conditions
        {
            Latency = 0.001 + (0.02 * random.NextDouble()),
            Jitter = 0.2 * random.NextDouble(),
            Duplication = 0.1 * random.NextDouble(),
            Loss = random.Next(3) == 0 && MayLose(broken) ? 0.1 * random.NextDouble() : 0,
            Capacity = BrokerCapacity,
            AcknowledgesEarly = broken == Break.EarlyAcknowledgementAndNoKeeper,
            HasKeeper = broken == Break.Nothing,
        };
        var world = new Simulation(seed, conditions, Submission.Of(job, options), searches);
        for (var peers = random.Next(1, 7); peers > 0; peers--)
        {
            world.Join();
        }

        for (var faults = random.Next(25); faults > 0; faults--)
        {
            world.At(FaultsEnd * random.NextDouble(), () => Strike(world, random, broken));
        }

        world.At(FaultsEnd, world.Join);
        world.Run(broken == Break.Nothing ? Horizon : Horizon / 30);
        return world;
    }

    /// <summary>What went wrong in a run on the synthetic tree, or null.</summary>
    public static string FindFault(int seed, Break broken = Break.Nothing)
    {
        var tree = new SyntheticTree(4000);
        var ledger = Run(seed, SyntheticTree.Job, Options, tree.Search, broken).Ledger;
        return ledger.End is null ? $"seed {seed} never ended"
            : ledger.End.Reason != EndReason.Finished ? $"seed {seed} ended as {ledger.End}"
            : !tree.Visited.HasAllSet() ? $"seed {seed} ended with nodes unexpanded"
            : ledger.Best.Score != SyntheticTree.BestValue ? $"seed {seed} lost the best plan"
            : null;
    }

    private static void Strike(Simulation world, Random random, Break broken)
    {
        var victim = world.Peers.Count == 0 ? null : world.Peers[random.Next(world.Peers.Count)];
        switch (victim is null ? -1 : random.Next(13))
        {
            case 0 or 1 or 2 or 3:
                victim.Crash();
                break;
            case 4:
                world.Peers.ToList().ForEach(peer => peer.Crash());
                break;
            case 5:
                victim.Dismiss();
                break;
            case 6:
                victim.Freeze(2 * random.NextDouble());
                break;
            case 7 when MayLose(broken):
                world.Purge();
                break;
            default:
                world.Join();
                break;
        }
    }

    private static bool MayLose(Break broken) => broken != Break.EarlyAcknowledgementAndNoKeeper;

    /// <summary>What is broken on purpose, to show that the schedules would notice.</summary>
    public enum Break
    {
        Nothing,
        EarlyAcknowledgementAndNoKeeper,
        LossAndNoKeeper,
    }
}
