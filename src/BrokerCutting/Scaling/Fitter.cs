namespace BrokerCutting.Scaling;

/// <summary>
/// Gives the pieces of an <see cref="Outline"/> places that keep to the frame's rules. Where no flaw is in the way,
/// they follow each other closely, and a piece thickens if that avoids narrow waste. Elsewhere it tries the orders of a
/// row's children depth first, and slides each past the flaws to the earliest place that it can take.
/// </summary>
/// <remarks>
/// A row is given two extents: <c>along</c>, in which its children follow each other, and <c>across</c>, which each of
/// them spans.
/// </remarks>
internal sealed class Fitter(Outline outline)
{
    private const int EndsAtOnce = 24;

    /// <summary>Beside those that each flaw adds, a piece has so many starts to try.</summary>
    private const int OwnPlaces = 3;

    private const int DeadEndBits = 8;
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    /// <summary>For some sets of children that were left to place, the start from which that failed.</summary>
    private readonly (ulong Key, long Start)[] deadEnds = new (ulong, long)[1 << DeadEndBits];
    private ulong rowsBegun;

    /// <summary>The places that it may still try. It fails once they are spent.</summary>
    public int Tries { get; set; }

    private FrameRules Rules => outline.Frame.Rules;

    /// <summary>Whether it finds places for all pieces on the frame, within so many tries.</summary>
    public bool FitAll(int tries)
    {
        Tries = tries;
        rowsBegun = 0;
        Array.Clear(deadEnds, 0, Rules.Flaws.Length == 0 ? 0 : deadEnds.Length);
        var (length, width) = outline.Room();
        if (length.End > outline.Frame.Length || width.End > outline.Frame.Width)
        {
            return false;
        }

        foreach (var strip in outline.Children(0))
        {
            if (outline[strip].Thickness.Least > Rules.MaxStrip)
            {
                return false;
            }
        }

        return !outline[0].IsBroken && outline[0].Thickness.Allows(length.Size) && FitRow(0, width, length);
    }

    /// <summary>
    /// Gives a piece the place within the room that ends first and leaves no narrow rest, if it finds any.
    /// </summary>
    public bool FitEarliest(int piece, Extent room, Extent across)
    {
        if (outline[piece].IsBroken || !outline[piece].Reach.Allows(across.Size))
        {
            return false;
        }

        Span<long> buffer = stackalloc long[EndsAtOnce];
        for (long? from = room.Start; from is not null && Tries > 0; )
        {
            var ends = PieceEnds.Of(outline, piece, room, across, from.Value, buffer);
            foreach (var end in ends.InOrder)
            {
                if (Rules.AllowsGap(room.End - end) && FitEndingAt(piece, room with { End = end }, across))
                {
                    return true;
                }
            }

            from = ends.Next;
        }

        return false;
    }

    /// <summary>
    /// Lays pieces one after the other where there is no flaw. They thicken to take up a narrow rest.
    /// </summary>
    public bool Pack(ReadOnlySpan<int> pieces, Extent along)
    {
        var rest = along.Size;
        foreach (var index in pieces)
        {
            rest -= outline[index].Thickness.Least;
        }

        var start = along.Start;
        foreach (var index in pieces)
        {
            ref var piece = ref outline[index];
            var size = piece.Thickness.Least;
            var grown = Math.Min(size + rest, MostThickness(piece));
            if (rest > 0 && !Rules.AllowsGap(rest) && grown >= piece.Thickness.Free)
            {
                rest -= grown - size;
                size = grown;
            }

            (piece.Place, piece.Shift, piece.IsClear) = (new Extent(start, start + size), 0, true);
            start += size;
        }

        return Rules.AllowsGap(rest);
    }

    private long MostThickness(in OutlinePiece piece) => piece.Depth == 1 ? Rules.MaxStrip : Leeway.Never;

    private bool IsFlawed(int depth, Extent along, Extent across)
    {
        foreach (ref readonly var flaw in Rules.Flaws.AsSpan())
        {
            if (along.Meets(flaw.Along(depth)) && across.Meets(flaw.Across(depth)))
            {
                return true;
            }
        }

        return false;
    }

    private bool FitRow(int row, Extent along, Extent across)
    {
        rowsBegun++;
        var slack = along.Size - outline[row].Reach.Least;
        return slack >= 0 && Arrange(outline.Children(row), along, across, slack, key: rowsBegun * Mixer);
    }

    /// <param name="pieces">The children that are left to place.</param>
    /// <param name="along">The room that is left.</param>
    /// <param name="across">What they span.</param>
    /// <param name="slack">What they leave of the room.</param>
    /// <param name="key">Stands for the row and the children placed, in whichever order.</param>
    private bool Arrange(Span<int> pieces, Extent along, Extent across, long slack, ulong key)
    {
        if (pieces.IsEmpty || !IsFlawed(outline[pieces[0]].Depth, along, across))
        {
            return Pack(pieces, along);
        }

        var slot = (key * Mixer) >> (64 - DeadEndBits);
        if (deadEnds[slot].Key == key && Rules.AllowsGap(along.Start - deadEnds[slot].Start))
        {
            return false;
        }

        for (var next = 0; next < pieces.Length && Tries > 0; next++)
        {
            (pieces[0], pieces[next]) = (pieces[next], pieces[0]);
            if (ArrangeFromFirst(pieces, along, across, slack, key))
            {
                return true;
            }

            (pieces[0], pieces[next]) = (pieces[next], pieces[0]);
        }

        deadEnds[slot] = (key, along.Start);
        return false;
    }

    /// <summary>
    /// Without a least waste, nothing is gained by a later end than the first that the piece can have.
    /// </summary>
    private bool ArrangeFromFirst(Span<int> pieces, Extent along, Extent across, long slack, ulong key)
    {
        var first = pieces[0];
        var earliest = along.Start + outline[first].Thickness.Least;
        var mark = (ulong)(outline[first].Shape is { } shape ? (2 * shape.Number) + 1 : 2 * first) * Mixer;
        key += mark ^ (mark >> 29);
        Span<long> buffer = stackalloc long[EndsAtOnce];
        for (long? from = along.Start; from is not null && Tries > 0; )
        {
            var ends = PieceEnds.Of(outline, first, along with { End = earliest + slack }, across, from.Value, buffer);
            foreach (var end in ends.InOrder)
            {
                var fits = FitEndingAt(first, along with { End = end }, across);
                if (fits && Arrange(pieces[1..], along with { Start = end }, across, slack - (end - earliest), key))
                {
                    return true;
                }

                if (fits && Rules.LeastGap == 0)
                {
                    return false;
                }
            }

            from = ends.Next;
        }

        return false;
    }

    /// <summary>Tries the piece at the end of the room: as thin as it can be, and then thicker.</summary>
    private bool FitEndingAt(int index, Extent room, Extent across)
    {
        ref var piece = ref outline[index];
        var (least, free) = piece.Thickness;
        if (FitAt(index, room.End - least, room, across))
        {
            return true;
        }

        if (free > room.Size)
        {
            return false;
        }

        var first = Math.Max(room.Start, room.End - MostThickness(piece));
        var starts = new Candidates(
            stackalloc long[OwnPlaces + Rules.Flaws.Length],
            new Extent(first, room.End - Math.Max(free, least + 1))
        );
        starts.Add(first);
        if (Rules.LeastGap > 0)
        {
            starts.Add(room.End - free);
            starts.Add(room.Start + Rules.LeastGap);
            foreach (ref readonly var flaw in Rules.Flaws.AsSpan())
            {
                starts.Add(flaw.Along(piece.Depth).End);
            }
        }

        foreach (var start in starts.InOrder)
        {
            if (FitAt(index, start, room, across))
            {
                return true;
            }
        }

        return false;
    }

    private bool FitAt(int index, long start, Extent room, Extent across)
    {
        ref var piece = ref outline[index];
        var place = room with { Start = start };
        if (!Rules.AllowsGap(start - room.Start) || place.Size > MostThickness(piece) || Tries-- <= 0)
        {
            return false;
        }

        (piece.Place, piece.Shift, piece.IsClear) = (place, 0, !IsFlawed(piece.Depth, place, across));
        return piece.IsClear || (piece.Shape is null ? FitRow(index, across, place) : Shift(ref piece, across));
    }

    /// <summary>
    /// Moves a part across its piece, so that the flaws lie in the waste. After the last stage there is only one cut
    /// left, and so the part must lie against an edge.
    /// </summary>
    private bool Shift(ref OutlinePiece part, Extent across)
    {
        var spare = across.Size - part.Reach.Least;
        if (ShiftTo(ref part, 0, across) || ShiftTo(ref part, spare, across))
        {
            return true;
        }

        if (part.Depth == outline.Frame.Stages)
        {
            return false;
        }

        foreach (ref readonly var flaw in Rules.Flaws.AsSpan())
        {
            var shift = Math.Max(flaw.Across(part.Depth).End - across.Start, Rules.LeastGap);
            if (shift < spare && part.Place.Meets(flaw.Along(part.Depth)) && ShiftTo(ref part, shift, across))
            {
                return true;
            }
        }

        return false;
    }

    private bool ShiftTo(ref OutlinePiece part, long shift, Extent across)
    {
        var place = new Extent(across.Start + shift, across.Start + shift + part.Reach.Least);
        part.Shift = shift;
        return Rules.AllowsGap(across.End - place.End) && !IsFlawed(part.Depth, part.Place, place);
    }
}
