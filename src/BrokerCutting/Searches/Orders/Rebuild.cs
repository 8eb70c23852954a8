using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Rebuilding;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Tries to cut some sheets' parts from cheaper stock, by ruin and recreate. On a small order those are all its sheets.
/// The layouts met go to the pool.
/// </summary>
/// <remarks>
/// Rebuilding is many times quicker without defects. So on flawed stock, some attempts are blind to them until all
/// parts are in, and then go on from what <see cref="FlawMatching"/> makes of that.
/// </remarks>
internal sealed class Rebuild(Workbench bench) : IImprovement
{
    private Attempt? attempt;

    public int Weight =>
        bench.Current.Layouts.Count < bench.Current.Sheets * Rebuilds.LeastVariety ? 1
        : bench.Task.IsDeep ? Rebuilds.Weight
        : Rebuilds.WeightInTwoStages;

    public PlanDraft? Try(long bound, Random random)
    {
        if (attempt is null || attempt.Cost != bench.Cost || attempt.Annealer.Steps >= attempt.Steps)
        {
            attempt = Begin(random);
        }

        if (attempt is not var (kept, annealer, parts, _))
        {
            return null;
        }

        var steps = Math.Min(Rebuilds.MostSteps, Rebuilds.StepsPerPart * parts);
        if (attempt.IsBlind)
        {
            annealer.Complete(steps, bench.Workspace);
            attempt = annealer.IsComplete ? OnRealSheets(attempt, random) : attempt;
            return attempt.IsBlind ? null : Try(bound, random);
        }

        for (var round = 0; round < Rebuilds.Samples; round++)
        {
            annealer.Complete(steps / Rebuilds.Samples, bench.Workspace);
            bench.Remember(PlanDraft.Of(bench.Task, annealer.Layouts).Layouts.Keys);
        }

        var plan = new PlanDraft(bench.Task).Then(kept).Then(PlanDraft.Of(bench.Task, annealer.Layouts));
        if (plan.Rest.IsDone)
        {
            attempt = null;
            return plan;
        }

        // What stays loose may fit a cheaper sheet, or leave more of its sheet free.
        return plan.Then(Sequential.FirstFit(plan.Rest, bench.Workspace));
    }

    private Attempt? Begin(Random random)
    {
        var current = bench.Current;
        var perSheet = 1 + (bench.Task.Demand.Sum() / Math.Max(1, current.Sheets));
        var parts = random.Next(Rebuilds.PartsFreed);
        var kept = bench.Free(
            Math.Clamp(parts / perSheet, Rebuilds.LeastSheets, Rebuilds.MostSheets),
            random,
            mostTypes: int.MaxValue
        );
        var freed = current.Without(kept);
        if (perSheet > RebuildTuning.MostOnSheet || kept.Rest.Demand.Sum() > Rebuilds.MostParts)
        {
            return null;
        }

        // A plan that is short of stock may use all there is.
        var budget = current.Rest.IsDone ? freed.Cost - 1 : long.MaxValue;
        var start = new PlanDraft(kept.Rest);
        foreach (var (layout, count) in freed.Layouts.OrderByDescending(entry => entry.Key.Fill))
        {
            start.Cut(layout, layout.Cost == 0 ? count : (int)Math.Min(count, (budget - start.Cost) / layout.Cost));
        }

        var aim = new Aim(budget, Rebuilds.Heat, CutCharge: 0, Rebuilds.Gathering);
        var isBlind = FlawMatching.Suits(kept.Rest) && random.Happens(Rebuilds.ShareBlind);
        var annealer = new OrderAnnealer(
            isBlind ? FlawMatching.WithoutFlaws(kept.Rest) : kept.Rest,
            start.ToLayouts(),
            aim,
            random
        );
        return new Attempt(kept, annealer, kept.Rest.Demand.Sum(), bench.Cost) { Aim = aim, IsBlind = isBlind };
    }

    private Attempt OnRealSheets(Attempt blind, Random random)
    {
        var dealt = FlawMatching.Deal(blind.Kept.Rest, blind.Annealer.Layouts, bench.Workspace.Poll, random);
        return blind with
        {
            Annealer = new OrderAnnealer(blind.Kept.Rest, dealt.ToLayouts(), blind.Aim, random),
            IsBlind = false,
        };
    }

    /// <summary>The sheets that stay as they are, the rebuilding of the others' parts, and the cost to beat.</summary>
    private sealed record Attempt(PlanDraft Kept, OrderAnnealer Annealer, int Parts, long Cost)
    {
        public required Aim Aim { get; init; }

        /// <summary>Whether it takes no notice of defects yet.</summary>
        public required bool IsBlind { get; init; }

        public long Steps => Rebuilds.StepsPerPartBeforeRestart * Parts;
    }
}
