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
    private const int CoarseSteps = 3000;

    public Saw Saw { get; init; } = Saw.TwoStaged;

    public long Area => (long)Length * Width;

    /// <summary>
    /// The frame on a coarse grid, with parts rounded up and the sheet down. Its layouts fit the frame itself and are
    /// found many times sooner, but a few close fits are missed, so it gives no bound.
    /// </summary>
    public Frame Coarsen()
    {
        var along = 1 + ((Length - 1) / CoarseSteps);
        var across = 1 + ((Width - 1) / CoarseSteps);
        if (along == 1 && across == 1)
        {
            return this;
        }

        var shapes = new Shapes(Shapes, size => RoundUp(size, along, Length), size => RoundUp(size, across, Width));
        return new Frame(Stock, Vertical, Length / along, Width / across, shapes);

        // What fits the sheet on its own still does, and what does not still does not.
        static int RoundUp(int size, int step, int side) =>
            size > side ? side + 1 : Math.Min((size + step - 1) / step, side / step);
    }

    public bool Fits(Shape shape) => Shapes.Length(shape) <= Length && Shapes.Width(shape) <= Width;

    /// <summary>Whether the part fits in some way that it may lie.</summary>
    public bool Holds(int part) =>
        Fits(Shape.Of(part)) || (Shapes.MayTurn(Shape.Of(part)) && Fits(Shape.Of(part, isTurned: true)));

    /// <summary>No layout holds more copies of the shape's part than this.</summary>
    public long Capacity(Shape shape) =>
        Shapes.MayTurn(shape) && Fits(shape.Turned)
            ? Area / Shapes.Area(shape)
            : (long)(Length / Shapes.Length(shape)) * (Width / Shapes.Width(shape));

    /// <summary>The area of the largest rectangle that the strips leave: beyond them, or at the end of one.</summary>
    public long Offcut(CutTree<Shape> tree)
    {
        long beyond = Width;
        long largest = 0;
        foreach (var strip in tree.Children)
        {
            var (length, width) = Shapes.Measure(strip, isAlong: true);
            beyond -= width * strip.Count;
            largest = Math.Max(largest, width * (Length - length));
        }

        return Math.Max(largest, beyond * Length);
    }

    public Passes Count(CutTree<Shape> tree) => Count(tree, Width, Length, depth: 0);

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

    /// <param name="node">What is cut from a piece.</param>
    /// <param name="room">The piece's size in the direction in which the node's children follow each other.</param>
    /// <param name="across">Its other size.</param>
    /// <param name="depth">The node's.</param>
    private Passes Count(CutTree<Shape> node, long room, long across, int depth)
    {
        var isAlong = depth % 2 == 1;
        var passes = default(Passes);
        foreach (var child in node.Children)
        {
            var (length, width) = Shapes.Measure(child, !isAlong);
            var size = isAlong ? length : width;
            passes = passes.Plus(Count(child, across, size, depth + 1).Plus(new Passes(1, 0), 1), child.Count);
            room -= size * child.Count;
        }

        if (node.IsPart)
        {
            passes = new Passes(1, 0);
            room -= isAlong ? Shapes.Length(node.Part) : Shapes.Width(node.Part);
        }

        // The last cut is not needed where the piece ends anyway.
        var rest = Saw.Rest(room, depth);
        return passes.Plus(new Passes(rest == 0 ? -1 : 0, Saw.IsSliver(rest) ? 1 : 0), 1);
    }
}
