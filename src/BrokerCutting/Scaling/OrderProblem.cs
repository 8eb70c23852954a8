using BrokerCutting.Orders;
using static BrokerCutting.InvalidJobException;

namespace BrokerCutting.Scaling;

/// <summary>
/// An order. Materials are independent, and the score is the sum of theirs. A material that is cut in full scores
/// minus its cost. One that is not scores below all of those, by the area left uncut and then by its cost.
/// </summary>
internal sealed class OrderProblem : Problem
{
    /// <summary>The uncut area and the cost of an incomplete material are told apart in so many grades each.</summary>
    private const long Grades = 1 << 24;

    private readonly decimal step;
    private readonly long[] dearest;
    private readonly bool hasMisfits;

    public OrderProblem(Job job)
        : base(job)
    {
        Require(
            job.Parts.Sum(part => (long)part.Demand) <= Limits.Pieces,
            $"An order takes at most {Limits.Pieces} parts in all."
        );
        step = job.Stock.Aggregate(0m, (common, sheet) => Step.Common(sheet.Cost, common)) is var common and not 0
            ? common
            : 1;
        Require(
            (double)job.Stock.Max(sheet => sheet.Cost) / (double)step * job.Parts.Sum(part => part.Demand)
                <= (double)Limits.Worth,
            "The sheets' costs could add up to more than 18 digits. Give them with fewer."
        );
        Costs = [.. job.Stock.Select(sheet => (long)(sheet.Cost / step))];
        Groups = [.. ByMaterial(job).Select(Scale)];
        RefuseSharedStock();
        dearest = Array.ConvertAll(Groups, group => group.Demand.Sum() * Costs.Max());
        hasMisfits = Array.Exists(Groups, group => group.Demand.Contains(0));
        AreaBounds =
        [
            .. Enumerable.Range(0, Groups.Length).Select(group => CoverBound.ByArea(OrderTask.Of(this, group))),
        ];
    }

    public override Group[] Groups { get; }

    public override long Ceiling => -AreaBounds.Sum();

    /// <summary>The cost of each of the job's sheets.</summary>
    public long[] Costs { get; }

    /// <summary>What each material costs at the least, by area alone.</summary>
    public long[] AreaBounds { get; }

    public override (decimal Total, decimal Bound, PlanStatus Status) Assess(Solution solution, long bound)
    {
        var cost = solution.Patterns.Sum(Cost);
        var status =
            hasMisfits || solution.Score != -cost ? PlanStatus.Incomplete
            : bound == solution.Score ? PlanStatus.Optimal
            : PlanStatus.Feasible;
        return (cost * step, Math.Min(cost, -bound) * step, status);
    }

    public override long Score(IEnumerable<Pattern> patterns)
    {
        var byGroup = patterns.ToLookup(pattern => pattern.Group);
        return Enumerable.Range(0, Groups.Length).Sum(group => Rate(group, byGroup[group]).Score);
    }

    /// <summary>
    /// Takes each material from whichever solution has it better, so that peers can improve different ones at once.
    /// </summary>
    public override Solution Merge(Solution held, Solution offered)
    {
        ILookup<int, Pattern> old = held.Patterns.ToLookup(pattern => pattern.Group);
        ILookup<int, Pattern> fresh = offered.Patterns.ToLookup(pattern => pattern.Group);
        var patterns = new List<Pattern>();
        var score = 0L;
        var gains = 0;
        var losses = 0;
        for (var group = 0; group < Groups.Length; group++)
        {
            Rating before = Rate(group, old[group]);
            Rating after = Rate(group, fresh[group]);
            var better = after.Beats(before);
            score = score + (better ? after : before).Score;
            gains += (better ? 1 : 0);
            losses += (before.Beats(after) ? 1 : 0);
            patterns.AddRange(better ? fresh[group] : old[group]);
        }

        return gains == 0 ? held
            : losses == 0 ? offered
            : new Solution(score, [.. patterns]);
    }

    /// <summary>How good some patterns are as the plan for one material.</summary>
    public Rating Rate(int group, IEnumerable<Pattern> patterns)
    {
        var parts = Groups[group];
        var uncut = (int[])parts.Demand.Clone();
        var cost = 0L;
        var layouts = 0;
        var offcut = 0L;
        foreach (var pattern in patterns)
        {
            var frame = parts.Frames[pattern.Frame];
            cost += Cost(pattern);
            layouts += 1;
            offcut = Math.Max(offcut, frame.Offcut(pattern.Strips));
            foreach (var strip in pattern.Strips)
            {
                Array.ForEach(strip, run => uncut[run.Part] -= run.Count * pattern.Count);
            }
        }

        double missing = 0;
        double all = 0;
        for (var part = 0; part < uncut.Length; part++)
        {
            missing += ((double)Math.Max(0, uncut[part]) * parts.Values[part]);
            all += ((double)parts.Demand[part] * parts.Values[part]);
        }

        var score =
            missing == 0
                ? -cost
                : -dearest[group]
                    - (Grades * (long)Math.Ceiling(Grades * missing / all))
                    - (long)((Grades - 1.0) * cost / (dearest[group] + 1));
        return new Rating(score, layouts, offcut);
    }

    private long Cost(Pattern pattern) => Costs[Groups[pattern.Group].Frames[pattern.Frame].Stock] * pattern.Count;

    /// <summary>A part's value is its area. One that fits no sheet has no demand.</summary>
    private Group Scale(int[] indexes)
    {
        var parts = Array.ConvertAll(indexes, index => Job.Parts[index]);
        var frames = Grid.Frames(Job, parts);
        var demand = new int[parts.Length];
        var areas = new long[parts.Length];
        foreach (var frame in frames)
        {
            foreach (var shape in frame.Shapes.ByWidth)
            {
                if (frame.Fits(shape))
                {
                    demand[shape / 2] = parts[shape / 2].Demand;
                    areas[shape / 2] = frame.Shapes.Area(shape);
                }
            }
        }

        return new Group(indexes, demand, areas, frames);
    }

    private void RefuseSharedStock()
    {
        var users = new Material?[Job.Stock.Count];
        foreach (var group in Groups)
        {
            var material = Job.Parts[group.Parts[0]].Material;
            foreach (var frame in group.Frames)
            {
                var sheet = Job.Stock[frame.Stock];
                Require(
                    sheet.Quantity is null || (users[frame.Stock] ??= material) == material,
                    $"Sheet '{sheet.Id}' has a quantity, but could be '{users[frame.Stock]}' or '{material}'. Give "
                        + "the stock its material and thickness."
                );
            }
        }
    }
}

/// <summary>
/// Of two plans with the same score, the one with fewer layouts is better, and then the one with the larger offcut.
/// </summary>
internal sealed record Rating(long Score, int Layouts, long Offcut)
{
    public bool Beats(Rating other) =>
        Score != other.Score ? Score > other.Score
        : Layouts != other.Layouts ? Layouts < other.Layouts
        : Offcut > other.Offcut;
}
