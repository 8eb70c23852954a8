using BrokerCutting.Scaling;
using BrokerCutting.Searches.Strips;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// Looks at all strips at once under a program's multipliers, by the knapsack pass. A strip's gain is its value less
/// what the multipliers charge for its parts and its width.
/// </summary>
internal sealed class Pricer(SheetTask task, Sweep sweep, Action poll)
{
    /// <summary>A wider gap could overflow when it is taken from a toll.</summary>
    private const long WidestGap = 1L << 62;

    private readonly long[] prices = new long[task.Demand.Length];
    private readonly long[]?[] byCopies = new long[]?[task.Demand.Length];
    private readonly List<Run> runs = [];

    /// <summary>
    /// The scaled bound of the last pass. A layout is worth at most the rows' total plus its strips' gains,
    /// and those are at most the sheet's width times the best gain for a unit of width.
    /// </summary>
    public Int128 Bound { get; private set; }

    /// <summary>
    /// Returns the best strip of each leader that gains, the steepest first; null if the pass could not see all strips.
    /// </summary>
    public List<Strip>? Price(StripProgram program)
    {
        var gainers = new List<Gainer>();
        var noise = Math.Max(1, (long)(program.Relaxation.Scale * (task.Ceiling * ExactTuning.Pricing.NoiseShare)));
        (long Gain, long Width) steepest = (Gain: 0, Width: 1);
        program.Prices.PriceParts(prices, byCopies);
        sweep.Run(task.Frame, task.Frame.Width, task.Demand, prices, byCopies, Visit);

        // The division rounds down, and a bound may only err upward.
        var mostGain = Math.BigMul(steepest.Gain, task.Frame.Width) / steepest.Width;
        var roundingUp = steepest.Gain > 0 ? 1 : 0;
        Bound = program.Relaxation.RowTotal + mostGain + roundingUp;
        gainers.Sort((a, b) => b.Rate.CompareTo(a.Rate));
        return sweep.IsExact ? gainers.ConvertAll(gainer => gainer.Strip) : null;

        void Visit(in Item leader, Knapsack followers)
        {
            var (copies, worth) = Sweep.BestLedBy(leader, followers);
            var width = task.Frame.StripWidth(leader.ToShape());
            var gain = worth - program.Prices.Toll(width);
            if (gain > 0 && Math.BigMul(gain, steepest.Width) > Math.BigMul(steepest.Gain, width))
            {
                steepest = (gain, width);
            }

            if (gain > noise)
            {
                runs.Clear();
                sweep.Trace(leader, copies, followers, runs);
                gainers.Add(new Gainer(new Strip([.. runs], task), Rate: (double)gain / width));
            }
        }
    }

    /// <summary>
    /// Further strips that gain and that can all be cut beside the first. The strips of one pass crowd around the same
    /// few cheap parts; with small demands the program needs ones that go together, and converges many times sooner.
    /// </summary>
    public List<Strip> Companions(StripProgram program, Strip first)
    {
        var strips = new List<Strip>();
        var demand = (int[])task.Demand.Clone();
        var width = task.Frame.Width;
        var last = first;
        while (strips.Count < ExactTuning.Pricing.MostCompanions)
        {
            var times = last.Runs.Min(run => demand[run.Part] / run.Count);
            last.TakeFrom(demand, times);
            width -= (int)Math.Min(width, (long)times * last.Width);
            if (FindSteepest(program, width, demand) is not { } next)
            {
                break;
            }

            strips.Add(next);
            last = next;
        }

        return strips;
    }

    /// <summary>
    /// Every strip that can be part of a layout worth the target or more, under the multipliers of the last
    /// <see cref="Price"/>; null if there are too many. The other strips' gains are already counted in the bound.
    /// </summary>
    public List<Strip>? List(StripProgram program, long target, int most)
    {
        var gap = (long)Int128.Clamp(Bound - Math.BigMul(target, program.Relaxation.Scale), 0, WidestGap);
        var listing = new StripListing(task, program.Prices, gap, most, poll);
        sweep.Run(task.Frame, task.Frame.Width, task.Demand, prices, byCopies, listing.Visit);
        return listing.IsTooLong || !sweep.IsExact ? null : listing.Strips;
    }

    /// <summary>The strip within a width and a demand that gains most for a unit of width, if any gains.</summary>
    private Strip? FindSteepest(StripProgram program, int room, int[] demand)
    {
        double steepest = 0;
        runs.Clear();
        sweep.Run(task.Frame, room, demand, prices, byCopies, Visit);
        return runs.Count == 0 ? null : new Strip([.. runs], task);

        void Visit(in Item leader, Knapsack followers)
        {
            var (copies, worth) = Sweep.BestLedBy(leader, followers);
            var width = task.Frame.StripWidth(leader.ToShape());
            var rate = (double)(worth - program.Prices.Toll(width)) / width;
            if (rate > steepest)
            {
                steepest = rate;
                runs.Clear();
                sweep.Trace(leader, copies, followers, runs);
            }
        }
    }

    private sealed record Gainer(Strip Strip, double Rate);
}
