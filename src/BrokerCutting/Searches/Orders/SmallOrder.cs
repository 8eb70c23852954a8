using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Sets;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Settles an order of about a dozen parts outright, in any number of stages. It packs every subset of the parts on
/// every sheet, and finds the cheapest way to cut each subset, taking in the stock one sheet at a time. Where the stock
/// runs short, the best plan is then one of those for a smaller subset. It knows neither the saw's rules nor defects,
/// so with those its score is only a bound, and its plan may lose parts.
/// </summary>
internal sealed class SmallOrder
{
    private const int SplitsPerPoll = 4000;

    private readonly Workbench bench;
    private readonly OrderTask task;
    private readonly SetPacker packer;
    private readonly Subsets subsets = new();
    private readonly int[][] sets;

    /// <summary>The cheapest way to cut each subset from the sheets so far, if there is one.</summary>
    private readonly Way?[] ways;
    private readonly WorkMeter splits;

    private SmallOrder(Workbench bench)
    {
        this.bench = bench;
        task = bench.Task;
        splits = new WorkMeter(bench.Workspace.Poll, SplitsPerPoll);
        packer = new SetPacker(task.Frames, bench.Workspace.Poll);
        subsets.Load([.. task.Demand.SelectMany((copies, part) => Enumerable.Repeat(part, copies))]);
        sets = [.. Enumerable.Range(0, subsets.Count).Select(subsets.PartsOf)];
        ways = new Way[subsets.Count];
        ways[0] = new Way(Cost: 0, Subset: 0, Frame: 0, Before: null);
    }

    public static bool Suits(OrderTask task) =>
        SetPacker.IsSmall(task.Demand) && task.Frames.Length <= OrderTuning.Proofs.MostFramesOfSmallOrder;

    /// <summary>Gives the bench the best plan and its proof, unless another peer is first.</summary>
    public static void Settle(Workbench bench)
    {
        var order = new SmallOrder(bench);
        foreach (var frame in bench.Task.SheetsInStock)
        {
            order.TakeIn(frame.Stock);
        }

        if (!bench.IsProved)
        {
            var best = order.BestSubset();
            bench.Settle(order.PlanFor(best), order.Score(best));
        }
    }

    private void TakeIn(int stock)
    {
        var frames = new int?[subsets.Count];
        for (var subset = 1; subset < subsets.Count && !bench.IsProved; subset++)
        {
            frames[subset] = packer.FindFrame(sets[subset], stock);
        }

        var sheets = task.Stock[stock];
        while (sheets > 0 && !bench.IsProved && AddSheet(frames, task.Costs[stock]))
        {
            sheets--;
        }
    }

    /// <summary>
    /// Lets each subset use one more sheet. The largest go first, so that none uses it twice. Returns whether any
    /// gains.
    /// </summary>
    private bool AddSheet(int?[] frames, long cost)
    {
        var gains = false;
        for (var subset = subsets.Whole; subset > 0; subset--)
        {
            var within = subsets.Within(subset);
            foreach (var onSheet in within)
            {
                if (
                    frames[onSheet] is { } frame
                    && ways[subset - onSheet] is { } before
                    && !(ways[subset]?.Cost <= before.Cost + cost)
                )
                {
                    ways[subset] = new Way(before.Cost + cost, onSheet, frame, before);
                    gains = true;
                }
            }

            splits.Count(within.Length);
        }

        return gains;
    }

    private int BestSubset() =>
        Enumerable.Range(0, subsets.Count).Where(subset => ways[subset] is not null).MaxBy(Score);

    private PlanDraft PlanFor(int subset)
    {
        var plan = new PlanDraft(task);
        for (var way = ways[subset]; way?.Before is not null; way = way.Before)
        {
            plan.Cut(CostedLayout.Of(task, way.Frame, packer.Pack(sets[way.Subset], way.Frame)), times: 1);
        }

        return plan;
    }

    private long Score(int subset)
    {
        int[] uncut = [.. task.Demand];
        Array.ForEach(sets[subset], part => uncut[part]--);
        return bench.Problem.Score(task.Material, uncut, ways[subset]!.Cost);
    }

    /// <summary>A way to cut some parts: what all its sheets cost, its last sheet, and the way before that.</summary>
    private sealed record Way(long Cost, int Subset, int Frame, Way? Before);
}
