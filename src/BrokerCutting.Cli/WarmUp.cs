using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Cli;

/// <summary>
/// A small job spends most of its time loading and compiling code. Solving a toy on a spare core gets the search's
/// share of that done while the arguments and files are still being read.
/// </summary>
internal static class WarmUp
{
    /// <param name="wantsJson">Whether the plan will be printed as JSON, and not as a summary.</param>
    public static void Start(bool wantsJson)
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(() => Write(SolveToy(), wantsJson)) { IsBackground = true }.Start();
        }
    }

    private static void Write(Report report, bool asJson)
    {
        if (asJson)
        {
            PlanJson.Write(report, Stream.Null);
        }
        else
        {
            _ = new Summary(report).Topics;
        }
    }

    private static Report SolveToy()
    {
        Part[] parts =
        [
            new("a", 7, 4) { Demand = 2 },
            new("b", 5, 3) { Demand = 3 },
            new("c", 9, 6),
            new("d", 4, 5) { Demand = 3 },
            new("e", 11, 2) { Demand = 2 },
        ];
        var job = new Job(parts, [new Sheet("toy", 17, 14)]);
        return new Report(job, Optimiser.Solve(job, new SolveOptions { Threads = 1 }));
    }
}
