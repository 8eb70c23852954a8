namespace BrokerCutting.Formats.Writing;

/// <summary>So many sheets of one kind, and what they cost together.</summary>
internal sealed record Lot(int Count, string What, decimal Cost);

/// <summary>So many offcuts of one material and size, with so many defects each.</summary>
internal sealed record OffcutLot(int Count, Material Material, Area Area, int Defects);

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
    public static List<OffcutLot> Offcuts(Report report)
    {
        var offcuts = report
            .Sawings.SelectMany(sawing =>
                sawing.Offcuts.Select(offcut => new OffcutLot(
                    sawing.Layout.Count,
                    report.MaterialOf(sawing.Layout),
                    offcut.Usable with
                    {
                        X = 0,
                        Y = 0,
                    },
                    offcut.Defects.Count
                ))
            )
            .ToList();
        offcuts.Sort((a, b) => (b.Area.Length * b.Area.Width).CompareTo(a.Area.Length * a.Area.Width));
        return
        [
            .. offcuts
                .GroupBy(offcut => offcut with { Count = 0 })
                .Select(same => same.Key with { Count = same.Sum(offcut => offcut.Count) }),
        ];
    }

    /// <param name="report">The plan.</param>
    /// <param name="counts">Says which parts are counted; null for all.</param>
    public static List<TapeTotal> Tapes(Report report, Predicate<Part>? counts = null)
    {
        var edges = new List<TapeTotal>();
        foreach (
            var part in report.Job.Parts.Where(part => part.Banding != Banding.None && counts?.Invoke(part) != false)
        )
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
}
