using System.Text.RegularExpressions;
using BrokerCutting.Peers;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Orders;

namespace BrokerCutting.Benchmarks;

/// <summary>The product beside OR-Tools: as a general solver, and as the solver of its linear programs.</summary>
internal static class SolverBenchmark
{
    private static readonly string[] Solvers = ["own", "GLOP", "CLP"];

    public static bool General(Arguments arguments)
    {
        var seconds = arguments.Number("seconds", 10);
        var rival = arguments["packingsolver"];
        Markdown.Header([
            "Instance",
            "Table I",
            "Its seconds",
            "brokercut",
            "Seconds",
            "CP-SAT",
            "Its bound",
            .. rival is null ? Array.Empty<string>() : ["PackingSolver", "Its seconds"],
        ]);
        var agree = true;
        foreach (var instance in Instance.List(arguments))
        {
            var (tool, took) = Timing.Of(() =>
                Child.Run([.. instance.Command, "--json", "--time-limit", $"{seconds}"]).Succeed()
            );
            var total = Instance.Total(tool.Json);
            var status = tool.Json.GetProperty("status").GetString();
            var job = instance.Read();
            var (value, bound) = CompactModel.Solve(
                job.FirstCut == FirstCut.Vertical ? Transposed(job) : job,
                seconds,
                Environment.ProcessorCount
            );
            Markdown.Row([
                instance.Title,
                instance["table_best"],
                instance["table_seconds"],
                $"{total} {status}",
                $"{took:0.00}",
                value,
                bound,
                .. rival is null ? [] : PackingSolver.Run(rival, instance, seconds),
            ]);
            agree &= value <= tool.Json.GetProperty("bound").GetDecimal();
        }

        return agree;
    }

    /// <summary>The same search on each solver, a whole process for each instance.</summary>
    public static bool Simplex(Arguments arguments)
    {
        var instances = Instance
            .List(arguments)
            .FindAll(instance => Regex.IsMatch(instance.Name, arguments["match"] ?? ""));
        Markdown.Header("Linear programs by", "Finished within 30 s", "Seconds for all");
        var times = Array.ConvertAll(Solvers, solver =>
        {
            var (proved, seconds) = Timing.Of(() =>
                instances.Count(instance =>
                    new Child(
                        "dotnet",
                        [
                            typeof(SolverBenchmark).Assembly.Location,
                            "solve-with",
                            instance.Items,
                            "--solver",
                            solver,
                            "--first-cut",
                            instance.FirstCut,
                            "--verb",
                            instance.Verb,
                            "--rotate",
                            instance.Rotate ? "yes" : "no",
                        ]
                    )
                        .Finish()
                        .ExitCode == 0
                )
            );
            Markdown.Row(solver, $"{proved}/{instances.Count}", $"{seconds:0.0}");
            return seconds;
        });
        return Markdown.Target("The faster of OR-Tools' solvers over our own", times[1..].Min() / times[0], atLeast: 2);
    }

    public static bool SolveWith(Arguments arguments)
    {
        var solver = arguments["solver"];
        var instance = Instance.Of(arguments.Subject) with
        {
            Row = new()
            {
                ["first_cut"] = arguments["first-cut"],
                ["verb"] = arguments["verb"],
                ["rotate"] = arguments["rotate"],
            },
        };
        Tools.Linear.LinearProgramFactory programs = solver == "own" ? null : poll => new OrToolsProgram(solver, poll);
        var settings = new PeerSettings
        {
            Searches = (problem, _, host) =>
                problem is OrderProblem order
                    ? new OrderSearch(order, host, programs)
                    : new ExactSearch(problem, host, programs),
        };
        return LocalFleet
                .Run(
                    Submission.Of(instance.Read(), new SolveOptions { TimeLimit = TimeSpan.FromSeconds(30) }),
                    settings,
                    _ => { },
                    default
                )
                .End.Reason == EndReason.Finished;
    }

    private static Job Transposed(Job job) =>
        new(
            [.. job.Parts.Select(part => part with { Length = part.Width, Width = part.Length })],
            [job.Stock[0] with { Length = job.Stock[0].Width, Width = job.Stock[0].Length }]
        );
}
