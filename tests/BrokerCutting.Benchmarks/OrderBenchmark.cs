using BrokerCutting.Peers;
using BrokerCutting.Searches;

namespace BrokerCutting.Benchmarks;

/// <summary>Generated orders: of bars, and on a simulated fleet with the real search.</summary>
internal static class OrderBenchmark
{
    /// <summary>1,000 pieces in 100 lengths, short and long ones, on bars of 6 m.</summary>
    public static bool Bars(Arguments arguments)
    {
        const int Bar = 6000;
        using var scratch = new Scratch();
        var worst = 0m;
        Markdown.Header("Lengths", "Bars", "Bound", "Seconds");
        foreach (var (least, most) in ((int, int)[])[(100, 1200), (300, 2400), (1200, 3000), (200, 4500)])
        {
            var random = new Random(least);
            var rows = Enumerable
                .Range(0, 100)
                .Select(index => $"{random.Next(2 * least, 2 * most) / 2m},{1 + (index % 10 * 2)}");
            var parts = scratch.Write("parts.csv", $"Length,Quantity\n{string.Join('\n', rows)}");
            var (plan, seconds) = Timing.Of(() =>
                Child
                    .Run(
                        "order",
                        parts,
                        "--bar",
                        $"{Bar}",
                        "--kerf",
                        "3",
                        "--trim",
                        "10",
                        "--json",
                        "--time-limit",
                        $"{arguments.Number("seconds", 2)}"
                    )
                    .Succeed()
                    .Json
            );
            var bars = Instance.Total(plan) / Bar;
            var bound = plan.GetProperty("bound").GetDecimal() / Bar;
            Markdown.Row($"{least} to {most}", bars, bound, $"{seconds:0.00}");
            worst = Math.Max(worst, bars - bound);
        }

        return Markdown.Target("The most bars above the bound", (double)worst, atMost: 1);
    }

    /// <summary>One three-staged order for the same simulated time on one peer and on many.</summary>
    public static bool Spread(Arguments arguments)
    {
        const double NodeCost = 0.05;
        var seconds = arguments.Number("seconds", 2);
        var job = Jobs.Tight(seed: 1, pieces: 120) with { Stages = 3 };
        var busy = 0.0;
        Markdown.Header("Peers", "Cost", "Bound", "Nodes", "Busy in the second half");
        foreach (var peers in (int[])[1, (int)arguments.Number("peers", 32)])
        {
            var world = new Simulation(
                1,
                new Conditions { NodeCost = NodeCost },
                Submission.Of(job, new() { TimeLimit = TimeSpan.FromHours(1) }),
                Search.Create
            );
            for (var peer = 0; peer < peers; peer++)
            {
                world.Join();
            }

            world.Run(seconds / 2);
            var before = world.Expansions;
            world.Run(seconds);
            busy = (world.Expansions - before) * NodeCost / (peers * seconds / 2);
            Markdown.Row(
                peers,
                world.Ledger.Progress.Total,
                world.Ledger.Progress.Bound,
                world.Expansions,
                $"{busy:0%}"
            );
        }

        return Markdown.Target("The busy share", busy, atLeast: 0.9);
    }
}
