namespace BrokerCutting.Benchmarks;

internal static class Markdown
{
    public static void Header(params string[] headings)
    {
        Console.WriteLine();
        Row(headings);
        Row([.. headings.Select(_ => "---")]);
    }

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Prints a ratio beside its target, and returns whether it holds.</summary>
    public static bool Target(string what, double ratio, double atLeast = 0, double atMost = double.MaxValue)
    {
        var holds = ratio >= atLeast && ratio <= atMost;
        Console.WriteLine(
            $"\n{what}: {ratio:0.00} (target: "
                + $"{(atLeast > 0 ? $"at least {atLeast}" : $"at most {atMost}")}{(holds ? "" : "; MISSED")})"
        );
        return holds;
    }
}
