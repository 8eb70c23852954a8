using BrokerCutting.Scaling;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Sets;

/// <summary>What a tree yields, as the copies of each part, in the parts' order.</summary>
internal static class PartCounts
{
    public static Term[] Of(CutTree<Shape> tree)
    {
        var runs = new List<Term>();
        tree.VisitParts((shape, copies) => runs.Add(new Term(shape.Part, copies)));
        runs.Sort((a, b) => a.Index - b.Index);
        var counts = new List<Term>(runs.Count);
        foreach (var run in runs)
        {
            if (counts is [.., var last] && last.Index == run.Index)
            {
                counts[^1] = last with { Value = last.Value + run.Value };
            }
            else
            {
                counts.Add(run);
            }
        }

        return [.. counts];
    }

    /// <summary>The same for a set that lists each copy.</summary>
    public static Term[] Of(int[] set) =>
        [.. set.Order().GroupBy(part => part, (part, copies) => new Term(part, copies.Count()))];

    public static long Worth(this Term[] counts, long[] values)
    {
        long worth = 0;
        foreach (var (part, copies) in counts)
        {
            worth += values[part] * copies;
        }

        return worth;
    }

    /// <summary>How often they can be cut without exceeding the demand.</summary>
    public static int Repeats(this Term[] counts, int[] demand)
    {
        var repeats = int.MaxValue;
        foreach (var (part, copies) in counts)
        {
            repeats = Math.Min(repeats, demand[part] / copies);
        }

        return repeats;
    }

    /// <summary>Adds them, so many times, to the copies of each part.</summary>
    public static void AddTo(this Term[] counts, int[] copies, int times)
    {
        foreach (var (part, count) in counts)
        {
            copies[part] += count * times;
        }
    }

    public static int Hash(this Term[] counts, int seed)
    {
        foreach (var (part, copies) in counts)
        {
            seed = (((seed * 31) + part) * 31) + copies;
        }

        return seed;
    }
}
