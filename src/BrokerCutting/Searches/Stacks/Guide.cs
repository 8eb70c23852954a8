using System.Runtime.CompilerServices;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Strips;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Stacks;

/// <summary>
/// The best three-staged layout for every width, when each part pays a rent and only a stack must keep to the demand.
/// With <c>price = worth − rent</c>:
/// <code>
/// strip(w) = the dearest line of stacks, each of width w
/// rest(w)  = max { strip(v) + rest(w − v) : v ≤ w }
/// </code>
/// A real layout within w is worth its prices and its rents, and so no more than rest(w) + Σ rent(i)·demand(i).
/// </summary>
internal sealed class Guide
{
    private readonly StackTask task;
    private readonly Workspace workspace;
    private readonly List<Band> bands = [];
    private readonly UnboundedKnapsack sheet = new();

    public Guide(StackTask task, long[] rents, Workspace workspace)
    {
        this.task = task;
        this.workspace = workspace;
        Rents = rents;
        Prices = new long[rents.Length];
        for (var part = 0; part < rents.Length; part++)
        {
            Prices[part] = task.Worths[part] - rents[part];
        }

        workspace.Stacks.Fill(task.Frame with { Width = task.WidestStrip }, task.ShortestFirst, Prices, task.Demand);
        Survey(workspace.Stacks);
    }

    public long[] Rents { get; }

    public long[] Prices { get; }

    /// <summary>No three-staged layout of the task is worth more.</summary>
    public long Bound => RentOn(task.Demand) + Rest(task.Frame.Width);

    /// <summary>The most that the prices of a layout within the width add up to.</summary>
    public long Rest(int width) => sheet.Best(width);

    public long RentOn(int[] demand)
    {
        long rent = 0;
        for (var part = 0; part < demand.Length; part++)
        {
            rent += Rents[part] * demand[part];
        }

        return rent;
    }

    /// <summary>
    /// So many widths for a next strip, each with the most that the room can bring if it has such a strip. The best
    /// comes first, and among equals the widest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Band> MostPromising(int room, int count)
    {
        var leaders = new List<Band>(count + 1);
        for (var index = 0; index < bands.Count && bands[index].Width <= room; index++)
        {
            var (width, worth) = bands[index];
            var promise = worth + Rest(room - width);
            var place = leaders.Count;
            while (place > 0 && leaders[place - 1].Worth <= promise)
            {
                place--;
            }

            leaders.Insert(place, new Band(width, promise));
            if (leaders.Count > count)
            {
                leaders.RemoveAt(count);
            }
        }

        return leaders;
    }

    /// <summary>So many widths whose best strip brings most for a unit of width.</summary>
    public List<int> Densest(int count) =>
        [.. bands.OrderByDescending(band => (double)band.Worth / band.Width).Take(count).Select(band => band.Width)];

    /// <summary>The copies of each part in the layout that <see cref="Bound"/> stands for.</summary>
    public long[] Usage()
    {
        var stacks = workspace.Stacks;
        var usage = new long[Rents.Length];
        stacks.Fill(task.Frame with { Width = task.WidestStrip }, task.ShortestFirst, Prices, task.Demand);
        foreach (var (width, strips) in sheet.Trace(task.Frame.Width))
        {
            stacks.LineUp(task.Frame.Length, width);
            foreach (var (row, repeats) in stacks.Line.Trace(task.Frame.Length))
            {
                foreach (var (shape, copies) in stacks.Trace(row, width))
                {
                    usage[shape.Part] += (long)strips * repeats * copies;
                }
            }
        }

        return usage;
    }

    /// <summary>Goes through the widths at which some stack gains, and keeps those whose strip can be of use.</summary>
    private void Survey(StackTable stacks)
    {
        var length = task.Frame.Length;
        sheet.Reset(task.Frame.Width);
        var narrowest = task.Frame.Rules.StripWidth(1);
        for (var width = narrowest; width <= task.WidestStrip; width++)
        {
            var density = stacks.DensityIfNew(width, below: width == narrowest ? 0 : width - 1);
            var floor = Math.Max(bands.Count > 0 ? bands[^1].Worth : 0, Rest(width) * (1 - StackTuning.Slack));

            // A stack that falls this far short of the densest is in no strip above the floor. One unit covers
            // rounding.
            var spare = (density * length) - floor + 1;
            if (density > 0 && spare > 0)
            {
                stacks.LineUp(length, width, density, spare);
                if (stacks.Line.Best(length) is var worth && worth > floor)
                {
                    bands.Add(new Band(width, worth));
                    sheet.Add(tag: width, width, worth);
                }
            }
        }
    }

    /// <summary>A strip's width, and a sum of prices that goes with it.</summary>
    internal readonly record struct Band(int Width, long Worth);
}
