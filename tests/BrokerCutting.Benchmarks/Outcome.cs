using System.Text.RegularExpressions;

namespace BrokerCutting.Benchmarks;

/// <summary>A search that the tool ran to its end, from its summary. The seconds are the whole process's.</summary>
internal sealed partial record Outcome(string Total, long Nodes, double Seconds)
{
    public static Outcome Of(Func<Child> start)
    {
        var (tool, seconds) = Timing.Of(() => start().Succeed());
        using (tool)
        {
            var summary = Summary().Match(tool.Output);
            return summary.Success
                ? new Outcome(summary.Groups[1].Value, long.Parse(summary.Groups[2].Value), seconds)
                : throw new InvalidOperationException($"The search did not finish:\n{tool.Printed}");
        }
    }

    public static string[] Command(Arguments arguments) =>
        [.. Instance.Of(arguments.Subject).Command, "--time-limit", "140", .. arguments.Extra];

    public static void Header() => Markdown.Header("Run", "Result", "Nodes", "Seconds", "Nodes a second");

    public Outcome Print(string name)
    {
        Markdown.Row(name, Total, Nodes, $"{Seconds:0.00}", $"{Nodes / Seconds:0}");
        return this;
    }

    [GeneratedRegex(@"^\w+ (\S+, \w+).*?(\d+) nodes? in \S+ s, finished", RegexOptions.Singleline)]
    private static partial Regex Summary();
}
