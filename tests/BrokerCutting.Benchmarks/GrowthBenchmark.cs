using System.Diagnostics;
using System.Text.RegularExpressions;

namespace BrokerCutting.Benchmarks;

/// <summary>Time and memory on generated jobs, up to the largest that are accepted.</summary>
internal static partial class GrowthBenchmark
{
    private const double MostOverrun = 0.3;
    private const long MostMegabytes = 700;

    public static bool Run(Arguments arguments)
    {
        var limit = arguments.Number("seconds", 10);
        Job Tiny(int types, int demand) =>
            Jobs.Weighted(1, types, side: 3000, demand) with
            {
                Stock = [new Sheet("s", 1_000_000, 1_000_000)],
            };
        (string Name, Job Job, string Options)[] cases =
        [
            ("125 types, 1000 × 1000", Jobs.Weighted(1, 125), "solve"),
            ("1,250 types", Jobs.Weighted(1, 1250), "solve"),
            ("125 types, 10000 × 1000", Jobs.Weighted(1, 125) with { Stock = [new Sheet("s", 10_000, 1000)] }, "solve"),
            ("125 types, rotating", Jobs.Weighted(1, 125), "solve --rotate"),
            ("20,000 types, 1000 × 1000", Jobs.Weighted(1, 20_000), "solve"),
            (
                "20,000 types, 10⁹ a side, rotating",
                Jobs.Weighted(1, 20_000, side: 999_999_000) is var huge
                    ? huge with
                    {
                        Parts = [.. huge.Parts.Select(part => part with { Value = decimal.Round(part.Value / 1e6m) })],
                    }
                    : null,
                "solve --rotate"
            ),
            ("20,000 types, 90,000 pieces placed", Tiny(20_000, 8), "solve"),
            (
                "20,000 types, 60,000 pieces placed",
                Tiny(20_000, 8) with
                {
                    Stock = [new Sheet("s", 110_000, 110_000)],
                },
                "solve"
            ),
            (
                "1,250 types, 1000 × 10000, β = 10⁶",
                Jobs.Weighted(1, 1250) with
                {
                    Stock = [new Sheet("s", 1000, 10_000)],
                },
                "solve --algorithm beam --beam-width 1000000 --list-capacity 100000000"
            ),
            ("Order of 300 parts in 3 materials", Jobs.Kitchen(1, 300), "order --kerf 3.2 --trim 10"),
            ("Order of 3,000 parts", Jobs.Kitchen(1, 3000), "order --kerf 3.2 --trim 10"),
            ("Order of 10,000 parts, any stages", Jobs.Kitchen(1, 10_000), "order --kerf 3.2 --trim 10 --stages any"),
            ("20,000 types, any stages", Jobs.Weighted(1, 20_000), "solve --stages any"),
            ("Order of 39,000 parts, about 19,500 types", Jobs.Kitchen(1, 39_000), "order --kerf 3.2 --trim 10"),
        ];
        Markdown.Header("Job", "Gap", "Search (s)", "Process (s)", "Exit after Ctrl-C (s)", "Peak memory (MB)");
        return cases.Count(test => Measure(test.Name, test.Job, test.Options.Split(' '), limit)) == cases.Length;
    }

    /// <summary>
    /// A kitchen's first plan with every part in it, as a whole process whose time limit leaves no time for more.
    /// </summary>
    public static bool FirstPlan(Arguments _)
    {
        using var scratch = new Scratch();
        var parts = scratch.Write("parts.csv", Jobs.ToCsv(Jobs.Kitchen(1, 300)));
        var seconds = Timing.Medians(5, () =>
            Child
                .Run("order", parts, "--sheet", "2800x2070", "--kerf", "3.2", "--trim", "10", "--time-limit", "0.15")
                .Succeed()
        )[0];
        return Markdown.Target("Seconds to a full plan for 300 parts in three materials", seconds, atMost: 1);
    }

    private static bool Measure(string name, Job job, string[] options, double limit)
    {
        using var scratch = new Scratch();
        string[] command =
        [
            .. options,
            scratch.Write("parts.csv", Jobs.ToCsv(job)),
            "--sheet",
            $"{job.Stock[0].Length}x{job.Stock[0].Width}",
            "--time-limit",
            $"{limit}",
        ];
        var clock = Stopwatch.StartNew();
        using var tool = Child.Tool(command);
        long peak = 0;
        for (; !tool.HasExited; Thread.Sleep(5))
        {
            peak = Math.Max(peak, PeakMegabytes(tool.Id));
        }

        var whole = clock.Elapsed.TotalSeconds;
        var search = double.Parse(SearchTime().Match(tool.Succeed().Output).Groups[1].Value);
        double? stop = whole > 3 ? Interrupt(command) : null;
        Markdown.Row(
            name,
            Gap().Match(tool.Output) is { Success: true } gap ? gap.Groups[1].Value
                : tool.Output.Contains("optimal") ? "proved"
                : "incomplete",
            $"{search:0.00}",
            $"{whole:0.00}",
            $"{stop:0.00}",
            peak
        );
        return search <= limit + MostOverrun && !(stop > MostOverrun) && peak <= MostMegabytes;
    }

    private static double Interrupt(string[] command)
    {
        using var tool = Child.Tool(command);
        Thread.Sleep(2500);
        tool.Signal("TERM");
        return Timing.Of(tool.Succeed).Seconds;
    }

    private static long PeakMegabytes(int process)
    {
        try
        {
            return File.ReadLines($"/proc/{process}/status")
                    .Where(line => line.StartsWith("VmHWM", StringComparison.Ordinal))
                    .Sum(line => long.Parse(line[6..^2])) >> 10;
        }
        catch (IOException)
        {
            return 0;
        }
    }

    [GeneratedRegex(@"nodes? in (\S+) s")]
    private static partial Regex SearchTime();

    [GeneratedRegex(@"gap (\S+%)")]
    private static partial Regex Gap();
}
