namespace BrokerCutting.Scaling;

/// <summary>The paper's problem on one frame: the most valuable strips, with no part above its demand.</summary>
/// <param name="Material">The material's index, which plans carry.</param>
/// <param name="FrameIndex">The frame's index in its material, which plans carry.</param>
/// <param name="Frame">The frame, or a narrower piece of it.</param>
/// <param name="Values">The value of each part.</param>
/// <param name="Demand">The copies wanted of each part.</param>
internal sealed record SheetTask(int Material, int FrameIndex, Frame Frame, long[] Values, int[] Demand)
{
    /// <summary>No layout is worth more.</summary>
    public long Ceiling { get; } = Frame.AreaBound(Values, Demand);

    public static SheetTask Of(Problem problem, int material, int frame)
    {
        var parts = problem.Materials[material];
        return new SheetTask(material, frame, parts.Frames[frame], parts.Values, parts.Demand);
    }

    /// <summary>No strip holds more copies of the part, whichever way it is turned.</summary>
    public int MostInStrip(int part) =>
        Frame.Length
        / Math.Min(Frame.Shapes.Length(Shape.Of(part)), Frame.Shapes.Length(Shape.Of(part, isTurned: true)));

    /// <summary>The same task on what some strips leave of it.</summary>
    public SheetTask Remainder(int width, int[] demand) =>
        new(Material, FrameIndex, Frame with { Width = width }, Values, demand);

    public ScaledPlan ToPlan(long value, CutTree<Shape> tree) =>
        new(value, [new ScaledLayout(Material, FrameIndex, 1, tree)]);
}
