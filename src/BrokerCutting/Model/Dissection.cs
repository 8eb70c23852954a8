namespace BrokerCutting;

/// <summary>
/// Finds a cut tree for placements that come without one: makes every edge-to-edge cut, turns, and repeats. No other
/// way of cutting needs fewer stages. Parts that no such cut separates stay together, in a piece that is not cut
/// further.
/// </summary>
internal static class Dissection
{
    public static List<Piece> Of(Layout layout, Sheet sheet, decimal kerf) =>
        Cut(Piece.Inside(sheet), layout.Placements, layout.FirstCut == FirstCut.Vertical, stage: 1, kerf);

    private static List<Piece> Cut(Piece whole, IReadOnlyList<Placement> parts, bool alongX, int stage, decimal kerf)
    {
        var groups = Divide(parts, alongX, kerf);
        if ((stage > 1 && groups is [{ Parts.Count: > 1 }]) || stage > Limits.Stages)
        {
            return [];
        }

        return groups.ConvertAll(group =>
        {
            var piece = whole.Slice(alongX, group.Start, group.End - group.Start);
            return group.Parts is [var part] && piece.Is(part)
                ? piece
                : piece with
                {
                    Pieces = Cut(piece, group.Parts, !alongX, stage + 1, kerf),
                };
        });
    }

    /// <summary>Cuts wherever a kerf's width is clear, into groups that follow each other along x or along y.</summary>
    private static List<Group> Divide(IReadOnlyList<Placement> parts, bool alongX, decimal kerf)
    {
        var groups = new List<Group>();
        List<Placement> sorted = [.. parts];
        sorted.Sort((a, b) => alongX ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        foreach (var part in sorted)
        {
            var start = alongX ? part.X : part.Y;
            if (groups.Count == 0 || start >= groups[^1].End + kerf)
            {
                groups.Add(new Group(start));
            }

            groups[^1].Parts.Add(part);
            groups[^1].End = Math.Max(groups[^1].End, start + (alongX ? part.Length : part.Width));
        }

        return groups;
    }

    private sealed class Group(decimal start)
    {
        public decimal Start => start;

        public decimal End { get; set; }

        public List<Placement> Parts { get; } = [];
    }
}
