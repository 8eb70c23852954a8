namespace BrokerCutting;

/// <summary>A placement from Start to End along its strip, and from Low to High across it.</summary>
internal sealed record Footprint(string Part, decimal Start, decimal End, decimal Low, decimal High)
{
    /// <summary>The box as the next stage of cuts sees it.</summary>
    public Footprint Turned => new(Part, Low, High, Start, End);
}

/// <summary>
/// The verifier's geometry. It makes every edge-to-edge cut, turns the pieces, and repeats. No other way of cutting
/// needs fewer stages.
/// </summary>
internal sealed class StageCheck(int stages, decimal kerf)
{
    public FormattableString? FindFault(List<Footprint> boxes)
    {
        var strips = Divide(boxes);
        var pieces = strips;
        for (var stage = 1; pieces.Count > 0; stage++)
        {
            var next = new List<List<Footprint>>();
            foreach (var piece in pieces.FindAll(piece => piece.Count > 1))
            {
                var divided = Divide(piece);
                if (stage == stages || divided.Count == 1)
                {
                    return Explain(piece, isUncuttable: divided.Count == 1);
                }

                next.AddRange(divided);
            }

            pieces = next;
        }

        return stages == 2 ? FindFloatingPart(strips) : null;
    }

    /// <summary>In two stages, one cut must do to narrow a part.</summary>
    private static FormattableString? FindFloatingPart(List<List<Footprint>> strips)
    {
        foreach (var strip in strips)
        {
            var start = strip[0].Start;
            var end = strip[0].End;
            foreach (var box in strip)
            {
                start = Math.Min(start, box.Start);
                end = Math.Max(end, box.End);
            }

            if (strip.Find(box => box.Start != start && box.End != end) is { } floating)
            {
                return $"part '{floating.Part}' touches neither edge of its strip";
            }
        }

        return null;
    }

    private static decimal Gap(Footprint one, Footprint other) =>
        Math.Max(
            Math.Max(other.Start - one.End, one.Start - other.End),
            Math.Max(other.Low - one.High, one.Low - other.High)
        );

    /// <summary>Cuts wherever a kerf's width is clear, and turns the pieces.</summary>
    private List<List<Footprint>> Divide(List<Footprint> boxes)
    {
        boxes.Sort((a, b) => a.Low.CompareTo(b.Low));
        var pieces = new List<List<Footprint>>();
        var clearFrom = decimal.MinValue;
        foreach (var box in boxes)
        {
            if (box.Low >= clearFrom)
            {
                pieces.Add([]);
            }

            pieces[^1].Add(box.Turned);
            clearFrom = Math.Max(clearFrom, box.High + kerf);
        }

        return pieces;
    }

    /// <summary>Why a piece, whose boxes are in order across it, still holds several parts.</summary>
    private FormattableString Explain(List<Footprint> piece, bool isUncuttable)
    {
        for (var first = 0; first < piece.Count; first++)
        {
            for (var second = first + 1; second < piece.Count && piece[second].Low < piece[first].High + kerf; second++)
            {
                if (Gap(piece[first], piece[second]) is var gap && gap < kerf)
                {
                    var clash = gap < 0 ? "overlap" : "lack a kerf between them";
                    return $"parts '{piece[first].Part}' and '{piece[second].Part}' {clash}";
                }
            }
        }

        var fault =
            isUncuttable ? "are among some that no edge-to-edge cut parts"
            : stages == 2 ? "need a third stage of cuts"
            : $"need more than {stages} stages of cuts";
        return $"parts '{piece[0].Part}' and '{piece[1].Part}' {fault}";
    }
}
