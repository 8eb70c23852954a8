namespace BrokerCutting.Scaling;

/// <summary>
/// One sheet with one first cut and one material, as the searches see it: whole numbers, no kerf, no trim,
/// and strips that run along <see cref="Length"/>.
/// </summary>
/// <param name="Stock">The sheet's index in the job.</param>
/// <param name="Vertical">Whether the frame is the transposed sheet.</param>
/// <param name="Length">The length of every strip.</param>
/// <param name="Width">What the strips' widths may add up to.</param>
/// <param name="Shapes">The sizes of the parts in this direction.</param>
internal sealed record Frame(int Stock, bool Vertical, int Length, int Width, Shapes Shapes)
{
    /// <summary>Nothing is gained beyond this depth, and stored trees stay shallow enough for any reader.</summary>
    public const int MostStages = 24;

    private const int CoarseSteps = 3000;

    private static readonly CutMeter Plain = new();

    /// <summary>How deep a cut tree may be.</summary>
    public int Stages { get; init; } = 2;

    public CutMeter Meter { get; init; } = Plain;

    public FrameRules Rules { get; init; } = FrameRules.None;

    /// <summary>
    /// Whether a layout costs the length that it takes. The frame's own size along the roll is then only that of a
    /// piece with room for any strip, which tables can be made for.
    /// </summary>
    public bool IsRoll { get; init; }

    /// <summary>Whether the strips run along a roll. One layout must then hold all that is cut from it.</summary>
    public bool IsLengthwise => IsRoll && !Vertical;

    /// <summary>The size along the sheet's x, in which a roll runs.</summary>
    public int SizeAlongRoll => Vertical ? Width : Length;

    public int SizeAcrossRoll => Vertical ? Length : Width;

    /// <summary>The frame without its rules. What bounds that bounds the frame too.</summary>
    public Frame Bare => Rules.IsAny ? this with { Rules = FrameRules.None } : this;

    /// <summary>The area that is free of defects.</summary>
    public long SoundArea => Rules.Flaws is [] ? Area : Area - Flaw.AreaOf(Rules.Flaws, Length, Width);

    /// <summary>No strip is wider.</summary>
    public int WidestStrip => Math.Min(Width, Rules.MaxStrip);

    public long Area => (long)Length * Width;

    /// <summary>
    /// The frame on a coarse grid, with parts rounded up and the sheet down. Its layouts fit the frame itself and are
    /// found many times sooner, but a few close fits are missed, so it gives no bound.
    /// </summary>
    public Frame Coarsen() =>
        OnCoarseGrid(
            along: Rules.HasExactStacks ? 1 : CoarseStep(Length),
            across: Rules.HasExactStrips ? 1 : CoarseStep(Width),
            (size, step, side) => Math.Min((size + step - 1) / step, side / step)
        );

    /// <summary>
    /// The frame on that grid with the parts rounded down too, perhaps to nothing. Every layout of the frame itself
    /// still fits, so it gives bounds, but no plan.
    /// </summary>
    public Frame Loosen() => OnCoarseGrid(CoarseStep(Length), CoarseStep(Width), (size, step, _) => size / step);

    /// <summary>Whether a strip of the shape fits. Defects and the least waste may still leave it no place.</summary>
    public bool Fits(Shape shape) =>
        Shapes.Length(shape) <= Length && StripWidth(shape) <= Width && Rules.AllowsStrip(Shapes.Width(shape));

    /// <summary>The width of a strip whose widest part is this one.</summary>
    public int StripWidth(Shape leader) => Rules.StripWidth(Shapes.Width(leader));

    public int StripWidth(CutTree<Shape> strip) => Rules.StripWidth((int)Shapes.Measure(strip, isAlong: true).Width);

    /// <summary>Tells whether a shape could be in any layout.</summary>
    public Predicate<Shape> Cuttable() => Rules.HasObstacles ? LoneFit.AmongOthers(this).MayFit : Fits;

    /// <summary>Whether the part fits in some way that it may lie.</summary>
    public bool Holds(int part) =>
        Fits(Shape.Of(part)) || (Shapes.MayTurn(Shape.Of(part)) && Fits(Shape.Of(part, isTurned: true)));

    /// <summary>A part's area. On a coarse grid, only a shape that fits has its true size.</summary>
    public long AreaOf(int part) => Shapes.Area(Shape.Of(part, isTurned: !Fits(Shape.Of(part))));

    /// <summary>No layout holds more copies of the shape's part than this.</summary>
    public long Capacity(Shape shape) =>
        Shapes.MayTurn(shape) && Fits(shape.Turned)
            ? Area / Shapes.Area(shape)
            : (long)(Length / Shapes.Length(shape)) * (Width / Shapes.Width(shape));

    /// <summary>The frame of a roll, with this much of its length.</summary>
    public Frame CutTo(long length) =>
        Vertical
            ? this with
            {
                Width = (int)Math.Min(length, Limits.Steps),
            }
            : this with
            {
                Length = (int)Math.Min(length, Limits.Steps),
            };

    /// <summary>The length that a layout takes off the roll.</summary>
    public long TakenBy(CutTree<Shape> tree)
    {
        if (tree.Spots is [var root, ..])
        {
            return (long)((root.Size + Rules.Kerf) / Rules.Step);
        }

        var (length, width) = Shapes.Measure(tree, isAlong: false);
        return Vertical ? width : length;
    }

    /// <summary>It takes no notice of gaps, which only matters among plans of equal cost.</summary>
    public SawWork WorkOf(CutTree<Shape> tree) => Meter.Read(IsRoll ? CutTo(TakenBy(tree)) : this, tree);

    /// <summary>An upper bound from area alone: the densest parts first, and a fraction of the last.</summary>
    public long AreaBound(long[] values, int[] demand) => AreaBound(values, demand, Area);

    /// <summary>The same where only some of the area is of use.</summary>
    public long AreaBound(long[] values, int[] demand, long room)
    {
        // One shape stands for each part.
        var shapes = Array.FindAll(Shapes.ByWidth, shape =>
            demand[shape.Part] > 0 && Fits(shape) && !(shape.IsTurned && Fits(shape.Turned))
        );
        Array.Sort(shapes, DensestFirst);
        long bound = 0;
        foreach (var shape in shapes)
        {
            var area = Shapes.Area(shape);
            var copies = Math.Min(demand[shape.Part], Capacity(shape));
            if (copies > room / area)
            {
                return bound + (long)(Math.BigMul(values[shape.Part], room) / area);
            }

            bound += copies * values[shape.Part];
            room -= copies * area;
        }

        return bound;

        int DensestFirst(Shape a, Shape b) =>
            Math.BigMul(values[b.Part], Shapes.Area(a)).CompareTo(Math.BigMul(values[a.Part], Shapes.Area(b)));
    }

    /// <summary>
    /// The density of the part at which the densest ones fill the frame; 0 if all are as dense, or all fit.
    /// </summary>
    public double CriticalDensity(long[] values, int[] demand)
    {
        var parts = Enumerable
            .Range(0, demand.Length)
            .Where(part => demand[part] > 0 && Holds(part))
            .OrderByDescending(Density)
            .ToList();
        double room = Area;
        foreach (var part in parts)
        {
            room -= (double)demand[part] * AreaOf(part);
            if (room < 0)
            {
                return Density(part) < Density(parts[0]) ? Density(part) : 0;
            }
        }

        return 0;

        double Density(int part) => (double)values[part] / AreaOf(part);
    }

    private static int CoarseStep(int side) => 1 + ((side - 1) / CoarseSteps);

    /// <param name="along">The step of lengths.</param>
    /// <param name="across">The step of widths.</param>
    /// <param name="round">Gives a size in steps, from the size, the step and the sheet's side.</param>
    private Frame OnCoarseGrid(int along, int across, Func<int, int, int, int> round)
    {
        if (along == 1 && across == 1)
        {
            return this;
        }

        var shapes = new Shapes(
            Shapes,
            size => size > Length ? Length + 1 : round(size, along, Length),
            size => size > WidestStrip ? Width + 1 : round(size, across, Width)
        );

        // What fits the sheet on its own still does, and what does not still does not.
        return new Frame(Stock, Vertical, Length / along, Width / across, shapes)
        {
            Rules = new FrameRules
            {
                ExactDepth = Rules.ExactDepth,
                MinStrip = round(Rules.MinStrip, across, Width),
                MaxStrip = round(WidestStrip, across, Width),
            },
        };
    }
}
