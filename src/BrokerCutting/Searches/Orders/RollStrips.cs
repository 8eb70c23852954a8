using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Stacks;
using BrokerCutting.Searches.Stages;
using BrokerCutting.Searches.Strips;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Layouts across a roll. Each is one strip that costs its width, so the best is the one that is worth most for a unit
/// of that.
/// </summary>
internal static class RollStrips
{
    /// <summary>The best strip of two stages that one knapsack pass finds, if any part fits.</summary>
    public static CostedLayout? Best(OrderTask task, int frame, long[] values, int[] demand, Workspace workspace)
    {
        var strips = Generate(task.RoughlyOnSheet(frame, values, demand), workspace).Strips;
        var densest = Enumerable
            .Range(0, strips.Count)
            .Reverse()
            .OrderByDescending(strip => (double)strips.Value(strip) / strips.Width(strip))
            .Take(task.Frames[frame].Rules.HasObstacles ? Rolls.StripsSettled : 1);
        return DensestFirst(
                densest.Select(strip =>
                    CostedLayout.Of(
                        task,
                        frame,
                        Runs.ToTree([
                            [.. strips[strip]],
                        ])
                    )
                ),
                values
            )
            .FirstOrDefault();
    }

    /// <summary>Some good strips of three stages, best first.</summary>
    public static List<CostedLayout> Stacked(
        OrderTask task,
        int frame,
        StackTask stacks,
        long[] values,
        Workspace workspace
    )
    {
        var guide = new Guide(stacks, new long[values.Length], workspace);
        var strips = guide
            .Densest(Rolls.WidthsStacked)
            .Select(width => StripStacker.Make(stacks, width, guide.Prices, workspace));
        return DensestFirst(
            strips.OfType<DeepStrip>().Select(strip => CostedLayout.Of(task, frame, new CutTree<Shape>([strip.Tree]))),
            values
        );
    }

    /// <summary>
    /// The ceiling that <see cref="CoverBound"/> takes for the frame, and a strip that comes close to it.
    /// </summary>
    public static (CostedLayout? Best, long Ceiling) PriceExactly(
        OrderTask task,
        int frame,
        long[] prices,
        int[] demand,
        Workspace workspace
    )
    {
        var roll = task.Frames[frame];
        var generator = roll is { Vertical: true, Stages: 2 }
            ? Generate(task.OnSheet(frame, prices, demand), workspace)
            : null;
        if (generator is not { IsExact: true, Strips: { Count: > 0 } strips })
        {
            return (null, RollBound.Ceiling(roll, prices, demand));
        }

        var densest = Enumerable.Range(0, strips.Count).MaxBy(CeilingOf);
        return (
            CostedLayout.Of(
                task,
                frame,
                Runs.ToTree([
                    [.. strips[densest]],
                ])
            ),
            CeilingOf(densest)
        );

        long CeilingOf(int strip) =>
            ((strips.Value(strip) * CoverBound.RollSteps) + strips.Width(strip) - 1) / strips.Width(strip);
    }

    private static StripGenerator Generate(SheetTask sheet, Workspace workspace)
    {
        var generator = new StripGenerator(sheet.Frame, sheet.Values, workspace.Sweep);
        generator.Generate(sheet.Frame.Width, sheet.Demand);
        workspace.Poll();
        return generator;
    }

    private static List<CostedLayout> DensestFirst(IEnumerable<CostedLayout?> strips, long[] values) =>
        [
            .. strips
                .OfType<CostedLayout>()
                .OrderByDescending(strip => strip.Counts.Worth(values) * strip.Fill / strip.Area),
        ];
}
