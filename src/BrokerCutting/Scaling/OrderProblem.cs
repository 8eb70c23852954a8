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

    public OrderProblem(Job job, Preference prefer = default)
        : base(job)
    {
        Prefer = prefer;
        Materials = [.. ByMaterial(job).Select(Scale)];
        RefuseSharedStock();
        step = Costing.StepOf(job, Materials);
        Tariffs = Array.ConvertAll(Materials, material => Costing.TariffOf(job, material, step));
        dearest = [.. Materials.Zip(Tariffs, Costing.Dearest)];
        hasMisfits = Array.Exists(Materials, material => material.Demand.Contains(0));
        AreaBounds =
        [
            .. Enumerable
                .Range(0, Materials.Length)
                .Select(material => CoverBound.ByArea(OrderTask.Of(this, material))),
        ];
    }

    public Preference Prefer { get; }

    public bool CountsCuts { get; init; } = true;

    public override ScaledMaterial[] Materials { get; }

    public override long Ceiling => -AreaBounds.Sum();

    public override long[] Ceilings => Array.ConvertAll(AreaBounds, bound => -bound);

    /// <summary>What the stock costs each material.</summary>
    public Tariff[] Tariffs { get; }

    /// <summary>What each material costs at the least, by area alone.</summary>
    public long[] AreaBounds { get; }

    public override (decimal Total, decimal Bound, PlanStatus Status) Assess(ScaledPlan plan, long bound)
    {
        var cost = plan.Layouts.GroupBy(layout => layout.Material).Sum(alike => CostOf(alike.Key, alike));
        var status =
            hasMisfits || plan.Score != -cost ? PlanStatus.Incomplete
            : bound == plan.Score ? PlanStatus.Optimal
            : PlanStatus.Feasible;
        return (cost * step, Math.Min(cost, -bound) * step, status);
    }

    public decimal InJobTerms(long cost) => cost * step;

    public override long Score(IEnumerable<ScaledLayout> layouts)
    {
        var byGroup = layouts.ToLookup(layout => layout.Material);
        return Enumerable.Range(0, Materials.Length).Sum(material => Score(material, byGroup[material]));
    }

    /// <summary>
    /// Takes each material from whichever plan has it better, so that peers can improve different ones at once.
    /// </summary>
    public override ScaledPlan Merge(ScaledPlan held, ScaledPlan offered)
    {
        var old = held.Layouts.ToLookup(layout => layout.Material);
        var fresh = offered.Layouts.ToLookup(layout => layout.Material);
        var layouts = new List<ScaledLayout>();
        long score = 0;
        var gains = false;
        var loses = false;
        for (var material = 0; material < Materials.Length; material++)
        {
            var before = Rate(material, old[material]);
            var after = Rate(material, fresh[material]);
            var isBetter = after.Beats(before);
            gains |= isBetter;
            loses |= before.Beats(after);
            score += isBetter ? after.Score : before.Score;
            layouts.AddRange(isBetter ? fresh[material] : old[material]);
        }

        if (!gains)
        {
            return held;
        }

        return loses ? new ScaledPlan(score, [.. layouts]) : offered;
    }

    /// <summary>How good some layouts are as the plan for one material.</summary>
    public Rating Rate(int material, IEnumerable<ScaledLayout> layouts)
    {
        var work = default(SawWork);
        var count = 0;
        var frames = Materials[material].Frames;
        foreach (var layout in layouts)
        {
            work = work.Plus(frames[layout.Frame].WorkOf(layout.Tree), layout.Count);
            count++;
        }

        var share = count == 0 ? 0 : work.Offcut / frames.Max(frame => frame.Area);
        return Rating.Of(Prefer, Score(material, layouts), count, share, CountsCuts ? work : default);
    }

    /// <summary>A material's share of the score.</summary>
    public long Score(int material, IEnumerable<ScaledLayout> layouts)
    {
        var uncut = (int[])Materials[material].Demand.Clone();
        foreach (var layout in layouts)
        {
            layout.Tree.VisitParts((shape, copies) => uncut[shape.Part] -= copies * layout.Count);
        }

        return Score(material, uncut, CostOf(material, layouts));
    }

    /// <summary>The same, from the copies of each part that are left uncut and the cost.</summary>
    public long Score(int material, int[] uncut, long cost)
    {
        var parts = Materials[material];
        double missing = 0;
        double all = 0;
        for (var part = 0; part < uncut.Length; part++)
        {
            missing += (double)Math.Max(0, uncut[part]) * parts.Values[part];
            all += (double)parts.Demand[part] * parts.Values[part];
        }

        if (missing == 0)
        {
            return -cost;
        }

        var missingGrade = (long)Math.Ceiling(Grades * missing / all);
        var costGrade = (long)((Grades - 1.0) * cost / (dearest[material] + 1));
        return -dearest[material] - (Grades * missingGrade) - costGrade;
    }

    private long CostOf(int material, IEnumerable<ScaledLayout> layouts)
    {
        var tariff = Tariffs[material];
        var rolls = new HashSet<int>();
        long cost = 0;
        foreach (var layout in layouts)
        {
            var frame = Materials[material].Frames[layout.Frame];
            var setup = frame.IsRoll && rolls.Add(frame.Stock) ? tariff.Setups[frame.Stock] : 0;

            // A plan from another peer is scored before it is verified.
            cost = checked(cost + (tariff.CostOf(frame, layout.Tree) * layout.Count) + setup);
        }

        return cost;
    }

    /// <summary>A part's value is its area. One that fits no sheet has no demand.</summary>
    private ScaledMaterial Scale(int[] indexes)
    {
        var parts = Array.ConvertAll(indexes, index => Job.Parts[index]);
        var frames = Grid.Frames(Job, parts, Prefer);
        var demand = new int[parts.Length];
        var areas = new long[parts.Length];
        foreach (var frame in frames)
        {
            var isCuttable = frame.Cuttable();
            foreach (var shape in frame.Shapes.ByWidth)
            {
                if (demand[shape.Part] == 0 && isCuttable(shape))
                {
                    demand[shape.Part] = parts[shape.Part].Demand;
                    areas[shape.Part] = frame.Shapes.Area(shape);
                }
            }
        }

        return new ScaledMaterial(indexes, demand, areas, frames);
    }

    private void RefuseSharedStock()
    {
        var users = new Material?[Job.Stock.Count];
        foreach (var scaled in Materials)
        {
            var material = Job.Parts[scaled.Parts[0]].Material;
            foreach (var frame in scaled.Frames)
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
