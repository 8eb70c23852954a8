using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Rebuilding;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Rebuilds the best plan at the same cost, a few sheets at a time, for fewer cuts or a larger offcut.
/// </summary>
internal sealed class CutSaver(Workbench bench, Preference prefer, Random random)
{
    public void Run(Func<bool> isLate)
    {
        var parts = bench.Task.Demand.Sum();
        var steps =
            prefer == Preference.Balance
                ? Math.Min(Saving.MostSteps, Saving.StepsPerPart * parts)
                : Math.Min(Saving.MostStepsAsked, Saving.StepsPerPartAsked * parts);
        var end = bench.Workspace.Work + steps;
        for (var round = 0; round < Saving.MostRounds && bench.Shared is { Sheets: > 0 } plan; round++)
        {
            // Slivers are worth as long again.
            if (
                bench.Workspace.Work >= end + (plan.Layouts.Keys.Any(HasSlivers) ? steps : 0)
                || (round > 0 && isLate())
            )
            {
                return;
            }

            Round(plan, steps);
            bench.Workspace.Poll();
        }
    }

    private void Round(PlanDraft plan, long allSteps)
    {
        var layouts = plan.Layouts.ToArray();
        random.Shuffle(layouts);
        if (
            random.Happens(Saving.ShareOnSlivers)
            && Array.FindIndex(layouts, entry => HasSlivers(entry.Key)) is var worst and > 0
        )
        {
            (layouts[0], layouts[worst]) = (layouts[worst], layouts[0]);
        }

        // Layouts that repeat alike are rebuilt as one sheet each, and so go on repeating, unless cuts matter more.
        var mayPart =
            prefer == Preference.Cuts
            || (prefer == Preference.Balance && HasSlivers(layouts[0].Key) && random.Happens(Saving.ShareOnSlivers));
        var times = mayPart && layouts[0].Value <= Saving.MostApart ? 1 : layouts[0].Value;
        var freed = new PlanDraft(bench.Task);
        var kept = new PlanDraft(bench.Task);
        var parts = 0;
        foreach (var (layout, count) in layouts)
        {
            var isAlike = mayPart ? count >= times : count == times;
            var sheets =
                isAlike && parts < Saving.PartsFreed && layout.Tree.Parts <= RebuildTuning.MostOnSheet
                    ? Math.Min(count / times, Saving.MostApart)
                    : 0;
            freed.Cut(layout, sheets);
            kept.Cut(layout, count - (sheets * times));
            parts += sheets * layout.Tree.Parts;
        }

        if (parts > 0 && Polish(freed, Math.Min(allSteps, Saving.RoundStepsPerPart * parts)) is { } polished)
        {
            bench.Offer(kept.Then(PlanDraft.Of(bench.Task, polished.Select(layout => layout with { Count = times }))));
        }
    }

    private bool HasSlivers(CostedLayout layout) => bench.Task.Frames[layout.Frame].WorkOf(layout.Tree).Slivers > 0;

    /// <summary>The same parts on no other sheets than these.</summary>
    private ScaledLayout[]? Polish(PlanDraft freed, long steps)
    {
        var all = bench.Task;
        var task = all with
        {
            Demand = [.. all.Demand.Select((copies, part) => copies - freed.Rest.Demand[part])],
            Stock = [.. all.Stock.Select((count, sheet) => count - freed.Rest.Stock[sheet])],
        };
        var aim = prefer switch
        {
            Preference.Offcut => new Aim(freed.Cost, Saving.Heat, Saving.CutCharge / Saving.Leaning, Saving.Gathering),
            Preference.Balance => new Aim(freed.Cost, Saving.Heat, Saving.CutCharge, Saving.Gathering),
            _ => new Aim(freed.Cost, Saving.Heat, Saving.CutCharge, Saving.Gathering / Saving.Leaning),
        };
        return new OrderAnnealer(task, freed.ToLayouts(), aim, random).Polish(steps, bench.Workspace);
    }
}
