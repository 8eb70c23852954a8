using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats.Writing;

/// <summary>
/// The rack after cutting, as a stock list: the sheets that were not used, and the offcuts. An offcut is paid for,
/// keeps the defects that lie on it, and has a trim only where an edge of its sheet is still on it.
/// </summary>
internal static class RemainingStock
{
    private const string OffcutPrefix = "offcut-";

    public static void Write(Report report, Stream stream)
    {
        var unit = LengthUnit.Find(report.Job.Unit);
        var rows = Unused(report).Concat(Offcuts(report)).Select(sheet => Draft.Of(Priced(sheet), unit)).ToList();

        // The same columns stand in every list of this job's kind, whatever is left, and the id is the last of ours.
        var sample = Draft.Of(Priced(report.Job.Stock[0]), unit);
        var columns = CleanList.Of([sample, .. rows], Fields.Material, Fields.Thickness).Columns;
        var (headings, cells) = new CleanList([.. columns.Except([Fields.Id]), Fields.Id], rows).ForFile(unit);
        CsvFile.Write(stream, [headings, .. cells]);

        Sheet Priced(Sheet sheet) => report.HasPrices ? sheet with { Cost = sheet.Cost } : sheet;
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
            .Job.Stock.Select(sheet =>
                sheet.IsRoll ? sheet : sheet with { Quantity = sheet.Quantity - used[sheet.Id].Sum() }
            )
            .Where(sheet => sheet.Quantity != 0);
    }

    private static IEnumerable<Sheet> Offcuts(Report report)
    {
        var taken = report.Job.Stock.Select(sheet => sheet.Id).ToHashSet();
        var number = 0;
        var offcuts = report.Sawings.SelectMany(sawing =>
            sawing.Offcuts.Select(offcut => (Sheet: AsSheet(report, sawing, offcut), sawing.Layout.Count))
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

    private static bool IsFigure(Detail detail) =>
        detail.Heading != Fields.Section.Heading && new Tables.Cell(detail.Text).LooksNumeric;

    /// <summary>An offcut as stock, without an id.</summary>
    public static Sheet AsSheet(Report report, Sawing sawing, Leftover offcut)
    {
        var (usable, whole, defects) = offcut;
        var sheet = new Sheet("", whole.Length, whole.Width)
        {
            // A supplier or a colour holds for the offcut too, but the sheet's name and its figures do not.
            Details =
            [
                .. report
                    .Sheet(sawing.Layout)
                    .Details.Where(detail =>
                        detail.Heading != Fields.Name.Heading
                        && detail.Heading != DomainExtensions.RackHeading
                        && !IsFigure(detail)
                    ),
            ],
            Material = report.MaterialOf(sawing.Layout),
            Defects = defects.ConvertAll(area => new Defect(
                area.X - whole.X,
                area.Y - whole.Y,
                area.Length,
                area.Width
            )),
            Trim = new Trim(0, whole.Length - usable.Length, 0, whole.Width - usable.Width),
        };
        return report.HasPrices ? sheet with { Cost = 0 } : sheet;
    }
}
