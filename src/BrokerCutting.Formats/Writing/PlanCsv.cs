using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace BrokerCutting.Formats.Writing;

/// <summary>
/// One row for each placement. Text that a spreadsheet would run as a formula gets an apostrophe in front.
/// </summary>
internal static class PlanCsv
{
    private static readonly string[] Headings =
    [
        "layout",
        "sheets",
        "stock",
        "material",
        "thickness",
        "part",
        "name",
        "x",
        "y",
        "length",
        "width",
        "unit",
        "rotated",
    ];

    public static void Write(Report report, Stream stream)
    {
        // Excel takes a file without a byte-order mark for a legacy code page.
        using var text = new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true);
        using var csv = new CsvWriter(
            text,
            new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape }
        );
        WriteRow(csv, Headings);
        foreach (var (index, layout) in report.Plan.Layouts.Index())
        {
            foreach (var placed in layout.Placements)
            {
                var part = report.Part(placed.Part);
                WriteRow(
                    csv,
                    [
                        $"{index + 1}",
                        $"{layout.Count}",
                        layout.Stock,
                        part.Material.Name,
                        part.Material.Thickness?.Text() ?? "",
                        part.Id,
                        part.Name,
                        placed.X.Text(),
                        placed.Y.Text(),
                        placed.Length.Text(),
                        placed.Width.Text(),
                        report.Job.Unit,
                        placed.Rotated ? "yes" : "no",
                    ]
                );
            }
        }
    }

    private static void WriteRow(CsvWriter csv, string[] cells)
    {
        Array.ForEach(cells, cell => csv.WriteField(cell.Printable().Trim()));
        csv.NextRecord();
    }
}
