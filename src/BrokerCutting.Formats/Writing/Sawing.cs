namespace BrokerCutting.Formats.Writing;

/// <summary>
/// A layout's cut tree as passes in the order to saw them, and what they leave. The two edges that sizes are measured
/// from are trimmed first. The far ones go with the last cut of each piece.
/// </summary>
internal sealed class Sawing
{
    private const int Letters = 26;

    private readonly decimal kerf;
    private readonly Area usable;
    private readonly Dictionary<Area, int> places = [];

    public Sawing(Layout layout, Sheet sheet, decimal kerf)
    {
        Layout = layout;
        this.kerf = kerf;
        foreach (var placed in layout.Placements)
        {
            places[Area.Of(placed)] = places.Count;
        }

        var trim = sheet.Trim;
        usable = new Area(
            trim.Left,
            trim.Bottom,
            sheet.Length - trim.Left - trim.Right,
            sheet.Width - trim.Bottom - trim.Top
        );
        var alongX = layout.FirstCut == FirstCut.Vertical;
        var piece = Trim(Area.Of(layout), alongX: false, "bottom", usable.Y, usable.Y + usable.Width + trim.Top);
        piece = Trim(piece, alongX: true, "left", usable.X, usable.X + usable.Length + trim.Right);

        // One pass serves all the strips that reach the trim, where each would else need its own.
        if (layout.Pieces.Count(strip => Area.Of(Within(strip)[^1]).End(!alongX) == usable.End(!alongX)) > 1)
        {
            piece = Trim(piece, !alongX, alongX ? "top" : "right", usable.Start(!alongX), usable.End(!alongX));
        }

        Saw(layout.Pieces, new Yield(piece), alongX, stage: 1);
    }

    public Layout Layout { get; }

    public List<Cut> Cuts { get; } = [];

    /// <summary>The pieces that come straight from the sheet and are cut further.</summary>
    public List<Yield> Strips { get; } = [];

    public List<Leftover> Leftovers { get; } = [];

    /// <summary>The placements' indexes, in the order in which their parts come free.</summary>
    public List<int> Order { get; } = [];

    /// <summary>
    /// What is cut from a piece. A part is cut from itself, if a far edge of the sheet is still on it.
    /// </summary>
    private static IReadOnlyList<Piece> Within(Piece piece) => piece.Pieces.Count > 0 ? piece.Pieces : [piece];

    /// <summary>Strips are A, B … Z, AA; their pieces A1, A2; and those pieces' A1.1.</summary>
    private static string NameOf(string parent, int number) =>
        parent.Length == 0 ? InLetters(number)
        : char.IsDigit(parent[^1]) ? $"{parent}.{number}"
        : $"{parent}{number}";

    private static string InLetters(int number) =>
        number == 0 ? "" : InLetters((number - 1) / Letters) + (char)('A' + ((number - 1) % Letters));

    private Area Trim(Area piece, bool alongX, string edge, decimal start, decimal end)
    {
        var size = piece.Size(alongX) - (end - start);
        if (size > 0)
        {
            var isNear = start > piece.Start(alongX);
            var place = isNear ? start : end;
            var waste = isNear
                ? piece.Slice(alongX, piece.Start(alongX), start)
                : piece.Slice(alongX, end, piece.End(alongX));
            Cuts.Add(new Cut(CutKind.Edge, "", piece.Slice(alongX, place, place), size, new Yield(waste, edge)));
        }

        return piece.Slice(alongX, start, end);
    }

    /// <summary>Cuts all the pieces of one stage off what holds them, and then goes on with each.</summary>
    private void Saw(IReadOnlyList<Piece> pieces, Yield whole, bool alongX, int stage)
    {
        var area = whole.Area;
        if (pieces is [var only] && Slice(only) == area)
        {
            Finish(only, whole, alongX, stage);
            return;
        }

        var kind =
            whole.Name.Length == 0 ? CutKind.Strip
            : stage > 2 && pieces is [{ Pieces.Count: 0 }] ? CutKind.Narrow
            : CutKind.Piece;
        var unfinished = new List<Unfinished>();
        var edge = area.Start(alongX);
        foreach (var piece in pieces)
        {
            var slice = Slice(piece);
            if (slice.Start(alongX) > edge)
            {
                var gap = area.Slice(alongX, edge, Math.Max(edge, slice.Start(alongX) - kerf));
                CutOff(kind, whole, new Yield(gap), alongX);
                Leave(gap);
            }

            if (places.TryGetValue(slice, out var place))
            {
                Order.Add(place);
                CutOff(kind, whole, new Yield(slice, Place: place), alongX);
            }
            else
            {
                unfinished.Add(new Unfinished(piece, new Yield(slice, NameOf(whole.Name, unfinished.Count + 1))));
                CutOff(kind, whole, unfinished[^1].Yield, alongX);
            }

            edge = slice.End(alongX) + kerf;
        }

        Leave(area.Slice(alongX, edge, area.End(alongX)));
        foreach (var (piece, yield) in unfinished)
        {
            Strips.AddRange(whole.Name.Length == 0 ? [yield] : []);
            Saw(Within(piece), yield, !alongX, stage + 1);
        }

        Area Slice(Piece piece) =>
            alongX ? area with { X = piece.X, Length = piece.Length } : area with { Y = piece.Y, Width = piece.Width };
    }

    /// <summary>Goes on with a piece that took no cut to free.</summary>
    private void Finish(Piece piece, Yield yield, bool alongX, int stage)
    {
        if (places.TryGetValue(yield.Area, out var place))
        {
            Order.Add(place);
        }
        else
        {
            Saw(Within(piece), yield, !alongX, stage + 1);
        }
    }

    /// <summary>No cut is needed where the piece ends anyway.</summary>
    private void CutOff(CutKind kind, Yield piece, Yield yield, bool alongX)
    {
        var end = yield.Area.End(alongX);
        if (end < piece.Area.End(alongX))
        {
            Cuts.Add(new Cut(kind, piece.Name, piece.Area.Slice(alongX, end, end), yield.Area.Size(alongX), yield));
        }
        else
        {
            Cuts[^1] = Cuts[^1] with { Rest = yield };
        }
    }

    private void Leave(Area whole)
    {
        if (whole.Within(usable) is { Length: > 0, Width: > 0 } clean)
        {
            Leftovers.Add(new Leftover(clean, whole));
        }
    }

    private sealed record Unfinished(Piece Piece, Yield Yield);
}

/// <summary>A piece that holds no part.</summary>
/// <param name="Usable">It without the sheet's trims.</param>
/// <param name="Whole">It as it comes off the saw, with any far edge of the sheet still on it.</param>
internal sealed record Leftover(Area Usable, Area Whole);
