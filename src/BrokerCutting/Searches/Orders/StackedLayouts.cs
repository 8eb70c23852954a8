using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Stacks;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Three-staged layouts for an order, from a short <see cref="StripBeam"/> without rents. They take about ten times as
/// long as two-staged ones, and are far better where a sheet holds many parts.
/// </summary>
internal static class StackedLayouts
{
    public static bool Suits(OrderTask task) =>
        task.IsDeep
        && !task.Frames[0].Rules.HasExactStacks
        && task.Frames.Length <= Stacking.MostFrames
        && 2 * task.Types <= StackTuning.MostShapes;

    /// <summary>A valuable layout, if any part fits.</summary>
    public static CostedLayout? Best(OrderTask task, int frame, long[] values, Workspace workspace) =>
        Find(task, frame, values, least: 1, count: 1, workspace).FirstOrDefault();

    /// <summary>
    /// Some layouts that are worth more than a sheet's hurdle at the prices, best first. Those of a roll differ in
    /// cost, and so may fall short of theirs.
    /// </summary>
    public static List<CostedLayout> Above(
        double hurdle,
        OrderTask task,
        int frame,
        long[] prices,
        Workspace workspace
    ) => Find(task, frame, prices, least: (long)Math.Max(0, hurdle) + 1, Programs.MostCompanions, workspace);

    private static List<CostedLayout> Find(
        OrderTask task,
        int frame,
        long[] prices,
        long least,
        int count,
        Workspace workspace
    )
    {
        if (StackTask.Of(task.Parts.Coarse(frame), prices, task.Demand)?.ForLayouts() is not { } stacks)
        {
            return [];
        }

        if (task.Frames[frame].IsRoll)
        {
            return RollStrips.Stacked(task, frame, stacks, prices, workspace);
        }

        var beam = new StripBeam(stacks, [new Guide(stacks, new long[prices.Length], workspace)], [], workspace)
        {
            Nodes = count == 1 ? Stacking.NodesForOne : Stacking.NodesForSeveral,
            Widths = Stacking.Widths,
            Work = Stacking.BeamWork,
            Layouts = count,
        };
        return beam.Run(aim: stacks.ToWorth(least))
            .Select(tree => CostedLayout.Of(task, frame, tree))
            .OfType<CostedLayout>()
            .Where(layout => layout.Counts.Worth(prices) >= least)
            .ToList();
    }
}
