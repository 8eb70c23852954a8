using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Rebuilding;
using BrokerCutting.Searches.Seam;
using static BrokerCutting.Searches.Stages.StageTuning;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// The heuristics for one frame in more than two stages. Rebuilding is strong where a sheet holds few parts, and the
/// program over strips where it holds many. Each feeds the other.
/// </summary>
internal sealed class Reshaping(SheetTask task, ISearchHost host, Workspace workspace)
{
    private readonly StripMix mix = new(task, workspace);

    /// <summary>Rebuilding is owed this much more work than the program.</summary>
    private double credit;

    /// <summary>The layout that either has last ended with.</summary>
    private CutTree<Shape>? latest;

    private CutTree<Shape>? Shared =>
        host.Best.Layouts is [var layout] && layout.Material == task.Material && layout.Frame == task.FrameIndex
            ? layout.Tree
            : null;

    public void Step(Random random)
    {
        var before = workspace.Work;
        if (credit >= 0)
        {
            Rebuild(random);
            credit -= (workspace.Work - before + 1) * (1 - RebuildShare);
        }
        else
        {
            Mix(random);
            credit += (workspace.Work - before + 1) * RebuildShare;
        }
    }

    private void Rebuild(Random random)
    {
        var start = random.Happens(ShareFromBest) ? Shared ?? latest : latest ?? Shared;
        var parts = start?.Parts ?? 0;
        if (parts > RebuildTuning.MostOnSheet)
        {
            return;
        }

        var annealer = new SheetAnnealer(task, start, random);
        var heat = Heat * Math.Pow(HeatSpread, random.NextDouble()) / Math.Max(parts, 1);
        Offer(annealer.Run(host.Best.Score, (int)Math.Min(MostSteps, StepsPerPart * (parts + 1)), heat, workspace));
        latest = annealer.Tree;
        mix.Add(latest);
    }

    private void Mix(Random random)
    {
        if (Shared is { } shared)
        {
            mix.Add(shared);
        }

        if (mix.Dive(random) is { } plan)
        {
            Offer(plan);
            latest = plan.Layouts[0].Tree;
        }

        Offer(mix.Combine(host.Best.Score));
    }

    private void Offer(ScaledPlan? plan)
    {
        if (plan is not null)
        {
            host.Offer(plan);
        }
    }
}
