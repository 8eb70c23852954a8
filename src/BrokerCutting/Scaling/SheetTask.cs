namespace BrokerCutting.Scaling;

/// <summary>The paper's problem on one frame: the most valuable strips, with no part above its demand.</summary>
/// <param name="Group">The group's index, which solutions carry.</param>
/// <param name="FrameIndex">The frame's index in its group, which solutions carry.</param>
/// <param name="Frame">The frame, or a narrower piece of it.</param>
/// <param name="Values">The value of each part.</param>
/// <param name="Demand">The copies wanted of each part.</param>
internal sealed record SheetTask(int Group, int FrameIndex, Frame Frame, long[] Values, int[] Demand)
{
    /// <summary>No layout is worth more.</summary>
    public long Ceiling { get; } = Frame.AreaBound(Values, Demand);

    public static SheetTask Of(Problem problem, int group, int frame)
    {
        var parts = problem.Groups[group];
        return new SheetTask(group, frame, parts.Frames[frame], parts.Values, parts.Demand);
    }

    /// <summary>No strip holds more copies of the part, whichever way it is turned.</summary>
    public int MostInStrip(int part) =>
        Frame.Length / Math.Min(Frame.Shapes.Length[2 * part], Frame.Shapes.Length[(2 * part) + 1]);

    /// <summary>The same task on what some strips leave of it.</summary>
    public SheetTask Remainder(int width, int[] demand) =>
        new(Group, FrameIndex, Frame with { Width = width }, Values, demand);

    public Solution ToSolution(long value, Run[][] strips) => new(value, [new Pattern(Group, FrameIndex, 1, strips)]);
}
