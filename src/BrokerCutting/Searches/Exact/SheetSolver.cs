using BrokerCutting.Scaling;
using BrokerCutting.Searches.Beam;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Searches.Exact;

/// <summary>The two single-sheet searches on a budget, as steps of a larger search.</summary>
internal static class SheetSolver
{
    /// <summary>The best plan above the floor that a narrow beam finds, if any.</summary>
    public static ScaledPlan? Beam(SheetTask task, long floor, long work, Workspace workspace)
    {
        ScaledPlan? best = null;
        Beam(task, floor, work, workspace, plan => best = plan);
        return best;
    }

    /// <summary>Offers each better plan as a narrow beam finds it, and returns a bound.</summary>
    public static long Beam(SheetTask task, long floor, long work, Workspace workspace, Action<ScaledPlan> offer)
    {
        var nested = new NestedSearch(floor, workspace) { Found = offer };
        var beam = new FrameBeam(task, ExactTuning.BeamWidth, nested, workspace);
        var bound = beam.Start();
        nested.Branch(new Node(bound, bound, BeamNode.Root(task.Material, task.FrameIndex)));
        nested.Run(beam.Expand, work);
        return bound;
    }

    /// <summary>By the beam, and then by branch and price. The bound is at least the floor.</summary>
    public static (ScaledPlan? Best, long Bound) Exact(SheetTask task, long floor, long work, Workspace workspace)
    {
        // With no work to spend, the beam makes only its first plans and its bound.
        ScaledPlan? best = null;
        var bound = Beam(task, floor, work: 0, workspace, plan => best = plan);
        var nested = new NestedSearch(best?.Score ?? floor, workspace);
        if (bound <= nested.Best.Score)
        {
            return (best, nested.Best.Score);
        }

        var tree = new FrameTree(task, nested, workspace, ExactTuning.Listing.FirstNestedList);
        nested.Branch(new Node(bound, bound, ExactNode.Tree.Whole(task.Material, task.FrameIndex).Encode()));
        bound = nested.Run(node => nested.GiveUp(tree.Expand(node) ?? long.MinValue), work);
        return (nested.Best.Layouts.Length > 0 ? nested.Best : best, bound);
    }
}
