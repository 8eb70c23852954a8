namespace BrokerCutting;

/// <summary>
/// The verifier's check of a cut tree: its cuts run from edge to edge, leave room for the saw, keep to the stages and
/// the saw's other rules, and end in the layout's parts. Those are known to lie on the sheet.
/// </summary>
internal sealed class TreeCheck(Job job, IReadOnlyList<Placement> placements)
{
    private readonly List<Piece> freed = new(placements.Count);

    private int Stages => Math.Min(job.Stages, Limits.Stages - 1);

    public FormattableString? FindFault(Sheet sheet, IReadOnlyList<Piece> strips, bool alongX) =>
        FindCutFault(Trimmed(sheet, strips, !alongX), strips, alongX, stage: 1)
        ?? FindStray()
        ?? (sheet.Material.Kind == MaterialKind.Bar ? null : FindStripFault(strips, alongX));

    /// <summary>The same for what is cut from one piece.</summary>
    public FormattableString? FindFaultWithin(Piece whole, bool alongX) =>
        FindCutFault(whole, whole.Pieces, alongX, stage: 1) ?? FindStray();

    /// <summary>
    /// A plan that was made with a wider trim all round can be cut with this one too, unless waste has a least width.
    /// </summary>
    private Piece Trimmed(Sheet sheet, IReadOnlyList<Piece> strips, bool along)
    {
        var inside = Piece.Inside(sheet);
        if (
            job.MinWaste > 0
            || strips is not [var first, ..]
            || !LiesWithin(first, inside.Start(along), inside.Size(along), along)
        )
        {
            return inside;
        }

        var margin = first.Start(along) - inside.Start(along);
        return inside.Slice(along, first.Start(along), inside.Size(along) - (2 * margin));
    }

    /// <summary>It adds nothing up, since a file may hold any number.</summary>
    private static bool LiesWithin(Piece piece, decimal start, decimal size, bool alongX) =>
        piece.Start(alongX) >= start
        && piece.Size(alongX) > 0
        && piece.Size(alongX) <= size
        && piece.Start(alongX) - start <= size - piece.Size(alongX);

    private static int ByCorner(Piece a, Piece b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y);

    private static int ByCorner(Placement a, Placement b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y);

    private FormattableString? FindCutFault(Piece whole, IReadOnlyList<Piece> pieces, bool alongX, int stage)
    {
        var clearFrom = whole.Start(alongX);
        for (var index = 0; index < pieces.Count; index++)
        {
            var piece = pieces[index];
            if (piece.Start(!alongX) != whole.Start(!alongX) || piece.Size(!alongX) != whole.Size(!alongX))
            {
                return $"the cuts beside the piece at ({piece.X}, {piece.Y}) do not run from edge to edge";
            }

            if (!LiesWithin(piece, whole.Start(alongX), whole.Size(alongX), alongX))
            {
                return $"the piece at ({piece.X}, {piece.Y}) does not lie within what it is cut from";
            }

            if (piece.Start(alongX) < clearFrom)
            {
                return $"the piece at ({piece.X}, {piece.Y}) does not start a kerf or more after the one before it";
            }

            var end = piece.Start(alongX) + piece.Size(alongX);
            var beyond = index == pieces.Count - 1 ? whole.Start(alongX) + whole.Size(alongX) - end : 0;
            if (job.MinWaste > 0 && (IsTooNarrow(piece.Start(alongX) - clearFrom) || IsTooNarrow(beyond)))
            {
                return $"the waste beside the piece at ({piece.X}, {piece.Y}) is narrower than {job.MinWaste}";
            }

            clearFrom = end + job.Kerf;
            if (stage > Stages && FindNarrowingFault(whole, pieces, alongX) is { } excess)
            {
                return excess;
            }

            if (piece.Pieces.Count == 0)
            {
                freed.Add(piece);
            }
            else if (FindCutFault(piece, piece.Pieces, !alongX, stage + 1) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    /// <summary>One more cut than a gap-free layout has takes a kerf off the gap.</summary>
    private bool IsTooNarrow(decimal gap) => gap != 0 && gap - job.Kerf < job.MinWaste;

    private FormattableString? FindStripFault(IReadOnlyList<Piece> strips, bool alongX)
    {
        foreach (var strip in strips)
        {
            var width = strip.Size(alongX);
            if (width < job.MinStrip)
            {
                return $"the strip at ({strip.X}, {strip.Y}) is {width} wide, but the narrowest may be {job.MinStrip}";
            }

            if (width > job.MaxStrip)
            {
                return $"the strip at ({strip.X}, {strip.Y}) is {width} wide, but the widest may be {job.MaxStrip}";
            }
        }

        return null;
    }

    /// <summary>After the last stage a piece holds one part, and one cut must do to narrow it.</summary>
    private FormattableString? FindNarrowingFault(Piece whole, IReadOnlyList<Piece> pieces, bool alongX)
    {
        if (pieces is not [{ Pieces.Count: 0 } part])
        {
            var need = Stages == 2 ? "a third stage" : $"more than {Stages} stages";
            return $"{PartsIn(whole)} would need {need} of cuts";
        }

        if (job.IsExact && part.Size(alongX) != whole.Size(alongX))
        {
            return $"{PartsIn(whole)} must be narrowed after the last stage, but the cuts are to be exact";
        }

        var before = part.Start(alongX) - whole.Start(alongX);
        if (before != 0 && before != whole.Size(alongX) - part.Size(alongX))
        {
            return $"{PartsIn(whole)} touches neither edge of its piece, so it would need two cuts to narrow it";
        }

        return null;
    }

    /// <summary>A part that the cuts do not free, or a piece that they end in and that is no part.</summary>
    private FormattableString? FindStray()
    {
        var inOrder = 0;
        while (inOrder < freed.Count && inOrder < placements.Count && freed[inOrder].Is(placements[inOrder]))
        {
            inOrder++;
        }

        List<Placement> parts = [.. placements.Skip(inOrder)];
        var pieces = freed[inOrder..];
        parts.Sort(ByCorner);
        pieces.Sort(ByCorner);
        for (var index = 0; index < parts.Count; index++)
        {
            var part = parts[index];
            if (index == pieces.Count || !pieces[index].Is(part))
            {
                return $"the pieces do not end in the placements, from part '{part.Part}' at ({part.X}, {part.Y}) on";
            }
        }

        if (pieces.Count > parts.Count)
        {
            return $"the piece at ({pieces[^1].X}, {pieces[^1].Y}) is no part, and is not cut further";
        }

        return null;
    }

    private string PartsIn(Piece piece) =>
        placements.Where(piece.Holds).ToList() switch
        {
            [] => "a piece that holds no part",
            [var only] => $"part '{only.Part}'",
            var several => $"parts '{several[0].Part}' and '{several[1].Part}'",
        };
}
