using BrokerCutting.Scaling;
using BrokerCutting.Searches.Sets;

namespace BrokerCutting.Searches.Stacks;

/// <summary>
/// A sheet's task as the tables of three stages need it. A part's worth is its value times a power of two, rounded up.
/// The power is the largest at which every layout's worth fits in 32 bits, so fine prices are still whole numbers.
/// </summary>
/// <param name="Frame">The frame on a coarse grid, or a narrower piece of that.</param>
/// <param name="ShortestFirst">The shapes that are wanted and fit, or the densest of them if they are many.</param>
/// <param name="Worths">The worth of each part.</param>
/// <param name="Demand">The copies wanted of each part.</param>
/// <param name="Shift">The power of two.</param>
internal sealed record StackTask(Frame Frame, Shape[] ShortestFirst, long[] Worths, int[] Demand, int Shift)
{
    /// <summary>The stages of the layouts that the tables know.</summary>
    public const int Stages = 3;

    /// <summary>A sheet full of the densest part is worth less than 2 to this power, but for the rounding up.</summary>
    private const int Bits = 30;

    /// <summary>Whether no shape had to be left out. Only then do the tables bound the sheet.</summary>
    public bool HasAllShapes { get; private init; }

    public int WidestStrip => Math.Min(Frame.WidestStrip, Frame.Rules.StripWidth(WidthLimit));

    /// <summary>The tables propose no wider strip. With such a limit, they do not bound the sheet.</summary>
    private int WidthLimit { get; init; } = int.MaxValue;

    /// <summary>The task, or null if it has no part to cut or the grid has lost one.</summary>
    public static StackTask? Of(Frame coarse, long[] values, int[] demand)
    {
        var sizes = coarse.Shapes;
        var shapes = Array.FindAll(sizes.ByWidth, shape =>
            demand[shape.Part] > 0 && values[shape.Part] > 0 && coarse.Fits(shape)
        );
        if (shapes is [] || Array.Exists(shapes, shape => sizes.Area(shape) == 0))
        {
            return null;
        }

        Array.Sort(shapes, (a, b) => Density(b).CompareTo(Density(a)));
        var taken = shapes[..Math.Min(shapes.Length, StackTuning.MostShapes)];
        Array.Sort(taken, (a, b) => sizes.Length(a) - sizes.Length(b));
        var shift = Bits - 1 - Math.ILogB(Density(shapes[0]) * coarse.Area);
        var task = new StackTask(coarse, taken, new long[values.Length], demand, shift)
        {
            HasAllShapes = taken.Length == shapes.Length,
        };
        foreach (var shape in shapes)
        {
            task.Worths[shape.Part] = task.ToWorth(values[shape.Part]);
        }

        return task;

        double Density(Shape shape) => (double)values[shape.Part] / sizes.Area(shape);
    }

    /// <summary>
    /// The same task without strips that are many parts wide, which take long to survey and add little.
    /// </summary>
    public StackTask ForLayouts() =>
        this with
        {
            WidthLimit = StackTuning.MostPartsWide * ShortestFirst.Max(Frame.Shapes.Width),
        };

    /// <summary>The least worth of a layout that has this value or more.</summary>
    public long ToWorth(long value) => Shift >= 0 ? Math.Min(value, int.MaxValue) << Shift : -(-value >> -Shift);

    /// <summary>The greatest value of a layout that has this worth or less.</summary>
    public long ToValue(long worth) =>
        Shift >= 0 ? worth >> Shift
        : worth > long.MaxValue >> -Shift ? long.MaxValue
        : worth << -Shift;

    /// <summary>The same task on what a strip leaves of it.</summary>
    public StackTask After(DeepStrip strip)
    {
        int[] demand = [.. Demand];
        strip.Counts.AddTo(demand, -1);
        return this with { Frame = Frame with { Width = Frame.Width - strip.Width }, Demand = demand };
    }
}
