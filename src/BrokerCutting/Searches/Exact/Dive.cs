using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// Turns a fractional solution into a plan: fixes its most used and widest strips, solves the program for what is left,
/// and repeats.
/// </summary>
internal static class Dive
{
    private const int Rounds = 6;

    /// <summary>The share of the remaining width that a step fixes.</summary>
    private const double Share = 0.15;

    public static void Run(ColumnGeneration start, ISearchHost host, Workspace workspace, Random random)
    {
        var strips = new List<Run[]>();
        long value = 0;
        for (var last = start; ; )
        {
            var width = last.Task.Frame.Width;
            var demand = (int[])last.Task.Demand.Clone();
            foreach (
                var (strip, times) in last.Program.Support.OrderByDescending(use =>
                    (Math.Min(1, use.Times) + (0.2 * random.NextDouble())) * Math.Sqrt(use.Strip.Width)
                )
            )
            {
                for (var copy = 0; copy < Math.Max(1, (int)(times + 0.01)) && strip.FitsIn(width, demand); copy++)
                {
                    Array.ForEach(strip.Runs, run => demand[run.Part] -= run.Count);
                    width -= strip.Width;
                    value += strip.Value;
                    strips.Add(strip.Runs);
                }

                if (width < (1 - Share) * last.Task.Frame.Width)
                {
                    break;
                }
            }

            if (width == last.Task.Frame.Width)
            {
                return;
            }

            var next = new ColumnGeneration(last.Task.Remainder(width, demand), workspace);
            next.Inherit(last.Program.Active.Where(strip => strip.FitsIn(width, demand)));
            var bound = value + (next.Run(next.Task.Ceiling, host.Best.Score - value, Rounds) ?? 0);
            var completion = next.Round();
            if (value + completion.TotalValue > host.Best.Score)
            {
                host.Offer(start.Task.ToPlan(value + completion.TotalValue, [.. strips, .. completion.ToArray()]));
            }

            if (bound <= host.Best.Score)
            {
                return;
            }

            last = next;
        }
    }
}
