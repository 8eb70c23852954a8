namespace BrokerCutting.Formats.Writing;

/// <summary>What a plan takes and what that costs: its stock and its tape, and its cuts if they have a price.</summary>
internal sealed class Bill
{
    private readonly Report report;
    private readonly Prices prices;
    private readonly Ruler ruler;
    private readonly List<Line> stock;
    private readonly List<Line> work;

    public Bill(Report report)
    {
        this.report = report;
        prices = report.Prices;
        ruler = report.Ruler;
        stock =
        [
            .. report
                .Plan.Layouts.GroupBy(layout => (layout.Stock, Material: report.MaterialOf(layout)))
                .Select(same => OfStock([.. same])),
        ];
        work = [.. Totals.Tapes(report).Select(OfTape), .. OfCutting()];
    }

    /// <summary>What the stock costs; null if it has no prices.</summary>
    public decimal? StockCost => SumOf(stock);

    /// <summary>What the tape and the cuts cost; null if neither has a price.</summary>
    public decimal? WorkCost => SumOf(work);

    public PlanTable Table
    {
        get
        {
            List<Line> lines = [.. stock, .. work];
            var hasRack = lines.Exists(line => line.Rack is not null);
            var label = lines.Exists(line => line.Sum is null) ? "Total of what has a price" : "Total";
            var rows = lines.ConvertAll(line =>
                (string[])
                    [
                        line.What,
                        line.Size,
                        line.Rack is { } id ? $"rack {id.Isolated()}"
                        : hasRack && stock.Contains(line) ? "buy"
                        : "",
                        line.Amount,
                        line.Price,
                        line.Sum is { } sum ? prices.Show(sum) : "",
                    ]
            );
            TableColumn[] columns =
            [
                new("Material"),
                new("Size"),
                new("From"),
                new("Amount", IsFigure: true),
                new("Price", IsFigure: true),
                new("Total", IsFigure: true),
            ];
            var isAllBought = !hasRack && stock.TrueForAll(line => line.Sum != 0);
            return new(isAllBought ? "To buy" : "To buy, or take from the rack", columns, rows)
            {
                Total = SumOf(lines) is { } total ? [label, "", "", "", "", prices.Show(total)] : null,
            };
        }
    }

    /// <summary>Each line is rounded first, so that the total is the sum of what is shown.</summary>
    private static decimal? SumOf(List<Line> lines) =>
        lines.Exists(line => line.Sum is not null) ? lines.Sum(line => Prices.Rounded(line.Sum ?? 0)) : null;

    private Line OfStock(List<Layout> layouts)
    {
        var first = layouts[0];
        var sheet = report.Sheet(first);
        var material = report.MaterialOf(first);
        var count = layouts.Sum(layout => layout.Count);
        var size = ruler.WithUnit(ruler.Size(material, first.Length, first.Width));
        var line = report.IsRoll(first)
            ? new Line(
                report.NameOf(first),
                $"roll, {ruler.WithUnit(ruler.Show(first.Width))} wide",
                ruler.Run(layouts.Sum(layout => layout.Length * layout.Count)),
                PerRun(sheet.Cost / first.Length * ruler.RunUnit.Size)
            )
            : new Line(
                report.NameOf(first),
                size + report.Distinction(first),
                Words.Count(count, material.StockNoun()),
                prices.ShowRate(sheet.Cost)
            );
        var isPriced = report.HasPrices && report.Plan.Goal == Goal.Order;
        return line with
        {
            Rack = sheet.RackId(),
            Price = isPriced ? line.Price : "",
            Sum = isPriced ? layouts.Sum(layout => layout.Count * report.Sheet(layout).Cost) : null,
        };
    }

    private Line OfTape(TapeTotal tape) =>
        ByLength(tape.Name.Isolated(), "tape", tape.Length, prices.OfTape(tape.Name));

    private IEnumerable<Line> OfCutting()
    {
        var (cuts, length) = report.Cuts();
        if (prices.PerCut is { } price)
        {
            yield return new Line("Cutting", "", Words.Count(cuts, "cut"), prices.ShowRate(price), cuts * price);
        }

        // A cut across a bar has no length to speak of.
        if (prices.PerMetreCut is not null && !report.Job.IsLinear())
        {
            yield return ByLength("Cutting", "", length, prices.PerMetreCut);
        }
    }

    private Line ByLength(string what, string size, decimal length, decimal? perMetre) =>
        perMetre * ruler.RunUnit.Metres is { } price
            ? new Line(what, size, ruler.Run(length), PerRun(price), ruler.InRuns(length) * price)
            : new Line(what, size, ruler.Run(length), "");

    private string PerRun(decimal price) =>
        prices.ShowRate(price) + (ruler.RunUnit.Name.Length > 0 ? $"/{ruler.RunUnit.Name}" : "");

    private sealed record Line(string What, string Size, string Amount, string Price, decimal? Sum = null)
    {
        public string? Rack { get; init; }
    }
}
