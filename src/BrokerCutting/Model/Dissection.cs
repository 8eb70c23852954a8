namespace BrokerCutting;

/// <summary>
/// Finds a layout's cut tree again from its placements: makes every edge-to-edge cut, turns, and repeats.
/// </summary>
internal static class Dissection
{
    /// <summary>The tree with the fewest stages. Every strip is a row, even of one part.</summary>
    /// <exception cref="ArgumentException">No edge-to-edge cuts part the placements.</exception>
    public static CutTree<Placement> Of(Layout layout, decimal kerf)
    {
        var alongX = layout.FirstCut == FirstCut.Vertical;
        var strips = Divide(layout.Placements, alongX, kerf);
        return new([.. strips.Select(strip => Row(strip, !alongX, kerf))]);
    }

    private static CutTree<Placement> Row(List<Placement> parts, bool alongX, decimal kerf)
    {
        var pieces = Divide(parts, alongX, kerf);
        if (pieces is [{ Count: > 1 }])
        {
            throw new ArgumentException("No edge-to-edge cut parts the placements.", nameof(parts));
        }

        return new([.. pieces.Select(piece => piece is [var part] ? new(part) : Row(piece, !alongX, kerf))]);
    }

    /// <summary>Cuts wherever a kerf's width is clear, into pieces that follow each other along x or along y.</summary>
    private static List<List<Placement>> Divide(IEnumerable<Placement> parts, bool alongX, decimal kerf)
    {
        var pieces = new List<List<Placement>>();
        var clearFrom = decimal.MinValue;
        List<Placement> sorted = [.. parts];
        sorted.Sort((a, b) => alongX ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        foreach (var part in sorted)
        {
            if ((alongX ? part.X : part.Y) >= clearFrom)
            {
                pieces.Add([]);
            }

            pieces[^1].Add(part);
            clearFrom = Math.Max(clearFrom, (alongX ? part.X + part.Length : part.Y + part.Width) + kerf);
        }

        return pieces;
    }
}
