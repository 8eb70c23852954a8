namespace BrokerCutting.Formats.Writing;

internal enum CutKind
{
    /// <summary>Takes the trim off an edge.</summary>
    Edge,

    /// <summary>The first stage: frees a strip.</summary>
    Strip,

    /// <summary>A later stage: frees a piece that holds several parts.</summary>
    Piece,

    /// <summary>A later stage: frees a part.</summary>
    Part,

    /// <summary>Brings a part that is narrower than its strip to size.</summary>
    Narrow,
}

/// <summary>A rectangle on the untrimmed sheet. A cut is one with no length or no width.</summary>
internal sealed record Area(decimal X, decimal Y, decimal Length, decimal Width)
{
    public static Area Of(Placement placed) => new(placed.X, placed.Y, placed.Length, placed.Width);

    public decimal Start(bool alongX) => alongX ? X : Y;

    public decimal Size(bool alongX) => alongX ? Length : Width;

    public decimal End(bool alongX) => Start(alongX) + Size(alongX);

    /// <summary>The slice of the area between two places on an axis.</summary>
    public Area Slice(bool alongX, decimal start, decimal end) =>
        alongX ? this with { X = start, Length = end - start } : this with { Y = start, Width = end - start };
}

/// <summary>One pass of the saw.</summary>
/// <param name="Kind">What it is for.</param>
/// <param name="Line">Where it runs, along the edge of the piece that is kept.</param>
/// <param name="Size">What the fence is set to: the size of the piece that comes off.</param>
/// <param name="Subject">The edge, or the part's id.</param>
/// <param name="Strip">The strip's number, from 1.</param>
internal sealed record Cut(CutKind Kind, Area Line, decimal Size, string Subject = "", int Strip = 0);

/// <summary>The cuts that make a layout, in the order to saw them, and the offcuts worth keeping.</summary>
internal sealed class Sawing
{
    private readonly decimal kerf;
    private readonly decimal leastOffcut;

    public Sawing(Layout layout, Sheet sheet, decimal kerf)
    {
        Layout = layout;
        Sheet = sheet;
        this.kerf = kerf;
        leastOffcut = Math.Min(sheet.Length, sheet.Width) / 10;
        var trim = sheet.Trim;
        var usable = new Area(
            trim.Left,
            trim.Bottom,
            sheet.Length - trim.Left - trim.Right,
            sheet.Width - trim.Bottom - trim.Top
        );
        AddEdge(trim.Bottom, "bottom", new Area(0, usable.Y, sheet.Length, 0));
        AddEdge(trim.Top, "top", new Area(0, usable.Y + usable.Width, sheet.Length, 0));
        AddEdge(trim.Left, "left", usable with { Length = 0 });
        AddEdge(trim.Right, "right", usable with { X = usable.X + usable.Length, Length = 0 });
        Saw(Dissection.Of(layout, kerf), usable, alongX: layout.FirstCut == FirstCut.Vertical, strip: 0);
    }

    public Layout Layout { get; }

    public Sheet Sheet { get; }

    public List<Cut> Cuts { get; } = [];

    public List<Area> Strips { get; } = [];

    /// <summary>Leftovers that are at least a tenth of the sheet's shorter side both ways.</summary>
    public List<Area> Offcuts { get; } = [];

    private static (decimal Start, decimal End) Extent(CutTree<Placement> node, bool alongX)
    {
        var start = decimal.MaxValue;
        var end = decimal.MinValue;
        node.VisitParts(
            (placed, _) =>
            {
                start = Math.Min(start, Area.Of(placed).Start(alongX));
                end = Math.Max(end, Area.Of(placed).End(alongX));
            }
        );
        return (start, end);
    }

    /// <summary>Cuts all of a row's children off the piece, and then goes on with each.</summary>
    /// <param name="row">The row.</param>
    /// <param name="piece">The piece that holds it.</param>
    /// <param name="alongX">Whether the children follow each other along x.</param>
    /// <param name="strip">The strip that the piece is from, or 0 for the sheet.</param>
    private void Saw(CutTree<Placement> row, Area piece, bool alongX, int strip)
    {
        var slices = new List<Area>();
        foreach (var child in row.Children)
        {
            var (start, end) = Extent(child, alongX);
            var kind =
                strip == 0 ? CutKind.Strip
                : child.IsPart ? CutKind.Part
                : CutKind.Piece;
            slices.Add(piece.Slice(alongX, start, end));
            CutAt(
                end,
                piece,
                alongX,
                new Cut(
                    kind,
                    piece,
                    end - start,
                    child.IsPart ? child.Part.Part : "",
                    strip == 0 ? slices.Count : strip
                )
            );
        }

        Keep(
            piece.Slice(
                alongX,
                slices.Count == 0 ? piece.Start(alongX) : slices[^1].End(alongX) + kerf,
                piece.End(alongX)
            )
        );
        Strips.AddRange(strip == 0 ? slices : []);
        foreach (var (index, child) in row.Children.Index())
        {
            if (child.IsPart)
            {
                Narrow(child.Part, slices[index], !alongX, strip);
            }
            else
            {
                Saw(child, slices[index], !alongX, strip == 0 ? index + 1 : strip);
            }
        }
    }

    private void Narrow(Placement placed, Area piece, bool alongX, int strip)
    {
        var part = Area.Of(placed);
        CutAt(part.End(alongX), piece, alongX, new Cut(CutKind.Narrow, piece, part.Size(alongX), placed.Part, strip));
        Keep(piece.Slice(alongX, part.End(alongX) + kerf, piece.End(alongX)));
    }

    /// <summary>No cut is needed where the piece ends anyway.</summary>
    private void CutAt(decimal place, Area piece, bool alongX, Cut cut)
    {
        if (place < piece.End(alongX))
        {
            Cuts.Add(cut with { Line = piece.Slice(alongX, place, place) });
        }
    }

    private void AddEdge(decimal trim, string edge, Area line)
    {
        if (trim > 0)
        {
            Cuts.Add(new Cut(CutKind.Edge, line, trim, edge));
        }
    }

    private void Keep(Area leftover)
    {
        if (Math.Min(leftover.Length, leftover.Width) >= leastOffcut)
        {
            Offcuts.Add(leftover);
        }
    }
}
