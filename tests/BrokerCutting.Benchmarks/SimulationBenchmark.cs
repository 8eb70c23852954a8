using BrokerCutting.Peers;

namespace BrokerCutting.Benchmarks;

internal static class SimulationBenchmark
{
    private const double ChurnInterval = 5;

    /// <summary>Many seeded fault schedules, with the protocol as it is and with its one rule broken.</summary>
    public static bool Faults(Arguments arguments)
    {
        var seeds = Enumerable.Range(0, (int)arguments.Number("schedules", 1000)).ToList();
        var faults = seeds.Select(seed => FaultSchedule.FindFault(seed)).OfType<string>().ToList();
        var broken = seeds.Count(seed => FaultSchedule.FindFault(seed, acknowledgesEarly: true) is not null);
        Markdown.Header("Protocol", "Schedules", "Failed");
        Markdown.Row("As built", seeds.Count, faults.Count);
        Markdown.Row("Acknowledging before the receipt", seeds.Count, broken);
        faults.ForEach(Console.WriteLine);
        return faults.Count == 0 && broken > 0;
    }

    /// <summary>
    /// Fleets larger than the machine, on a synthetic tree, with the node cost and latency of the real system.
    /// </summary>
    public static bool Scale(Arguments arguments)
    {
        var real = Outcome.Of(() => Child.Tool([.. Outcome.Command(arguments), "--threads", "1"]));
        var (latency, capacity) = FleetBenchmark.MeasureBroker();
        var conditions = new Conditions { NodeCost = real.Seconds / real.Nodes, Latency = latency };
        var work = arguments.Number("seconds", 600);
        var nodes = (int)(work / conditions.NodeCost);
        Console.WriteLine(
            $"Measured: {conditions.NodeCost * 1e6:0.0} µs a node, {latency * 1e3:0.00} ms a confirmed publish, "
                + $"{capacity:0} broadcast deliveries a second."
        );
        Console.WriteLine($"Simulated: {nodes} nodes, which is {work} s of work.");

        Markdown.Header(
            "Peers",
            "Churn",
            "Seconds",
            "Speed-up",
            "Efficiency",
            "Duplicated nodes",
            "Published a second",
            "Delivered a second"
        );
        var efficiency = new Dictionary<(int, bool), double>();
        foreach (
            var (peers, churn) in ((int[])[1, 2, 6, 10, 20, 64]).SelectMany(peers =>
                new[] { (peers, false), (peers, true) }
            )
        )
        {
            var world = Simulate(conditions, nodes, peers, churn);
            efficiency[(peers, churn)] = work / world.Now / peers;
            Markdown.Row(
                peers,
                churn ? "yes" : "no",
                $"{world.Now:0.0}",
                $"{work / world.Now:0.0}",
                $"{100 * efficiency[(peers, churn)]:0}%",
                $"{100.0 * (world.Expansions - nodes) / nodes:0.0}%",
                $"{world.Published / world.Now:0}",
                $"{world.Delivered / world.Now:0}"
            );
        }

        return Markdown.Target("Efficiency at 20 peers", efficiency[(20, false)], atLeast: 0.8)
            & Markdown.Target("With churn", efficiency[(20, true)], atLeast: 0.7);
    }

    private static Simulation Simulate(Conditions conditions, int nodes, int peers, bool churn)
    {
        var tree = new SyntheticTree(nodes);
        var world = new Simulation(
            1,
            conditions,
            Submission.Of(SyntheticTree.Job, new SolveOptions { TimeLimit = TimeSpan.FromDays(1) }),
            tree.Search
        );
        for (var peer = 0; peer < peers; peer++)
        {
            world.Join();
        }

        void Replace()
        {
            world.Peers[world.Random.Next(peers)].Crash();
            world.Join();
            world.At(world.Now + ChurnInterval, Replace);
        }

        world.At(churn ? ChurnInterval : double.MaxValue, Replace);
        world.Run(86_400);
        return world.Ledger.End is { Reason: EndReason.Finished } && tree.Visited.HasAllSet()
            ? world
            : throw new InvalidOperationException($"{peers} peers did not finish: {world.Ledger.End}");
    }
}
