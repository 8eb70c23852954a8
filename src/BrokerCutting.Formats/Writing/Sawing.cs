namespace BrokerCutting.Formats.Writing;

/// <summary>
/// The cuts that make a layout, in the order to saw them, and what they leave. The two edges that sizes are measured
/// from are trimmed first. The far ones go with the last cut of each piece.
/// </summary>
internal sealed class Sawing
{
    private const int Letters = 26;

    private readonly decimal kerf;
    private readonly Area usable;
    private readonly Dictionary<Placement, int> places = new(ReferenceEqualityComparer.Instance);

    public Sawing(Layout layout, Sheet sheet, decimal kerf)
    {
        Layout = layout;
        this.kerf = kerf;
        foreach (var placed in layout.Placements)
        {
            places[placed] = places.Count;
        }

        var trim = sheet.Trim;
        usable = new Area(
            trim.Left,
            trim.Bottom,
            sheet.Length - trim.Left - trim.Right,
            sheet.Width - trim.Bottom - trim.Top
        );
        var tree = Dissection.Of(layout, kerf);
        var alongX = layout.FirstCut == FirstCut.Vertical;
        var piece = Trim(Area.Of(layout), alongX: false, "bottom", usable.Y, usable.Y + usable.Width + trim.Top);
        piece = Trim(piece, alongX: true, "left", usable.X, usable.X + usable.Length + trim.Right);

        // One pass serves all the strips that reach the trim, where each would else need its own.
        if (Array.FindAll(tree.Children, strip => Extent(strip, !alongX).End == usable.End(!alongX)).Length > 1)
        {
            piece = Trim(piece, !alongX, alongX ? "top" : "right", usable.Start(!alongX), usable.End(!alongX));
        }

        Saw(tree, new Yield(piece), alongX);
    }

    public Layout Layout { get; }

    public List<Cut> Cuts { get; } = [];

    /// <summary>The pieces that come straight from the sheet and are cut further.</summary>
    public List<Yield> Strips { get; } = [];

    public List<Leftover> Leftovers { get; } = [];

    /// <summary>The placements' indexes, in the order in which their parts come free.</summary>
    public List<int> Order { get; } = [];

    private static (decimal Start, decimal End) Extent(CutTree<Placement> node, bool alongX)
    {
        if (node is { IsPart: true, Part: var placed })
        {
            return alongX ? (placed.X, placed.X + placed.Length) : (placed.Y, placed.Y + placed.Width);
        }

        var start = decimal.MaxValue;
        var end = decimal.MinValue;
        foreach (var child in node.Children)
        {
            var extent = Extent(child, alongX);
            start = Math.Min(start, extent.Start);
            end = Math.Max(end, extent.End);
        }

        return (start, end);
    }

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

    /// <summary>
    /// Cuts all of a node's children off the piece, and then goes on with each. A part is its own child.
    /// </summary>
    private void Saw(CutTree<Placement> node, Yield piece, bool alongX)
    {
        var area = piece.Area;
        if (node.Parts == 1 && Area.Of(node.FirstPart) == area)
        {
            Order.Add(places[node.FirstPart]);
            return;
        }

        CutTree<Placement>[] children = node.IsPart ? [node] : node.Children;
        if (children is [var only] && Extent(only, alongX) == (area.Start(alongX), area.End(alongX)))
        {
            Saw(only, piece, !alongX);
            return;
        }

        var kind =
            node.IsPart ? CutKind.Narrow
            : piece.Name.Length == 0 ? CutKind.Strip
            : CutKind.Piece;
        var unfinished = new List<Unfinished>();
        var edge = area.Start(alongX);
        foreach (var child in children)
        {
            var (start, end) = Extent(child, alongX);
            if (start > edge)
            {
                var waste = area.Slice(alongX, edge, Math.Max(edge, start - kerf));
                CutOff(kind, piece, new Yield(waste), alongX);
            }

            var slice = area.Slice(alongX, start, end);
            if (child.Parts == 1 && Area.Of(child.FirstPart) == slice)
            {
                Order.Add(places[child.FirstPart]);
                CutOff(kind, piece, new Yield(slice, Place: Order[^1]), alongX);
            }
            else
            {
                unfinished.Add(new Unfinished(child, new Yield(slice, NameOf(piece.Name, unfinished.Count + 1))));
                CutOff(kind, piece, unfinished[^1].Piece, alongX);
            }

            edge = end + kerf;
        }

        Leave(area.Slice(alongX, edge, area.End(alongX)));
        foreach (var (child, rest) in unfinished)
        {
            Strips.AddRange(piece.Name.Length == 0 ? [rest] : []);
            Saw(child, rest, !alongX);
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

    private sealed record Unfinished(CutTree<Placement> Node, Yield Piece);
}

/// <summary>A piece that holds no part.</summary>
/// <param name="Usable">It without the sheet's trims.</param>
/// <param name="Whole">It as it comes off the saw, with any far edge of the sheet still on it.</param>
internal sealed record Leftover(Area Usable, Area Whole);
