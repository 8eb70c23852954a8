using System.Globalization;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>The start of a print: the tables on the left, and the layouts in small on the right.</summary>
internal static class FrontPage
{
    public static void Write(Report report, PdfCanvas canvas, Pages pages)
    {
        var tables = new PlanTables(report);
        var date = DateTime.Now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        var unit = report.Job.Unit switch
        {
            "" => "the unit of the parts list",
            "in" => "inches",
            var other => other,
        };
        pages.Start(report.JobName.Length > 0 ? $"Cutting plan for {report.JobName}, {date}" : $"Cutting plan, {date}");
        pages.Write([new(tables.Heading) { IsBold = true }], columns: 1, 2 * Pages.Font);
        pages.Write(
            [
                new($"{tables.Verdict} Sizes are in {unit}. {tables.Saw}", Ink.Faint) { Hangs = false },
                .. Key.Warnings(new Summary(report)),
                .. PdfFont.Complain(report) is { } complaint
                    ? [new Paragraph($"Note: {complaint}", Ink.StripCut)]
                    : (Paragraph[])[],
            ],
            columns: 1
        );

        pages.Require(20 * Pages.Font);
        var right = pages.Halve();
        var margin = 1.4 * Pages.Font;
        new Thumbnails(canvas, report).Draw(right with { Top = right.Top + margin, Height = right.Height - margin });
        foreach (var table in tables.All.Append(tables.Parts).Where(table => table.Rows.Count > 0))
        {
            new PdfTable(canvas, pages, table).Write();
        }
    }
}
