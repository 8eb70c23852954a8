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

    /// <summary>Rows are found on a grid of up to so many steps, with sizes rounded down.</summary>
    private const int MostSteps = 1000;

    private const int MostSlices = 4;
    private const int Thresholds = 10;
    private const int PairsTried = 3;

    public static long Of(OrderTask task, long known)
    {
        var frames = task.SheetsInStock.ToList();
        if (frames.Count == 0 || task.Types > MostTypes || task.Types * frames.Count > MostEntries)
        {
            return known;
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

    /// <summary>
    /// Scales that count whole slices of the longest side, and scales that drop small sizes and fill up large ones.
    /// </summary>
    private static List<Scale> Scales(Shape[] shapes, int[] demand, Func<Shape, int> sizeOf, List<int> sides)
    {
        long side = sides.Max();
        var step = 1 + ((int)side / MostSteps);
        var functions = new List<Func<long, long>>();
        foreach (var slices in Enumerable.Range(2, MostSlices))
        {
            functions.Add(size => (slices * size - 1) / side);
        }

        foreach (var share in Enumerable.Range(0, Thresholds))
        {
            var least = side * share / (2 * Thresholds);
            functions.Add(size =>
                size > side - least ? side
                : size < least ? 0
                : size
            );
        }

        return functions.ConvertAll(function =>
        {
            var measures = Array.ConvertAll(shapes, shape => function(sizeOf(shape)));
            var rows = BestRows(shapes, demand, shape => sizeOf(shape) / step, measures, (int)side / step);
            return new Scale(measures, [.. sides.Select(each => rows[each / step])]);
        });
    }

    /// <summary>
    /// For each room, the most that a row of parts measures. Both shapes of a part count as in full demand.
    /// </summary>
    private static long[] BestRows(Shape[] shapes, int[] demand, Func<Shape, int> sizeOf, long[] measures, int room)
    {
        var best = new long[room + 1];
        for (var index = 0; index < shapes.Length; index++)
        {
            var size = sizeOf(shapes[index]);
            var copies =
                measures[index] == 0 ? 0 : Math.Min(demand[shapes[index].Part], size == 0 ? int.MaxValue : room / size);
            for (var lot = 1; copies > 0; lot *= 2)
            {
                var taken = Math.Min(lot, copies);
                copies -= taken;
                for (var used = room; used >= taken * size; used--)
                {
                    best[used] = Math.Max(best[used], best[used - (taken * size)] + (taken * measures[index]));
                }
            }
        }

        return best;
    }

    /// <summary>What each shape measures, and the most that a row does on each sheet.</summary>
    private sealed record Scale(long[] Shapes, long[] Rows);

    private sealed record Pair(Scale Along, Scale Across)
    {
        public long Area(int shape) => Along.Shapes[shape] * Across.Shapes[shape];

        public long Ceiling(int sheet) =>
            (long)Int128.Min(long.MaxValue, Math.BigMul(Along.Rows[sheet], Across.Rows[sheet]));
    }
}
