using BrokerCutting.Beam;
using BrokerCutting.Scaling;
using BrokerCutting.Searches;

namespace BrokerCutting.Exact;

/// <summary>The two single-sheet searches on a budget, as steps of a larger search.</summary>
internal static class SheetSolver
{
    private const int NarrowBeam = 2;
    private const int FirstList = 200;

    /// <summary>Returns the best layout above the floor that a narrow beam finds, if any, and a bound.</summary>
    public static (Solution? Best, long Bound) Beam(
        SheetTask task,
        long floor,
        long work,
        Workspace workspace,
        Action<Solution>? found = null
    )
    {
        var nested = new NestedSearch(floor, workspace) { Found = found };
        var beam = new FrameBeam(task, NarrowBeam, nested, workspace);
        var bound = beam.Start();
        nested.Branch(new Node(bound, bound, BeamNode.Root(task.Group, task.FrameIndex)));
        nested.Run(beam.Expand, work);
        return (nested.Best.Score > floor ? nested.Best : null, bound);
    }

    /// <summary>As <see cref="Beam"/>, and then by branch and price. The bound is at least the floor.</summary>
    public static (Solution? Best, long Bound) Exact(SheetTask task, long floor, long work, Workspace workspace)
    {
        var (best, bound) = Beam(task, floor, 0, workspace);
        var nested = new NestedSearch(best?.Score ?? floor, workspace);
        if (bound <= nested.Best.Score)
        {
            return (best, nested.Best.Score);
        }

        var tree = new FrameTree(task, nested, workspace, FirstList);
        nested.Branch(new Node(bound, bound, TreeNode.Root(task.Group, task.FrameIndex)));
        bound = nested.Run(node => nested.GiveUp(tree.Expand(node) ?? long.MinValue), work);
        return (nested.Best.Patterns.Length > 0 ? nested.Best : best, bound);
    }
}
