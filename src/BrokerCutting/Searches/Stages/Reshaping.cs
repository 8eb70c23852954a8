using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Rebuilding;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Stacks;
using static BrokerCutting.Searches.Stages.StageTuning;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// The heuristics for one frame in more than two stages. Rebuilding is strong where a sheet holds few parts, and
/// restacking where it holds many. Each feeds the other, and the strips of both are mixed.
/// </summary>
internal sealed class Reshaping(SheetTask task, ISearchHost host, Workspace workspace)
{
    private readonly StripMix mix = new(task, workspace);
    private readonly Restacking? restacking = Restacking.For(task, workspace);
    private readonly double rebuildShare =
        task.Frame.Rules.HasObstacles ? RebuildShareAmongObstacles
        : task.Frame.Stages == StackTask.Stages ? RebuildShareInThree
        : RebuildShare;

    /// <summary>Rebuilding is owed this much more work than restacking.</summary>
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
        var start = random.Happens(ShareFromBest) ? Shared ?? latest : latest ?? Shared;
        if (credit >= 0 && !(start?.Parts > RebuildTuning.MostOnSheet))
        {
            Rebuild(
                task.Frame.Rules.HasObstacles && random.Happens(ShareAfresh) ? null : start,
                start?.Parts ?? 0,
                random
            );
            credit -= (workspace.Work - before + 1) * (1 - rebuildShare);
        }
        else
        {
            Restack(random);
            Mix();
            credit = Math.Min(credit, 0) + ((workspace.Work - before + 1) * rebuildShare);
        }
    }

    private void Rebuild(CutTree<Shape>? start, int parts, Random random)
    {
        var annealer = new SheetAnnealer(task, start, random);
        var heat = Heat * Math.Pow(HeatSpread, random.NextDouble()) / Math.Max(parts, 1);
        var steps = (parts + 1) * (task.Frame.Rules.HasObstacles ? StepsPerPartAmongObstacles : StepsPerPart);
        Offer(annealer.Run(host.Best.Score, (int)Math.Min(MostSteps, steps), heat, workspace));
        latest = annealer.Tree;
        mix.Add(latest.Children);
    }

    private void Restack(Random random)
    {
        if (restacking is null)
        {
            return;
        }

        var start = random.Happens(Stacking.ShareFromBest) ? Shared : latest;
        var (layout, strips) = restacking.Run(start, host.Best.Score, random);
        mix.Add(strips.Select(strip => strip.Tree));
        if (layout.Children.Length > 0 && Settler.Settle(task.Frame, layout) is { } settled)
        {
            Offer(task.ToPlan(PartCounts.Of(settled).Worth(task.Values), settled));
            latest = settled;
        }
    }

    private void Mix()
    {
        mix.Add(Shared?.Children ?? []);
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
