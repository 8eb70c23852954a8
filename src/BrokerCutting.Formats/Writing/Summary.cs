namespace BrokerCutting.Formats.Writing;

/// <summary>A plan in a few labelled lines, for the terminal and the first page of a print.</summary>
internal static class Summary
{
    public const string DoubtLabel = "Doubt";

    public static string Headline(Report report) =>
        report.Doubts.Count == 0
            ? Verdict(report)
            : $"{Verdict(report)}; but see {Words.Count(report.Doubts.Count, "doubt")}";

    private static string Verdict(Report report)
    {
        var plan = report.Plan;
        var total = $"{(plan.Goal == Goal.Value ? "Value" : "Cost")} {plan.Total.Text()}";
        var gap = Words.Percent(new SolveProgress(plan.Total, plan.Bound, plan.Status, 0, default).Gap);
        var rival = Rival(report.Job.Stages);
        return plan.Status switch
        {
            PlanStatus.Optimal => $"{total}, optimal: no {rival} is better",
            PlanStatus.Incomplete => $"{total}, incomplete: not every part could be cut",
            _ when plan.Goal == Goal.Value =>
                $"{total}, feasible: no {rival} is worth over {plan.Bound.Text()} (gap {gap})",
            _ => $"{total}, feasible: no {rival} costs under {plan.Bound.Text()} (gap {gap})",
        };
    }

    /// <summary>The plans for which the bound holds.</summary>
    public static string Rival(int stages) =>
        stages switch
        {
            2 => "two-staged plan",
            3 => "three-staged plan",
            4 => "four-staged plan",
            Job.AnyStages => "guillotine plan",
            _ => $"{stages}-staged plan",
        };

    /// <param name="report">The plan.</param>
    /// <param name="most">How many items a list names before it says how many more there are.</param>
    public static List<Fact> Facts(Report report, int most)
    {
        var unit = report.Job.Unit;
        var (cuts, length) = report.Cuts();
        var layouts = report.Plan.Goal == Goal.Order ? $" in {Words.Count(report.Plan.Layouts.Count, "layout")}" : "";
        var facts = new List<Fact>
        {
            new(
                "Sheets",
                report.Sheets == 0 ? "none" : $"{report.Sheets}{layouts}: {Words.Some(Sheets(report), most)}"
            ),
            new("Parts", $"{report.Pieces} cut, yield {Words.Percent(report.Yield)}"),
            new("Cuts", $"{cuts}, {length.Text().In(unit)} long in all, trim cuts included"),
        };
        if (report.Plan.Goal == Goal.Order && report.Provenance.CostIsArea)
        {
            facts.Insert(0, new("Cost", "is the sheets' area, since the stock has no prices"));
        }

        if (Offcuts(report) is { Count: > 0 } offcuts)
        {
            facts.Add(new("Offcuts", Words.Some(offcuts, most).In(offcuts.Count > most ? "" : unit)));
        }

        if (
            report
                .LeftOut.Select(part =>
                    $"{part.Label()}{(part.Demand == Limits.Demand ? "" : $" ×{report.CopiesLeft(part)}")}"
                )
                .ToList() is
            { Count: > 0 } left
        )
        {
            facts.Add(new("Left out", Words.Some(left, most)));
        }

        facts.InsertRange(0, report.Doubts.Select(doubt => new Fact(DoubtLabel, doubt.ToString())));
        return facts;
    }

    private static List<string> Sheets(Report report)
    {
        return
        [
            .. report
                .Plan.Layouts.GroupBy(Describe)
                .Select(same => $"{same.Sum(layout => layout.Count)} of {same.Key}"),
        ];

        string Describe(Layout layout)
        {
            var material = report.Part(layout.Placements[0].Part).Material.ToString().Printable();
            var size = Words.Size(layout.Length, layout.Width);
            return material.Length == 0 ? size : $"{material} ({size})";
        }
    }

    private static List<string> Offcuts(Report report)
    {
        var offcuts = report
            .Sawings.SelectMany(sawing =>
                sawing.Offcuts.SelectMany(offcut => Enumerable.Repeat(offcut, sawing.Layout.Count))
            )
            .ToList();
        offcuts.Sort((a, b) => (b.Length * b.Width).CompareTo(a.Length * a.Width));
        return
        [
            .. offcuts
                .GroupBy(offcut => Words.Size(offcut.Length, offcut.Width))
                .Select(same => same.Count() > 1 ? $"{same.Count()} of {same.Key}" : same.Key),
        ];
    }
}

internal sealed record Fact(string Label, string Text);
