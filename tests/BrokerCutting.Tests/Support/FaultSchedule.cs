using BrokerCutting.Peers;
using BrokerCutting.Searches;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// A seeded run of a job through delay, reordering, duplication, crashes, stalls, departures and joins.
/// </summary>
internal static class FaultSchedule
{
    private const double FaultsEnd = 8;
    private const double Horizon = 600;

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
        bool acknowledgesEarly = false
    )
    {
        var random = new Random(seed);
        var conditions = new Conditions
        {
            Latency = 0.001 + (0.02 * random.NextDouble()),
            Jitter = 0.2 * random.NextDouble(),
            Duplication = 0.1 * random.NextDouble(),
            AcknowledgesEarly = acknowledgesEarly,
        };
        var world = new Simulation(seed, conditions, Submission.Of(job, options), searches);
        for (var peers = random.Next(1, 7); peers > 0; peers--)
        {
            world.Join();
        }

        for (var faults = random.Next(25); faults > 0; faults--)
        {
            world.At(FaultsEnd * random.NextDouble(), () => Strike(world, random));
        }

        world.At(FaultsEnd, world.Join);
        world.Run(Horizon);
        return world;
    }

    /// <summary>What went wrong in a run on the synthetic tree, or null.</summary>
    public static string FindFault(int seed, bool acknowledgesEarly = false)
    {
        var tree = new SyntheticTree(4000);
        var ledger = Run(seed, SyntheticTree.Job, Options, tree.Search, acknowledgesEarly).Ledger;
        return ledger.End is null ? $"seed {seed} never ended"
            : ledger.End.Reason != EndReason.Finished ? $"seed {seed} ended as {ledger.End}"
            : !tree.Visited.HasAllSet() ? $"seed {seed} ended with nodes unexpanded"
            : ledger.Best.Score != SyntheticTree.BestValue ? $"seed {seed} lost the best plan"
            : null;
    }

    private static void Strike(Simulation world, Random random)
    {
        var victim = world.Peers.Count == 0 ? null : world.Peers[random.Next(world.Peers.Count)];
        switch (victim is null ? -1 : random.Next(12))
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
            default:
                world.Join();
                break;
        }
    }
}
