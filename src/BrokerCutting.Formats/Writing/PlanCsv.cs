namespace BrokerCutting.Formats.Writing;

/// <summary>One row for each placement, and for each part that an order leaves uncut, one on no sheets.</summary>
internal static class PlanCsv
{
    private const string Headings =
        "layout,sheets,stock,material,thickness,part,name,x,y,length,width,unit,rotated,drawing,uncut";

    public static void Write(Report report, Stream stream)
    {
        var placed = report.Sawings.SelectMany(
            (sawing, index) =>
                sawing.Layout.Placements.Select(placement =>
                    Row(
                        report,
                        [$"{index + 1}", $"{sawing.Layout.Count}", sawing.Layout.Stock],
                        placement,
                        report.PatternOf(sawing).Number,
                        uncut: 0
                    )
                )
        );
        var uncut = report.Uncut.Select(part =>
            Row(
                report,
                ["0", "0", ""],
                new Placement(part.Id, 0, 0, part.Length, part.Width, Rotated: false),
                drawing: 0,
                report.CopiesLeft(part)
            )
        );
        CsvFile.Write(stream, placed.Concat(uncut).Prepend(Headings.Split(',')));
    }

    private static string[] Row(Report report, string[] sheet, Placement placed, int drawing, int uncut)
    {
        var part = report.Part(placed.Part);
        return
        [
            .. sheet,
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
            $"{drawing}",
            $"{uncut}",
        ];
    }
}
