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
    /// <summary>
    /// The frame on a grid of at most 3,000 steps a side, with parts rounded up and the sheet down. Its layouts fit the
    /// frame itself and are found many times sooner, but a few close fits are missed, so it gives no bound.
    /// </summary>
    public Frame Coarsen()
    {
        int along = 1 + ((Length - 1) / 3000);
        int across = 1 + ((Width - 1) / 3000);
        static int Up(int size, int step, int side) =>
            size > side ? side + 1 : Math.Min((size + step - 1) / step, side / step);
        return along == 1 && across == 1
            ? this
            : new Frame(
                Stock,
                Vertical,
                Length / along,
                Width / across,
                new Shapes(Shapes, size => Up(size, along, Length), size => Up(size, across, Width))
            );
    }

    public bool Fits(int shape) => Shapes.Length[shape] <= Length && Shapes.Width[shape] <= Width;

    /// <summary>No layout holds more copies of the shape's part than this.</summary>
    public long Capacity(int shape) =>
        Shapes.Twin[shape] >= 0 && Fits(Shapes.Twin[shape])
            ? (long)Length * Width / Shapes.Area(shape)
            : (long)(Length / Shapes.Length[shape]) * (Width / Shapes.Width[shape]);

    /// <summary>The area of the largest rectangle that the strips leave: beyond them, or at the end of one.</summary>
    public long Offcut(Run[][] strips)
    {
        long beyond = Width;
        long largest = 0;
        foreach (var strip in strips)
        {
            long width = 0;
            long left = Length;
            foreach (var run in strip)
            {
                width = Math.Max(width, Shapes.Width[run.Shape]);
                left -= ((long)run.Count * Shapes.Length[run.Shape]);
            }

            beyond -= width;
            largest = Math.Max(largest, width * left);
        }

        return Math.Max(largest, beyond * Length);
    }

    /// <summary>An upper bound from area alone: the densest parts first, and a fraction of the last.</summary>
    public long AreaBound(long[] values, int[] demand)
    {
        var shapes = Array.FindAll(Shapes.ByWidth, shape =>
            demand[shape / 2] > 0 && Fits(shape) && !(shape % 2 == 1 && Fits(shape - 1))
        );
        Array.Sort(shapes, (a, b) =>
            Math.BigMul(values[b / 2], Shapes.Area(a)).CompareTo(Math.BigMul(values[a / 2], Shapes.Area(b)))
        );
        long room = (long)Length * Width;
        long bound = 0;
        foreach (var shape in shapes)
        {
            long area = Shapes.Area(shape);
            long copies = Math.Min(demand[shape / 2], Capacity(shape));
            if (copies > room / area)
            {
                return bound + (long)(Math.BigMul(values[shape / 2], room) / area);
            }

            bound += copies * values[shape / 2];
            room -= copies * area;
        }

        return bound;
    }
}
