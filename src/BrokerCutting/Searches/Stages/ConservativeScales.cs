using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Stages;

/// <summary>The scales of Fekete and Schepers, and the most that a row of parts can measure on one.</summary>
internal static class ConservativeScales
{
    /// <summary>Rows are found on a grid of up to so many steps, with sizes rounded down.</summary>
    private const int MostSteps = 1000;

    private const int MostSlices = 4;
    private const int Thresholds = 10;

    /// <summary>
    /// Scales that count whole slices of the side, and scales that drop small sizes and fill up large ones.
    /// </summary>
    public static List<Func<long, long>> For(long side)
    {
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

        return functions;
    }

    /// <summary>
    /// For each of some sides, the most that a row of parts measures. Both shapes of a part count as in full demand.
    /// </summary>
    public static long[] BestRows(
        Shape[] shapes,
        int[] demand,
        Func<Shape, int> sizeOf,
        long[] measures,
        List<int> sides
    )
    {
        var step = 1 + (sides.Max() / MostSteps);
        var room = sides.Max() / step;
        var best = new long[room + 1];
        for (var index = 0; index < shapes.Length; index++)
        {
            var size = sizeOf(shapes[index]) / step;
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

        return [.. sides.Select(side => best[side / step])];
    }
}
