namespace BrokerCutting.Scaling;

/// <summary>
/// Where the <see cref="Fitter"/> might let a piece end: close to what is before it, or where it or something in it has
/// just cleared a flaw.
/// </summary>
internal static class PieceEnds
{
    /// <summary>The earliest ends from some place on. The very first will mostly do, so it comes alone.</summary>
    public static Candidates Of(Outline outline, int index, Extent room, Extent across, long from, Span<long> buffer)
    {
        ref var piece = ref outline[index];
        var (least, free) = piece.Thickness;
        var gap = outline.Frame.Rules.LeastGap;
        var isFirst = from == room.Start;
        var ends = new Candidates(
            isFirst ? buffer[..1] : buffer,
            new Extent(Math.Max(from, room.Start + least), room.End)
        );
        if (isFirst)
        {
            ends.Add(room.Start + least);
            return ends;
        }

        if (gap > 0)
        {
            ends.Add(room.End);
            ends.Add(room.Start + free);
            ends.Add(room.Start + gap + least);
            ends.Add(room.Start + gap + free);
        }

        foreach (ref readonly var flaw in outline.Frame.Rules.Flaws.AsSpan())
        {
            if (room.Size > least && room.Meets(flaw.Along(piece.Depth)) && across.Meets(flaw.Across(piece.Depth)))
            {
                AddEndsBeyond(outline, flaw.Along(piece.Depth).End, index, ref ends);
            }
        }

        return ends;
    }

    private static void AddEndsBeyond(Outline outline, long flaw, int piece, ref Candidates ends)
    {
        var gap = outline.Frame.Rules.LeastGap;
        ends.Add(flaw + outline[piece].Thickness.Least);
        ends.Add(flaw + outline[piece].Thickness.Free);
        foreach (var child in outline.Children(piece))
        {
            var reach = outline[child].Reach.Least;
            ends.Add(flaw + reach);
            ends.Add(flaw + reach + gap);
            foreach (var grandchild in outline.Children(child))
            {
                ends.Add(flaw + outline[grandchild].Thickness.Least);
                ends.Add(flaw + reach - outline[grandchild].Thickness.Least);
            }
        }
    }
}
