using BrokerCutting.Peers;

namespace BrokerCutting.Benchmarks;

internal static class SimulationBenchmark
{
    /// <summary>Many seeded fault schedules, with the protocol as it is, and fewer with a rule of it broken.</summary>
    public static bool Faults(Arguments arguments)
    {
        var holds = true;
        Markdown.Header("Broken on purpose", "Schedules", "Failed");
        foreach (var broken in Enum.GetValues<FaultSchedule.Break>())
        {
            var isWhole = broken == FaultSchedule.Break.Nothing;
            var count = isWhole ? (int)arguments.Number("schedules", 20_000) : 500;
            var faults = ParallelEnumerable
                .Range(0, count)
                .Select(seed => FaultSchedule.FindFault(seed, broken))
                .OfType<string>()
                .ToList();
            Markdown.Row(broken, count, isWhole ? $"{faults.Count} {string.Join("; ", faults.Take(9))}" : faults.Count);
            holds &= isWhole == (faults.Count == 0);
        }

        return holds;
    }

    /// <summary>
    /// Fleets larger than the machine, on a synthetic tree, with the latency and capacity of the real broker.
    /// </summary>
    public static bool Scale(Arguments arguments)
    {
        var (latency, capacity) = FleetBenchmark.MeasureBroker();

        // Nodes as dear as an order's, since the simulator expands each of them.
        var conditions = new Conditions
        {
            NodeCost = 0.002,
            Latency = latency,
            Capacity = capacity,
        };
        var seconds = arguments.Number("seconds", 60);
        Console.WriteLine($"Measured: {latency * 1e3:0.00} ms a confirmed publish, {capacity:0} deliveries a second.");
        Markdown.Header(
            "Peers",
            "Efficiency",
            "Delivered a second",
            "Efficiency with churn",
            "Delivered a second",
            "Nodes duplicated"
        );
        var holds = true;
        foreach (var peers in (int[])[4, 16, 64, 256])
        {
            var nodes = (int)(peers * seconds / conditions.NodeCost);
            var calm = Simulate(conditions, nodes, peers, churn: false);
            var churned = Simulate(conditions, nodes, peers, churn: true);
            Markdown.Row(
                peers,
                $"{seconds / calm.Now:0%}",
                $"{calm.Delivered / calm.Now:0}",
                $"{seconds / churned.Now:0%}",
                $"{churned.Delivered / churned.Now:0}",
                $"{((double)churned.Expansions / nodes) - 1:0.0%}"
            );
            holds &= peers < 256 || (seconds / calm.Now >= 0.85 && seconds / churned.Now >= 0.75);
        }

        return holds;
    }

    /// <summary>Checks the simulator: its deliveries a second against those of as many real peers.</summary>
    public static bool Deliveries(Arguments arguments)
    {
        const int From = 20;
        const int To = 50;
        var peers = (int)arguments.Number("peers", 64);
        var real = FleetBenchmark.MeasureDeliveries(peers, TimeSpan.FromSeconds(From), TimeSpan.FromSeconds(To));
        var world = Start(new Conditions { NodeCost = 0.01 }, new SyntheticTree(100_000_000), peers);
        world.Run(From);
        var before = world.Delivered;
        world.Run(To);
        var simulated = (double)(world.Delivered - before) / (To - From);
        Markdown.Header("Peers", "Real deliveries a second", "Simulated");
        Markdown.Row(peers, $"{real:0}", $"{simulated:0}");
        return Markdown.Target("The larger over the smaller", Math.Max(real / simulated, simulated / real), atMost: 2);
    }

    private static Simulation Start(Conditions conditions, SyntheticTree tree, int peers)
    {
        var submission = Submission.Of(SyntheticTree.Job, new SolveOptions { TimeLimit = TimeSpan.FromDays(1) });
        var world = new Simulation(1, conditions, submission, tree.Search);
        for (var peer = 0; peer < peers; peer++)
        {
            world.Join();
        }

        return world;
    }

    /// <summary>With churn, a peer is killed and another started every second.</summary>
    private static Simulation Simulate(Conditions conditions, int nodes, int peers, bool churn)
    {
        var tree = new SyntheticTree(nodes);
        var world = Start(conditions, tree, peers);
        world.At(churn ? 1 : double.MaxValue, Replace);
        world.Run(86_400);
        return world.Ledger.End is { Reason: EndReason.Finished } && tree.Visited.HasAllSet()
            ? world
            : throw new InvalidOperationException($"{peers} peers did not finish: {world.Ledger.End}");

        void Replace()
        {
            world.Peers[world.Random.Next(peers)].Crash();
            world.Join();
            world.At(world.Now + 1, Replace);
        }
    }
}
