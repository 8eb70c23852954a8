using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// A bound on an order's cost that holds for any stages, by the conservative scales of Fekete and Schepers. Measure
/// lengths and widths on any two scales. If no row of parts that fits a sheet measures more than U along it and V
/// across it, then the parts on that sheet have a measured area of at most U·V.
/// </summary>
internal static class ScaleBound
{
    /// <summary>
    /// Beyond so many part types, or so many times the sheets, area alone must do, since this does not poll.
    /// </summary>
    private const int MostTypes = 500;
    private const int MostEntries = 20_000;

    private const int PairsTried = 3;

    public static long Of(OrderTask task, long known)
    {
        var frames = task.SheetsInStock.ToList();
        if (frames.Count == 0 || task.Types > MostTypes || task.Types * frames.Count > MostEntries)
        {
            return known;
        }

        if (task.HasRolls)
        {
            return Math.Max(known, RollBound.Of(task));
        }

        // The first frame of every sheet has the same direction, and so the same shapes.
        var sizes = frames[0].Shapes;
        var shapes = Array.FindAll(sizes.ByWidth, shape =>
            task.Demand[shape.Part] > 0 && frames.Exists(frame => frame.Fits(shape))
        );
        var along = Scales(shapes, task.Demand, sizes.Length, frames.ConvertAll(frame => frame.Length));
        var across = Scales(shapes, task.Demand, sizes.Width, frames.ConvertAll(frame => frame.Width));
        var pairs = along.SelectMany(length => across.Select(width => new Pair(length, width)));
        foreach (var pair in pairs.OrderByDescending(Promise).Take(PairsTried))
        {
            var bound = CoverBound.Of(task, Prices(pair), frame =>
                pair.Ceiling(frames.FindIndex(first => first.Stock == task.Frames[frame].Stock))
            );
            known = Math.Max(known, bound);
        }

        return known;

        long[] Prices(Pair pair)
        {
            var prices = Array.ConvertAll(task.Demand, copies => copies > 0 ? long.MaxValue : 0);
            for (var index = 0; index < shapes.Length; index++)
            {
                prices[shapes[index].Part] = Math.Min(prices[shapes[index].Part], pair.Area(index));
            }

            return prices;
        }

        double Promise(Pair pair)
        {
            var prices = Prices(pair);
            var cheapest = Enumerable
                .Range(0, frames.Count)
                .Min(frame => task.Costs[frames[frame].Stock] / (pair.Ceiling(frame) + 1e-9));
            return cheapest * Enumerable.Range(0, prices.Length).Sum(part => (double)prices[part] * task.Demand[part]);
        }
    }

    private static List<Scale> Scales(Shape[] shapes, int[] demand, Func<Shape, int> sizeOf, List<int> sides) =>
        ConservativeScales
            .For(sides.Max())
            .ConvertAll(function =>
            {
                var measures = Array.ConvertAll(shapes, shape => function(sizeOf(shape)));
                return new Scale(measures, ConservativeScales.BestRows(shapes, demand, sizeOf, measures, sides));
            });

    /// <summary>What each shape measures, and the most that a row does on each sheet.</summary>
    private sealed record Scale(long[] Shapes, long[] Rows);

    private sealed record Pair(Scale Along, Scale Across)
    {
        public long Area(int shape) => Along.Shapes[shape] * Across.Shapes[shape];

        public long Ceiling(int sheet) =>
            (long)Int128.Min(long.MaxValue, Math.BigMul(Along.Rows[sheet], Across.Rows[sheet]));
    }
}
