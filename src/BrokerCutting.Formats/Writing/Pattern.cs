namespace BrokerCutting.Formats.Writing;

/// <summary>Layouts that differ only in their parts' names. They share a drawing and a cut list.</summary>
/// <param name="Number">Its place among the plan's patterns, from 1.</param>
/// <param name="FirstSheet">The number of its first sheet, counting through all patterns from 1.</param>
/// <param name="Material">What its parts are made of.</param>
/// <param name="Sawings">Each layout's cuts.</param>
internal sealed record Pattern(int Number, int FirstSheet, Material Material, List<Sawing> Sawings)
{
    public bool IsBar => Material.IsBar();
    public Sawing Sawing => Sawings[0];

    public Layout Layout => Sawing.Layout;

    public int Sheets { get; } = Sawings.Sum(sawing => sawing.Layout.Count);

    /// <summary>The ids of the parts that come from one place, on any of its sheets.</summary>
    public List<string> IdsAt(int place) =>
        [.. Sawings.Select(sawing => sawing.Layout.Placements[place].Part).Distinct()];

    /// <summary>Bars go to another saw, and so come after all sheets.</summary>
    public static List<Pattern> Of(Report report)
    {
        var patterns = new List<Pattern>();
        var firstSheet = 1;
        var ofBars = report.Sawings.FindAll(sawing => report.Sheet(sawing.Layout).Material.IsBar());
        var inOrder = report.Sawings.Except(ofBars).Concat(ofBars);
        foreach (var alike in inOrder.GroupBy(sawing => sawing.Layout, new Likeness(report)))
        {
            patterns.Add(new Pattern(patterns.Count + 1, firstSheet, report.MaterialOf(alike.Key), [.. alike]));
            firstSheet += patterns[^1].Sheets;
        }

        return patterns;
    }

    /// <summary>Compares all that a drawing shows of a layout, besides names.</summary>
    private sealed class Likeness(Report report) : IEqualityComparer<Layout>
    {
        public bool Equals(Layout? one, Layout? other) =>
            one!.Stock == other!.Stock
            && one.Length == other.Length
            && one.FirstCut == other.FirstCut
            && one.Placements.Count == other.Placements.Count
            && report.MaterialOf(one) == report.MaterialOf(other)
            && one.Placements.Zip(other.Placements, AreAlike).All(isAlike => isAlike);

        public int GetHashCode(Layout layout) =>
            layout.Placements is [.., var last]
                ? last.Length.GetHashCode() ^ (last.X + last.Y + last.Width).GetHashCode()
                : 0;

        private bool AreAlike(Placement one, Placement other)
        {
            var first = report.Part(one.Part);
            var second = report.Part(other.Part);
            return one == other with { Part = one.Part }
                && first.CanRotate == second.CanRotate
                && first.Banding == second.Banding
                && report.Matches.MarkOf(first.Id) == report.Matches.MarkOf(second.Id);
        }
    }
}
