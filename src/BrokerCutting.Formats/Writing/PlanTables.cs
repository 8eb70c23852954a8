namespace BrokerCutting.Formats.Writing;

/// <summary>A plan as a whole in tables, under a heading. The print and the page show these.</summary>
internal sealed class PlanTables(Report report)
{
    private readonly Bill bill = new(report);
    private readonly Ruler ruler = report.Ruler;

    /// <summary>Such as "10 sheets, for €441.00".</summary>
    public string Heading =>
        report.Plan.Goal == Goal.Value ? new Summary(report).Headline
        : bill.StockCost is not { } cost ? report.StockUsed
        : $"{report.StockUsed}, for {report.Prices.Show(cost)}";

    /// <summary>What the bound says, as a sentence. A cost that no plan is under is rounded down.</summary>
    public string Verdict =>
        Words.Sentence(Verdicts.Of(report, cost => report.Prices.Show(decimal.Floor(100 * cost) / 100)))
        + (
            bill is { StockCost: { } stock, WorkCost: { } work }
                ? $" That counts the stock alone; the total is {report.Prices.Show(stock + work)}."
                : ""
        );

    /// <summary>What the plan assumes of the saw, as a sentence.</summary>
    public string Saw =>
        $"The kerf is {ruler.WithUnit(ruler.Show(report.Job.Kerf))}."
        + (report.Job.HasSawRules() ? $" The plan keeps to the saw's limits: {report.SawRules()}." : "");

    /// <summary>Those that have rows.</summary>
    public List<PlanTable> All =>
        ((List<PlanTable>)[bill.Table, Materials, Offcuts, LeftOut, Extras])
            .FindAll(table => table.Rows.Count > 0)
            .ConvertAll(table => table.WithoutEmptyColumns());

    /// <summary>The parts that are cut.</summary>
    public PlanTable Parts =>
        new PlanTable(
            "Parts",
            [new("Part"), new("Size"), new("Material"), new("Remarks"), new("Copies", IsFigure: true)],
            [
                .. report
                    .Job.Parts.Where(part => report.CopiesLeft(part) < part.Demand)
                    .Select(part =>
                        (string[])
                            [
                                part.Caption(),
                                report.Sizes(part),
                                ruler.Name(part.Material),
                                string.Join(" · ", report.Remarks(part)),
                                $"{part.Demand - report.CopiesLeft(part)}",
                            ]
                    ),
            ]
        ).WithoutEmptyColumns();

    private PlanTable Materials
    {
        get
        {
            var groups = report.Sawings.GroupBy(sawing => report.MaterialOf(sawing.Layout)).ToList();
            TableColumn[] columns =
            [
                new("Material"),
                .. ((string[])["Parts", "Yield", "Cuts", "Cut length", "Tape"]).Select(name => new TableColumn(
                    name,
                    IsFigure: true
                )),
            ];
            return new(
                "By material",
                columns,
                groups.ConvertAll(group => Work(report.NameOf(group.First().Layout), [.. group]))
            )
            {
                Total = groups.Count > 1 ? Work("In all", report.Sawings) : null,
            };
        }
    }

    private PlanTable Offcuts =>
        new(
            "Offcuts to keep",
            [new("Material"), new("Size"), new("Pieces", IsFigure: true)],
            Totals
                .Offcuts(report)
                .GroupBy(lot => lot.Material)
                .SelectMany(same => same)
                .Select(lot => (string[])[ruler.Name(lot.Material), SizeOf(lot), $"{lot.Count}"])
                .ToList()
        );

    private PlanTable LeftOut => new("Left out", [new("Parts")], new Summary(report).LeftOut.Lines.ConvertAll(Row));

    private PlanTable Extras =>
        new(
            new Summary(report).Extras.Title,
            [new("Name"), new("Quantity", IsFigure: true)],
            [.. report.Job.Extras.Select(extra => (string[])[extra.Name.Isolated(), extra.Quantity.Isolated()])]
        );

    private static string[] Row(string cell) => [cell];

    private string SizeOf(OffcutLot lot) =>
        ruler.WithUnit(ruler.Size(lot.Material, lot.Area.Length, lot.Area.Width)) + Wording.WithDefects(lot.Defects);

    private string[] Work(string name, List<Sawing> sawings)
    {
        var layouts = sawings.ConvertAll(sawing => sawing.Layout);
        var ofSheets = sawings.FindAll(sawing => !report.MaterialOf(sawing.Layout).IsBar());
        var materials = layouts.Select(report.MaterialOf).ToHashSet();
        var tape = Totals.Tapes(report, part => materials.Contains(part.Material)).Sum(total => total.Length);
        var isOfOneKind = ofSheets.Count == 0 || ofSheets.Count == sawings.Count;
        return
        [
            name,
            $"{layouts.Sum(layout => layout.Count * layout.Placements.Count)}",
            isOfOneKind ? $"{100 * Usage.Of("", layouts).Yield:0.0}%" : "",
            $"{sawings.Sum(sawing => (long)sawing.Passes * sawing.Layout.Count)}",
            ofSheets.Count > 0 ? ruler.Run(ofSheets.Sum(sawing => sawing.CutLength * sawing.Layout.Count)) : "",
            tape > 0 ? ruler.Run(tape) : "",
        ];
    }
}
