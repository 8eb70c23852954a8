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
    /// <summary>Keeps the listing's recursion off the end of the stack.</summary>
    private const int MaxRuns = 1000;
    private const int MostCompanions = 30;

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
        var frame = task.Frame;
        var gainers = new List<Gainer>();
        var noise = Math.Max(1, (long)(program.Relaxation.Scale * (task.Ceiling * 1e-11)));
        (long Gain, long Width) steepest = (0, 1);
        program.Price(prices, byCopies);
        sweep.Run(frame, task.Frame.Width, task.Demand, prices, byCopies, (in leader, followers) =>
        {
            var (copies, worth) = Sweep.BestLedBy(leader, followers);
            var width = frame.Shapes.Width(new Shape(leader.Tag));
            var gain = worth - program.Toll(width);
            if (gain > 0 && Math.BigMul(gain, steepest.Width) > Math.BigMul(steepest.Gain, width))
            {
                steepest = (gain, width);
            }

            if (gain > noise)
            {
                runs.Clear();
                sweep.Trace(leader, copies, followers, runs);
                gainers.Add(new Gainer(new Strip([.. runs], task), (double)gain / width));
            }
        });
        Bound =
            program.Relaxation.RowTotal
            + (Math.BigMul(steepest.Gain, frame.Width) / steepest.Width)
            + (steepest.Gain > 0 ? 1 : 0);
        gainers.Sort((a, b) => b.Rate.CompareTo(a.Rate));
        return sweep.IsExact ? gainers.ConvertAll(gainer => gainer.Strip) : null;
    }

    /// <summary>
    /// Further strips that gain and that can all be cut beside the first. The strips of one pass crowd around the same
    /// few cheap parts; with small demands the program needs ones that go together, and converges many times sooner.
    /// </summary>
    public List<Strip> Companions(StripProgram program, Strip first)
    {
        var strips = new List<Strip>();
        var demand = (int[])task.Demand.Clone();
        for (var (last, width) = (first, task.Frame.Width); last is not null && strips.Count < MostCompanions; )
        {
            var copies = last.Runs.Min(run => demand[run.Part] / run.Count);
            Array.ForEach(last.Runs, run => demand[run.Part] -= copies * run.Count);
            width -= (int)Math.Min(width, (long)copies * last.Width);
            double steepest = 0;
            runs.Clear();
            sweep.Run(task.Frame, width, demand, prices, byCopies, (in leader, followers) =>
            {
                var (count, worth) = Sweep.BestLedBy(leader, followers);
                var across = task.Frame.Shapes.Width(new Shape(leader.Tag));
                if ((double)(worth - program.Toll(across)) / across is var rate && rate > steepest)
                {
                    steepest = rate;
                    runs.Clear();
                    sweep.Trace(leader, count, followers, runs);
                }
            });
            last = runs.Count == 0 ? null : new Strip([.. runs], task);
            strips.AddRange(last is null ? [] : [last]);
        }

        return strips;
    }

    /// <summary>
    /// Every strip that can be part of a layout worth the target or more, under the multipliers of the last
    /// <see cref="Price"/>; null if there are too many. The other strips' gains are already counted in the bound.
    /// </summary>
    public List<Strip>? List(StripProgram program, long target, int most)
    {
        var gap = (long)Int128.Clamp(Bound - Math.BigMul(target, program.Relaxation.Scale), 0, 1L << 62);
        var strips = new List<Strip>();
        long room = 20L * most;
        sweep.Run(task.Frame, task.Frame.Width, task.Demand, prices, byCopies, (in leader, followers) =>
        {
            runs.Clear();
            Take(
                leader,
                followers.Count,
                followers.Capacity,
                program.Toll(task.Frame.Shapes.Width(new Shape(leader.Tag))) - gap,
                followers
            );
        });
        return IsTooLong() || !sweep.IsExact ? null : strips;

        bool IsTooLong() => strips.Count > most || room < 0;

        // Tries each number of copies of an item, with the items below it in the stack to follow.
        void Take(in Item item, int below, int length, long needed, Knapsack table)
        {
            for (var copies = 1; copies <= item.Copies && copies * item.Size <= length && !IsTooLong(); copies++)
            {
                var left = length - (copies * item.Size);
                var lacking = needed - item.Worth(copies);
                runs.Add(new Run(new Shape(item.Tag), copies));
                if (lacking <= 0)
                {
                    strips.Add(new Strip([.. runs], task));
                    room -= runs.Count;
                    poll();
                }

                room = runs.Count > MaxRuns ? -1 : room;
                for (var next = below - 1; next >= 0 && table.Best(next + 1, left) >= lacking && !IsTooLong(); next--)
                {
                    Take(table[next], next, left, lacking, table);
                }

                runs.RemoveAt(runs.Count - 1);
            }
        }
    }

    private sealed record Gainer(Strip Strip, double Rate);
}
