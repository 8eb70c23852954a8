using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Stacks;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// Chooses strips that fill a width together. With a price on each scarce part, a knapsack over the widths alone says
/// what the rest of the sheet can still bring, and that guides a depth-first search.
/// </summary>
internal sealed class StripChoice
{
    /// <summary>A wider sheet is counted in coarser steps, with every width rounded down.</summary>
    private const int MostSteps = 2000;

    private readonly DeepStrip[] strips;
    private readonly long[] gains;
    private readonly long[] rest;
    private readonly int[] demand;
    private readonly int width;
    private readonly int step;
    private readonly long rent;
    private readonly Workspace workspace;
    private readonly List<DeepStrip> path = [];
    private List<DeepStrip>? best;
    private long bestValue;
    private long nodes;

    public StripChoice(List<DeepStrip> pool, int[] demand, int width, long[] scarcity, Workspace workspace)
    {
        this.demand = [.. demand];
        this.width = width;
        this.workspace = workspace;
        step = 1 + (width / MostSteps);
        for (var part = 0; part < demand.Length; part++)
        {
            rent += scarcity[part] * demand[part];
        }

        strips = [.. pool];
        rest = FillWidths(scarcity);
        var promises = Array.ConvertAll(strips, strip => -Gain(strip) - rest[(width - strip.Width) / step]);
        Array.Sort(promises, strips);
        gains = Array.ConvertAll(strips, Gain);

        long Gain(DeepStrip strip) => strip.Value - strip.Counts.Worth(scarcity);
    }

    /// <summary>By the most that a layout with the strip could be worth.</summary>
    public IEnumerable<DeepStrip> MostPromisingFirst() => strips;

    public List<DeepStrip>? Best(long floor, long work)
    {
        bestValue = floor;
        nodes = work;
        Extend(0, width, value: 0, bound: rent);
        return best;
    }

    /// <summary>For each width, the most that strips gain in it, however often each is used.</summary>
    private long[] FillWidths(long[] scarcity)
    {
        var single = new long[(width / step) + 1];
        foreach (var strip in strips)
        {
            var size = Math.Max(1, strip.Width / step);
            single[size] = Math.Max(single[size], strip.Value - strip.Counts.Worth(scarcity));
        }

        var filled = new long[single.Length];
        for (var size = 1; size < single.Length; size++)
        {
            if (single[size] > filled[size])
            {
                for (var room = size; room < filled.Length; room++)
                {
                    filled[room] = Math.Max(filled[room], filled[room - size] + single[size]);
                }

                workspace.Poll();
            }
        }

        return filled;
    }

    /// <param name="first">Strips come in their order, so none before this one is added.</param>
    /// <param name="room">The width that is left.</param>
    /// <param name="value">What the strips so far are worth.</param>
    /// <param name="bound">That, and the price of all parts that they leave.</param>
    private void Extend(int first, int room, long value, long bound)
    {
        if (value > bestValue)
        {
            bestValue = value;
            best = [.. path];
        }

        workspace.Poll();
        nodes--;
        for (var index = first; index < strips.Length && nodes > 0; index++)
        {
            var strip = strips[index];
            if (rent + gains[index] + rest[(width - strip.Width) / step] <= bestValue)
            {
                break;
            }

            if (
                strip.Width <= room
                && bound + gains[index] + rest[(room - strip.Width) / step] > bestValue
                && strip.Counts.Repeats(demand) > 0
            )
            {
                path.Add(strip);
                strip.Counts.AddTo(demand, -1);
                Extend(index, room - strip.Width, value + strip.Value, bound + gains[index]);
                strip.Counts.AddTo(demand, 1);
                path.RemoveAt(path.Count - 1);
            }
        }
    }
}
