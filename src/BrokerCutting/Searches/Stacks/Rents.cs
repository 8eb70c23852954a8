using BrokerCutting.Searches.Hosting;

namespace BrokerCutting.Searches.Stacks;

/// <summary>
/// Looks for the rents that make a <see cref="Guide"/>'s bound least, by the subgradient method. After each round, a
/// part that the guide's layout uses beyond its demand pays more, and one that it spares pays less. Rents move by the
/// part's area, and as far as would close the gap to the best layout known.
/// </summary>
internal sealed class Rents(StackTask task, Workspace workspace)
{
    private long[] next = Surplus(task);
    private long leastBound = long.MaxValue;
    private double pace = 1;

    /// <summary>Whether further rounds would change nothing.</summary>
    public bool IsSettled { get; private set; }

    /// <summary>Makes a guide with the present rents, and moves them.</summary>
    /// <param name="known">The worth of a real layout.</param>
    public Guide Round(long known)
    {
        var guide = new Guide(task, next, workspace);
        pace *= guide.Bound < leastBound ? 1 : StackTuning.Slowing;
        leastBound = Math.Min(leastBound, guide.Bound);
        next = Move(guide, gap: Math.Max(0, leastBound - known));
        IsSettled = next.AsSpan().SequenceEqual(guide.Rents);
        return guide;
    }

    private long[] Move(Guide guide, long gap)
    {
        var usage = guide.Usage();
        var excesses = new double[usage.Length];
        double squares = 0;
        for (var part = 0; part < usage.Length; part++)
        {
            var excess = (usage[part] - task.Demand[part]) * Area(part);
            excesses[part] = excess > 0 || guide.Rents[part] > 0 ? excess : 0;
            squares += excesses[part] * excesses[part];
        }

        var step = squares > 0 ? pace * gap / squares : 0;
        var rents = new long[usage.Length];
        for (var part = 0; part < rents.Length; part++)
        {
            var rent = guide.Rents[part] + (step * excesses[part] * Area(part));
            rents[part] = (long)Math.Clamp(rent, 0, task.Worths[part]);
        }

        return rents;
    }

    /// <summary>
    /// The first rents: what each part is worth above the critical density. They give the area's bound.
    /// </summary>
    private static long[] Surplus(StackTask task)
    {
        var density = task.Frame.CriticalDensity(task.Worths, task.Demand);
        var rents = new long[task.Worths.Length];
        for (var part = 0; density > 0 && part < rents.Length; part++)
        {
            rents[part] = (long)Math.Max(0, task.Worths[part] - (density * task.Frame.AreaOf(part)));
        }

        return rents;
    }

    private double Area(int part) => task.Frame.AreaOf(part);
}
