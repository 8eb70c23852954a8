namespace BrokerCutting.Formats.Writing;

internal enum CutKind
{
    /// <summary>Takes the trim off an edge.</summary>
    Edge,

    /// <summary>The first stage: frees a strip.</summary>
    Strip,

    /// <summary>The second stage: frees a part from its strip.</summary>
    Part,

    /// <summary>Brings a part that is narrower than its strip to size.</summary>
    Narrow,
}

/// <summary>A rectangle on the untrimmed sheet. A cut is one with no length or no width.</summary>
internal sealed record Area(decimal X, decimal Y, decimal Length, decimal Width);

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
    private readonly bool vertical;
    private readonly decimal kerf;
    private readonly decimal leastOffcut;

    public Sawing(Layout layout, Sheet sheet, decimal kerf)
    {
        Layout = layout;
        Sheet = sheet;
        this.kerf = kerf;
        vertical = layout.FirstCut == FirstCut.Vertical;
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
        SawStrips(Turn(usable));
    }

    public Layout Layout { get; }

    public Sheet Sheet { get; }

    public List<Cut> Cuts { get; } = [];

    public List<Area> Strips { get; } = [];

    /// <summary>Leftovers that are at least a tenth of the sheet's shorter side both ways.</summary>
    public List<Area> Offcuts { get; } = [];

    /// <summary>Works with strips along x; <see cref="Turn"/> leads there and back.</summary>
    private void SawStrips(Area usable)
    {
        var boxes = Layout.Placements.Select(placed => new Box(
            placed.Part,
            Turn(new Area(placed.X, placed.Y, placed.Length, placed.Width))
        ));
        var strips = boxes
            .GroupBy(box => box.Area.Y)
            .Select(strip => strip.OrderBy(box => box.Area.X).ToList())
            .OrderBy(strip => strip[0].Area.Y)
            .ToList();
        var bands = strips.ConvertAll(strip =>
            usable with
            {
                Y = strip[0].Area.Y,
                Width = strip.MaxBy(box => box.Area.Width)!.Area.Width,
            }
        );
        for (var index = 0; index < bands.Count; index++)
        {
            Strips.Add(Turn(bands[index]));
            var edge = bands[index].Y + bands[index].Width;
            Add(
                edge < usable.Y + usable.Width,
                new Cut(CutKind.Strip, usable with { Y = edge, Width = 0 }, bands[index].Width, Strip: index + 1)
            );
        }

        var start = bands.Count == 0 ? usable.Y : bands[^1].Y + bands[^1].Width + kerf;
        Keep(usable with { Y = start, Width = usable.Y + usable.Width - start });
        for (var index = 0; index < bands.Count; index++)
        {
            SawParts(strips[index], bands[index], index + 1);
        }
    }

    private void SawParts(List<Box> strip, Area band, int number)
    {
        foreach (var (part, area) in strip)
        {
            Add(
                area.X + area.Length < band.X + band.Length,
                new Cut(CutKind.Part, band with { X = area.X + area.Length, Length = 0 }, area.Length, part, number)
            );
        }

        foreach (var (part, area) in strip)
        {
            Add(
                area.Width < band.Width,
                new Cut(CutKind.Narrow, area with { Y = area.Y + area.Width, Width = 0 }, area.Width, part, number)
            );
            Keep(area with { Y = area.Y + area.Width + kerf, Width = band.Width - area.Width - kerf });
        }

        var end = strip[^1].Area.X + strip[^1].Area.Length + kerf;
        Keep(band with { X = end, Length = band.X + band.Length - end });
    }

    private void AddEdge(decimal trim, string edge, Area line)
    {
        if (trim > 0)
        {
            Cuts.Add(new Cut(CutKind.Edge, line, trim, edge));
        }
    }

    private void Add(bool needed, Cut cut)
    {
        if (needed)
        {
            Cuts.Add(cut with { Line = Turn(cut.Line) });
        }
    }

    private void Keep(Area leftover)
    {
        if (Math.Min(leftover.Length, leftover.Width) >= leastOffcut)
        {
            Offcuts.Add(Turn(leftover));
        }
    }

    private Area Turn(Area area) => vertical ? new Area(area.Y, area.X, area.Width, area.Length) : area;

    private sealed record Box(string Part, Area Area);
}
