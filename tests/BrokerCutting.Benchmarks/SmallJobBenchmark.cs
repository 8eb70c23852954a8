using BrokerCutting.Peers;

namespace BrokerCutting.Benchmarks;

/// <summary>Random jobs of a dozen different parts, each searched in this process for a second at most.</summary>
internal static class SmallJobBenchmark
{
    private const int JobCount = 100;

    private static readonly int[] Stages = [2, 3, 4, Job.AnyStages];

    public static bool Run(Arguments arguments)
    {
        var parts = (int)arguments.Number("parts", 12);
        var runs = Enumerable.Range(0, JobCount).Select(seed => Solve(RandomJob(seed, parts))).ToList();
        Markdown.Header("Kind", "Jobs", "Proved", "Median (s)", "Slowest (s)");
        foreach (var kind in runs.GroupBy(run => run.Kind))
        {
            var seconds = kind.Select(run => run.Seconds).Order().ToList();
            Markdown.Row(
                kind.Key,
                seconds.Count,
                kind.Count(run => run.IsProved),
                $"{seconds[seconds.Count / 2]:0.00}",
                $"{seconds[^1]:0.00}"
            );
        }

        return Markdown.Target("Jobs proved", runs.Count(run => run.IsProved), atLeast: 95);
    }

    private static (string Kind, bool IsProved, double Seconds) Solve(Job job)
    {
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(1) };
        var (ledger, seconds) = Timing.Of(() =>
            LocalFleet.Run(Submission.Of(job, options), _ => { }, CancellationToken.None)
        );
        var kind =
            job.Goal == Goal.Value ? "One sheet"
            : ledger.ToPlan().Status == PlanStatus.Incomplete ? "Order, with too little stock"
            : "Order";
        return (kind, ledger.End.Reason == EndReason.Finished && ledger.Bound == ledger.Best.Score, seconds);
    }

    /// <summary>
    /// A third are single sheets, a third orders from any number of three sheets, and a third orders from one of each
    /// of two.
    /// </summary>
    private static Job RandomJob(int seed, int parts)
    {
        var random = new Random(seed);
        var job = Jobs.Tight(seed, parts);
        var mayTurn = random.Next(2) == 0;
        return job with
        {
            Goal = seed % 3 == 0 ? Goal.Value : Goal.Order,
            Parts = [.. job.Parts.Select(part => part with { CanRotate = mayTurn })],
            Stock = seed % 3 == 2 ? [.. job.Stock.Skip(1).Select(sheet => sheet with { Quantity = 1 })] : job.Stock,
            Stages = Stages[seed % Stages.Length],
            Kerf = random.Next(2) * 3,
        };
    }
}
