using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Strips;

/// <summary>
/// Copies of one shape, side by side in a strip. The two-staged searches work on these, not on trees.
/// </summary>
internal readonly record struct Run(Shape Shape, int Count)
{
    public int Part => Shape.Part;
}

/// <summary>Strips of runs are the cut trees of two levels.</summary>
internal static class Runs
{
    public static CutTree<Shape> ToTree(this Run[][] strips) => new(Array.ConvertAll(strips, ToStrip));

    /// <summary>The plan that cuts these strips from the task's sheet.</summary>
    public static ScaledPlan ToPlan(this SheetTask task, long value, Run[][] strips) =>
        task.ToPlan(value, strips.ToTree());

    private static CutTree<Shape> ToStrip(Run[] runs) =>
        new(Array.ConvertAll(runs, run => new CutTree<Shape>(run.Shape, run.Count)));
}
