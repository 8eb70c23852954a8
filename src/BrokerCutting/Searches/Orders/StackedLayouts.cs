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
        task.IsDeep && task.Frames.Length <= Stacking.MostFrames && 2 * task.Types <= StackTuning.MostShapes;

    /// <summary>Some layouts that are worth more than the hurdle at the prices, best first.</summary>
    public static List<CostedLayout> Above(double hurdle, OrderTask task, int frame, long[] prices, Workspace workspace)
    {
        if (StackTask.Of(task.Parts.Coarse(frame), prices, task.Demand) is not { } stacks)
        {
            return [];
        }

        var beam = new StripBeam(stacks, [new Guide(stacks, new long[prices.Length], workspace)], [], workspace)
        {
            Nodes = Stacking.Nodes,
            Widths = Stacking.Widths,
            Layouts = Programs.MostCompanions,
        };
        return beam.Run(aim: stacks.ToWorth((long)Math.Max(0, hurdle) + 1))
            .ConvertAll(tree => new CostedLayout(task, frame, tree))
            .FindAll(layout => layout.Counts.Worth(prices) > hurdle);
    }
}
