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

    public long Area => (long)Length * Width;

    /// <summary>
    /// The frame on a coarse grid, with parts rounded up and the sheet down. Its layouts fit the frame itself and are
    /// found many times sooner, but a few close fits are missed, so it gives no bound.
    /// </summary>
    public Frame Coarsen() => OnCoarseGrid((size, step, side) => Math.Min((size + step - 1) / step, side / step));

    /// <summary>
    /// The frame on that grid with the parts rounded down too, perhaps to nothing. Every layout of the frame itself
    /// still fits, so it gives bounds, but no plan.
    /// </summary>
    public Frame Loosen() => OnCoarseGrid((size, step, _) => size / step);

    public bool Fits(Shape shape) => Shapes.Length(shape) <= Length && Shapes.Width(shape) <= Width;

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

    public SawWork WorkOf(CutTree<Shape> tree) => Meter.Read(this, tree);

    /// <summary>An upper bound from area alone: the densest parts first, and a fraction of the last.</summary>
    public long AreaBound(long[] values, int[] demand)
    {
        // One shape stands for each part.
        var shapes = Array.FindAll(Shapes.ByWidth, shape =>
            demand[shape.Part] > 0 && Fits(shape) && !(shape.IsTurned && Fits(shape.Turned))
        );
        Array.Sort(shapes, DensestFirst);
        var room = Area;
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

    /// <param name="round">Gives a size in steps, from the size, the step and the sheet's side.</param>
    private Frame OnCoarseGrid(Func<int, int, int, int> round)
    {
        var along = 1 + ((Length - 1) / CoarseSteps);
        var across = 1 + ((Width - 1) / CoarseSteps);
        if (along == 1 && across == 1)
        {
            return this;
        }

        var shapes = new Shapes(Shapes, size => InSteps(size, along, Length), size => InSteps(size, across, Width));
        return new Frame(Stock, Vertical, Length / along, Width / across, shapes);

        // What fits the sheet on its own still does, and what does not still does not.
        int InSteps(int size, int step, int side) => size > side ? side + 1 : round(size, step, side);
    }
}
