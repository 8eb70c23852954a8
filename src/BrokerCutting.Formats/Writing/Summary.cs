namespace BrokerCutting.Formats.Writing;

/// <summary>A plan in a few labelled lines, for the terminal, the page and the first page of a print.</summary>
internal static class Summary
{
    public const string DoubtLabel = "Doubt";
    public const string LeftOutLabel = "Left out";

    public static string Headline(Report report) =>
        report.Doubts.Count == 0
            ? Verdict(report)
            : $"{Verdict(report)}; but see {Words.Count(report.Doubts.Count, "doubt")}";

    /// <summary>The plans for which the bound holds.</summary>
    public static string Rival(Report report) =>
        report.Job.Stages switch
        {
            _ when report.Ruler.IsLinear => "plan",
            2 => "two-staged plan",
            3 => "three-staged plan",
            4 => "four-staged plan",
            Job.AnyStages => "guillotine plan",
            var stages => $"{stages}-staged plan",
        };

    /// <param name="report">The plan.</param>
    /// <param name="most">How many items a list names before it says how many more there are.</param>
    public static List<Fact> Facts(Report report, int most)
    {
        var ruler = report.Ruler;
        var isOrder = report.Plan.Goal == Goal.Order;
        var (cuts, length) = report.Cuts();
        var layouts = isOrder ? $" in {Words.Count(report.Patterns.Count, "layout")}" : "";
        var sheets = Totals.Sheets(report).ConvertAll(line => $"{line.Count} of {line.What}");
        var offcuts = Totals
            .Offcuts(report)
            .ConvertAll(line => line.Count > 1 ? $"{line.Count} of {line.What}" : line.What);
        var leftOut = report.LeftOut.Select(part =>
            part.Label() + (part.Demand == Limits.Demand ? "" : $" ×{report.CopiesLeft(part)}")
        );
        List<Fact> facts =
        [
            .. report.Doubts.ConvertAll(doubt => new Fact(DoubtLabel, doubt.ToString())),
            new(
                "Cost",
                isOrder && !report.HasPrices
                    ? $"is the {(ruler.IsLinear ? "bars' length" : "sheets' area")}, since the stock has no prices"
                    : ""
            ),
            new(
                ruler.IsLinear ? "Bars" : "Sheets",
                report.Sheets == 0 ? "none" : $"{report.Sheets}{layouts}: {Words.Some(sheets, most)}"
            ),
            new("Parts", $"{report.Pieces} cut, yield {Words.Percent(report.Yield)}"),
            new("Cuts", ruler.IsLinear ? $"{cuts}" : $"{cuts}, {ruler.Run(length)} long in all, trim cuts included"),
            new(
                "Tape",
                Words.Some(
                    Totals.Tapes(report).ConvertAll(tape => $"{ruler.Run(tape.Length)} of {tape.Name.Isolated()}"),
                    most
                )
            ),
            new("Offcuts", Words.Some(offcuts, most)),
            new(LeftOutLabel, Words.Some([.. leftOut], most)),
        ];
        return facts.FindAll(fact => fact.Text.Length > 0);
    }

    private static string Verdict(Report report)
    {
        var plan = report.Plan;
        var total = $"{(plan.Goal == Goal.Value ? "Value" : "Cost")} {plan.Total.Text()}";
        var gap = Words.Percent(new SolveProgress(plan.Total, plan.Bound, plan.Status, 0, default).Gap);
        return plan.Status switch
        {
            PlanStatus.Optimal => $"{total}, optimal: no {Rival(report)} is better",
            PlanStatus.Incomplete => $"{total}, incomplete: not every part could be cut",
            _ when plan.Goal == Goal.Value =>
                $"{total}, feasible: no {Rival(report)} is worth over {plan.Bound.Text()} (gap {gap})",
            _ => $"{total}, feasible: no {Rival(report)} costs under {plan.Bound.Text()} (gap {gap})",
        };
    }
}

internal sealed record Fact(string Label, string Text);
