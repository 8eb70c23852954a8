namespace BrokerCutting.Formats.Writing;

/// <summary>So many sheets or offcuts of one kind, and what they cost together.</summary>
internal sealed record Lot(int Count, string What, decimal Cost = 0);

/// <summary>The length of all finished edges that get one tape.</summary>
internal sealed record TapeTotal(string Name, decimal Length);

/// <summary>What a plan takes and leaves, added up by kind.</summary>
internal static class Totals
{
    public static List<Lot> Sheets(Report report) =>
        Add(
            report.Plan.Layouts.Select(layout => new Lot(
                layout.Count,
                report.Stock(layout),
                layout.Count * report.Sheet(layout).Cost
            ))
        );

    /// <summary>The largest first.</summary>
    public static List<Lot> Offcuts(Report report)
    {
        var offcuts = report
            .Sawings.SelectMany(sawing =>
                sawing.Offcuts.Select(offcut => new Offcut(offcut.Usable, offcut.Defects.Count, sawing.Layout))
            )
            .ToList();
        offcuts.Sort((a, b) => (b.Area.Length * b.Area.Width).CompareTo(a.Area.Length * a.Area.Width));
        return Add(
            offcuts.Select(offcut => new Lot(
                offcut.Layout.Count,
                report.Board(report.MaterialOf(offcut.Layout), offcut.Area) + Wording.WithDefects(offcut.Defects)
            ))
        );
    }

    public static List<TapeTotal> Tapes(Report report)
    {
        var edges = new List<TapeTotal>();
        foreach (var part in report.Job.Parts.Where(part => part.Banding != Banding.None))
        {
            foreach (var edge in part.Banding.Edges())
            {
                var length = edge.IsLength ? part.Length - part.ExtraLength : part.Width - part.ExtraWidth;
                edges.Add(new TapeTotal(edge.Tape, length * (part.Demand - report.CopiesLeft(part))));
            }
        }

        var tapes = edges.Where(edge => edge.Length > 0).GroupBy(edge => edge.Name, StringComparer.OrdinalIgnoreCase);
        return [.. tapes.Select(same => new TapeTotal(same.Key, same.Sum(edge => edge.Length)))];
    }

    private static List<Lot> Add(IEnumerable<Lot> lots) =>
        [
            .. lots.GroupBy(lot => lot.What)
                .Select(same =>
                    same.Aggregate((sum, lot) => new Lot(sum.Count + lot.Count, sum.What, sum.Cost + lot.Cost))
                ),
        ];

    private sealed record Offcut(Area Area, int Defects, Layout Layout);
}
