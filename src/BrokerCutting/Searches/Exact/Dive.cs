using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// Turns a fractional solution into a plan: fixes its most used and widest strips, solves the program for what is left,
/// and repeats.
/// </summary>
internal sealed class Dive(ISearchHost host, Workspace workspace, Random random)
{
    private readonly List<Run[]> fixedStrips = [];
    private long fixedValue;

    public void Run(ColumnGeneration start)
    {
        var last = start;
        while (true)
        {
            if (FixStrips(last) is not { } rest)
            {
                return;
            }

            var next = new ColumnGeneration(rest, workspace);
            next.Inherit(last.Program.Columns.InPlay.Where(strip => strip.FitsIn(rest.Frame.Width, rest.Demand)));
            var restBound = next.Run(rest.Ceiling, floor: host.Best.Score - fixedValue, ExactTuning.Diving.Rounds) ?? 0;
            Offer(start.Task, completion: next.Round());
            if (fixedValue + restBound <= host.Best.Score)
            {
                return;
            }

            last = next;
        }
    }

    /// <summary>Fixes a share of the width. Returns the task that is left, or null if no strip fitted.</summary>
    private SheetTask? FixStrips(ColumnGeneration solved)
    {
        var task = solved.Task;
        var width = task.Frame.Width;
        var demand = (int[])task.Demand.Clone();
        foreach (var (strip, times) in solved.Program.Solution.Uses.OrderByDescending(Rank))
        {
            var copies = Math.Max(1, (int)(times + ExactTuning.Diving.NearlyWhole));
            for (var copy = 0; copy < copies; copy++)
            {
                if (!strip.FitsIn(width, demand))
                {
                    break;
                }

                strip.TakeFrom(demand, times: 1);
                width -= strip.Width;
                fixedValue += strip.Value;
                fixedStrips.Add(strip.Runs);
            }

            if (width < (1 - ExactTuning.Diving.ShareFixed) * task.Frame.Width)
            {
                break;
            }
        }

        return width == task.Frame.Width ? null : task.Remainder(width, demand);
    }

    private double Rank(Use use)
    {
        var noise = ExactTuning.Diving.RankNoise * random.NextDouble();
        return (Math.Min(1, use.Times) + noise) * Math.Sqrt(use.Strip.Width);
    }

    private void Offer(SheetTask whole, StripList completion)
    {
        var value = fixedValue + completion.TotalValue;
        if (value > host.Best.Score)
        {
            host.Offer(whole.ToPlan(value, [.. fixedStrips, .. completion.ToArray()]));
        }
    }
}
