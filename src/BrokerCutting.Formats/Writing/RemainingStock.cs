namespace BrokerCutting.Formats.Writing;

/// <summary>
/// The rack after cutting, as a stock list: the sheets that were not used, and the offcuts. An offcut is paid for, and
/// has a trim only where an edge of its sheet is still on it.
/// </summary>
internal static class RemainingStock
{
    private const string OffcutPrefix = "offcut-";

    public static void Write(Report report, Stream stream)
    {
        var job = report.Job;
        var isFlat = !report.Ruler.IsLinear;
        Column?[] all =
        [
            Size("Length", sheet => sheet.Length),
            isFlat ? Size("Width", sheet => sheet.Width) : null,
            new("Quantity", Wording.Quantity),
            !report.HasPrices ? null : new("Cost", sheet => sheet.Cost.Text()),
            new("Material", sheet => sheet.Material.Name),
            Size("Thickness", sheet => sheet.Material.Thickness),
            Size("Left trim", sheet => sheet.Trim.Left),
            Size("Right trim", sheet => sheet.Trim.Right),
            isFlat ? Size("Bottom trim", sheet => sheet.Trim.Bottom) : null,
            isFlat ? Size("Top trim", sheet => sheet.Trim.Top) : null,
            new("Id", sheet => sheet.Id),
        ];
        var columns = all.OfType<Column>().ToArray();
        var rows = Unused(report)
            .Concat(Offcuts(report))
            .Select(sheet => Array.ConvertAll(columns, column => column.Cell(sheet)));
        CsvFile.Write(stream, rows.Prepend(Array.ConvertAll(columns, column => column.Heading)));

        Column Size(string heading, Func<Sheet, decimal?> size) =>
            new(job.Unit.Length > 0 ? $"{heading} ({job.Unit})" : heading, sheet => size(sheet)?.Text() ?? "");
    }

    /// <summary>Says that the list is too long for the next order, or returns null.</summary>
    public static string? Complain(Report report) =>
        Unused(report).Concat(Offcuts(report)).Count() is var rows and > Limits.StockTypes
            ? $"the remaining stock has {rows} rows, and an order reads {Limits.StockTypes}; keep fewer offcuts "
                + "with --min-offcut"
            : null;

    private static IEnumerable<Sheet> Unused(Report report)
    {
        var used = report.Plan.Layouts.ToLookup(layout => layout.Stock, layout => layout.Count);
        return report
            .Job.Stock.Select(sheet => sheet with { Quantity = sheet.Quantity - used[sheet.Id].Sum() })
            .Where(sheet => sheet.Quantity != 0);
    }

    private static IEnumerable<Sheet> Offcuts(Report report)
    {
        var taken = report.Job.Stock.Select(sheet => sheet.Id).ToHashSet();
        var number = 0;
        var offcuts = report.Sawings.SelectMany(sawing =>
            report.Offcuts(sawing).Select(offcut => (Sheet: AsSheet(report, sawing, offcut), sawing.Layout.Count))
        );
        foreach (var alike in offcuts.GroupBy(offcut => offcut.Sheet))
        {
            do
            {
                number++;
            } while (taken.Contains($"{OffcutPrefix}{number}"));

            yield return alike.Key with
            {
                Id = $"{OffcutPrefix}{number}",
                Quantity = alike.Sum(offcut => offcut.Count),
            };
        }
    }

    private static Sheet AsSheet(Report report, Sawing sawing, Leftover offcut)
    {
        var (usable, whole) = offcut;
        return new Sheet("", whole.Length, whole.Width)
        {
            Cost = 0,
            Material = report.MaterialOf(sawing.Layout),
            Trim = new Trim(0, whole.Length - usable.Length, 0, whole.Width - usable.Width),
        };
    }

    private sealed record Column(string Heading, Func<Sheet, string> Cell);
}
