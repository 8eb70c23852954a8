using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// A bound on an order with rolls that holds for any stages and either first cut. Spread each part's price evenly over
/// its length. A line across the roll meets parts whose widths fit the roll, so no step of the roll earns more than the
/// best such row does. The prices are the parts' lengths times their widths on a conservative scale.
/// </summary>
internal static class RollBound
{
    public static long Of(OrderTask task)
    {
        var rolls = task.AllFramesInStock.Select(frame => task.Frames[frame]).Where(frame => frame.IsRoll).ToList();
        if (rolls is [])
        {
            return 0;
        }

        var bound = LongestPart(task);
        foreach (var scale in ConservativeScales.For(rolls.Max(roll => roll.SizeAcrossRoll)))
        {
            var prices = Least(task, rolls, (roll, shape) => Along(roll, shape) * scale(Across(roll, shape)));
            bound = Math.Max(
                bound,
                CoverBound.Of(task, prices, frame =>
                    task.Frames[frame].IsRoll
                        ? Ceiling(task.Frames[frame], prices, task.Demand)
                        : task.Frames[frame].AreaBound(prices, task.Demand)
                )
            );
        }

        return bound;
    }

    /// <summary>No <see cref="CoverBound.RollSteps"/> steps of the roll are worth more at the prices.</summary>
    public static long Ceiling(Frame roll, long[] prices, int[] demand)
    {
        var shapes = Array.FindAll(roll.Shapes.ByWidth, roll.Fits);
        var earnings = Array.ConvertAll(shapes, shape =>
            (long)(
                (Math.BigMul(prices[shape.Part], CoverBound.RollSteps) + Along(roll, shape) - 1) / Along(roll, shape)
            )
        );
        return ConservativeScales.BestRows(
            shapes,
            demand,
            shape => Across(roll, shape),
            earnings,
            [roll.SizeAcrossRoll]
        )[0];
    }

    private static int Along(Frame roll, Shape shape) =>
        roll.Vertical ? roll.Shapes.Width(shape) : roll.Shapes.Length(shape);

    private static int Across(Frame roll, Shape shape) =>
        roll.Vertical ? roll.Shapes.Length(shape) : roll.Shapes.Width(shape);

    /// <summary>No plan costs less than the dearest part does on its own.</summary>
    private static long LongestPart(OrderTask task)
    {
        var frames = task.AllFramesInStock.Select(frame => task.Frames[frame]).ToList();
        var costs = Least(task, frames, (frame, shape) =>
            task.Costs[frame.Stock] * (frame.IsRoll ? Along(frame, shape) : 1)
        );
        return costs.Max() + task.LeastSetup;
    }

    /// <summary>
    /// For each part that is wanted, the least of some measure over all ways to cut it; 0 if there is none.
    /// </summary>
    private static long[] Least(OrderTask task, List<Frame> frames, Func<Frame, Shape, long> measure)
    {
        var least = new long?[task.Demand.Length];
        foreach (var frame in frames)
        {
            foreach (var shape in frame.Shapes.ByWidth.Where(shape => task.Demand[shape.Part] > 0 && frame.Fits(shape)))
            {
                least[shape.Part] = Math.Min(least[shape.Part] ?? long.MaxValue, measure(frame, shape));
            }
        }

        return Array.ConvertAll(least, known => known ?? 0);
    }
}
