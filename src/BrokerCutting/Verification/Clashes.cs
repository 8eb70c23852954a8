namespace BrokerCutting;

/// <summary>
/// Says why no cut tree can exist for some placements, which tells more than the fault in any one tree.
/// </summary>
internal static class Clashes
{
    /// <param name="placements">Parts that lie on their sheet.</param>
    /// <param name="dissected">Their <see cref="Dissection"/>.</param>
    /// <param name="kerf">What the saw removes.</param>
    public static FormattableString? Find(
        IReadOnlyList<Placement> placements,
        IReadOnlyList<Piece> dissected,
        decimal kerf
    )
    {
        var corners = placements.ToLookup(placed => (placed.X, placed.Y));
        var knot = Ends(dissected)
            .FirstOrDefault(end => corners[(end.X, end.Y)].ToList() is not [var one] || !end.Is(one));
        List<Placement> parts =
        [
            .. placements.Where(placed => knot?.Holds(placed) == true).OrderBy(placed => placed.X),
        ];
        for (var first = 0; first < parts.Count; first++)
        {
            var reach = parts[first].X + parts[first].Length + kerf;
            for (var second = first + 1; second < parts.Count && parts[second].X < reach; second++)
            {
                if (Gap(parts[first], parts[second]) is var gap && gap < kerf)
                {
                    var clash = gap < 0 ? "overlap" : "lack a kerf between them";
                    return $"parts '{parts[first].Part}' and '{parts[second].Part}' {clash}";
                }
            }
        }

        if (parts is [var some, var other, ..])
        {
            return $"parts '{some.Part}' and '{other.Part}' are among some that no edge-to-edge cut parts";
        }

        return null;
    }

    private static IEnumerable<Piece> Ends(IReadOnlyList<Piece> pieces) =>
        pieces.SelectMany(piece => piece.Pieces.Count == 0 ? [piece] : Ends(piece.Pieces));

    private static decimal Gap(Placement one, Placement other) =>
        Math.Max(
            Math.Max(other.X - one.X - one.Length, one.X - other.X - other.Length),
            Math.Max(other.Y - one.Y - one.Width, one.Y - other.Y - other.Width)
        );
}
