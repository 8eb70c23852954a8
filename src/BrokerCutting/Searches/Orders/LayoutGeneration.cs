using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Stages;
using BrokerCutting.Tools.Linear;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Column generation over whole layouts, priced by the single-sheet searches, and the dive that makes a plan of it.
/// </summary>
internal sealed class LayoutGeneration
{
    private readonly Workspace workspace;
    private int stackedTurns;

    public LayoutGeneration(OrderTask task, IEnumerable<CostedLayout> seeds, Workspace workspace)
    {
        Program = new LayoutProgram(task, workspace);
        this.workspace = workspace;
        foreach (var seed in seeds)
        {
            Program.Add(seed);
        }
    }

    public LayoutProgram Program { get; }

    /// <summary>
    /// A generation that starts with the bench's current layouts, and those of its pool that the task wants.
    /// </summary>
    public static LayoutGeneration Seeded(OrderTask task, Workbench bench)
    {
        var pooled = bench.Pool.Where(layout => layout.Counts.Repeats(task.Demand) > 0);
        return new LayoutGeneration(task, bench.Current.Layouts.Keys.Concat(pooled), bench.Workspace);
    }

    private double Cost =>
        Program.Support.Sum(use => use.Times * use.Layout.Cost) + (Program.Task.HasRolls ? Program.Task.LeastSetup : 0);

    /// <summary>
    /// How much worse a layout is than the best, at the last solution's prices. A plan's losses add up to its excess
    /// over that solution.
    /// </summary>
    public Func<CostedLayout, double> Losses()
    {
        var task = Program.Task;
        var prices = Program.Prices();
        var hurdles = Array.ConvertAll(task.Frames, frame => Program.Hurdle(frame.Stock));
        var perCost = Program.Hurdle(task.Frames[0].Stock, cost: 1) - Program.Hurdle(task.Frames[0].Stock, cost: 0);
        return layout =>
            hurdles[layout.Frame] + (perCost * (layout.Cost - task.Costs[layout.Stock])) - layout.Counts.Worth(prices);
    }

    /// <summary>
    /// Solves the program, by the beam while that finds layouts and then exactly, and returns the best bound on the
    /// cost.
    /// </summary>
    /// <param name="bound">A bound that is known.</param>
    /// <param name="enough">It stops at this bound.</param>
    /// <param name="isSpent">It stops when this says so.</param>
    public long FindBound(long bound, long enough, Func<bool> isSpent)
    {
        var exactly = false;
        while (bound < enough)
        {
            exactly |= isSpent();
            var (added, prices, ceilings) = Price(exactly);
            bound = exactly ? Math.Max(bound, CoverBound.Of(Program.Task, prices, frame => ceilings[frame])) : bound;
            if (exactly && (!added || isSpent() || Cost < bound + 1e-6))
            {
                break;
            }

            exactly = !added;
        }

        return bound;
    }

    /// <summary>
    /// Fixes the whole part of the solution, or else rounds one layout up, and solves again for the rest.
    /// </summary>
    /// <param name="cutoff">It gives up once the plan is bound to cost more.</param>
    /// <param name="rounds">The rounds of pricing before the first step.</param>
    /// <param name="random">Varies the choices.</param>
    public PlanDraft? Dive(long cutoff, int rounds, Random random)
    {
        var draft = new PlanDraft(Program.Task);

        // A plan has a whole number of sheets. Told so from the start, the program spreads the slack over cheaper
        // sizes.
        if (Converge(rounds) && random.Happens(Programs.ShareRounded))
        {
            Program.RequireSheets((long)Math.Ceiling(Program.Support.Sum(use => use.Times) - IntegerSearch.Tolerance));
            Converge(rounds);
        }

        while (!draft.Rest.IsDone)
        {
            var converged = Converge(Programs.RoundsPerStep);
            var support = Program.Support;
            if (support.Count == 0)
            {
                break;
            }

            if (converged && draft.Cost + Cost > cutoff + 1e-6)
            {
                return null;
            }

            if (!TryFix(draft, support, random))
            {
                break;
            }

            Program.Narrow(draft.Rest);
        }

        return draft;
    }

    /// <summary>Solves the program with up to so many rounds of pricing. Returns whether that was enough.</summary>
    public bool Converge(int rounds)
    {
        for (; rounds > 0; rounds--)
        {
            if (!Price(exactly: false).Added)
            {
                return true;
            }
        }

        Program.Relaxation.Solve();
        return false;
    }

    /// <summary>Cuts the whole part of the solution, or else one sheet of a layout that it uses much.</summary>
    private static bool TryFix(PlanDraft draft, List<(CostedLayout Layout, double Times)> support, Random random)
    {
        var before = draft.Sheets;
        foreach (var (layout, times) in support)
        {
            // Now and then one is held back, to leave the rest of the dive a choice.
            var isHeldBack = times > 1.01 && random.Happens(Programs.ShareHeldBack);
            draft.Cut(layout, (int)(times + IntegerSearch.Tolerance) - (isHeldBack ? 1 : 0));
        }

        if (draft.Sheets == before)
        {
            var likeliest = support.MaxBy(use =>
                Math.Min(1, use.Times) + (Programs.RoundingNoise * random.NextDouble())
            );
            draft.Cut(likeliest.Layout, 1);
        }

        return draft.Sheets > before;
    }

    /// <summary>
    /// One round. Returns whether it added a layout, the prices, and if it priced exactly, for each frame a bound on
    /// the worth of its layouts.
    /// </summary>
    private (bool Added, long[] Prices, long[] Ceilings) Price(bool exactly)
    {
        Program.Relaxation.Solve();
        var task = Program.Task;
        var prices = Program.Prices();
        var ceilings = new long[task.Frames.Length];
        if (!exactly && AddStacked(prices))
        {
            return (true, prices, ceilings);
        }

        // Stacks are on the coarse grid, so this may still find a close fit.
        var added = false;
        foreach (var frame in exactly ? task.AllFramesInStock : task.FramesInStock)
        {
            int[] demand = [.. task.Demand.Select((copies, part) => prices[part] > 0 ? copies : 0)];
            var (best, ceiling) = exactly
                ? PackExactly(task, frame, prices, demand)
                : (Sequential.PackDeep(task, frame, prices, demand, workspace), 0);
            ceilings[frame] = ceiling;
            added |= AddWithCompanions(best, prices, demand);
        }

        return (added, prices, ceilings);
    }

    /// <summary>
    /// The frames take turns, since each takes a while, and a round ends once a few have added layouts.
    /// </summary>
    private bool AddStacked(long[] prices)
    {
        var task = Program.Task;
        int[] frames =
            (task.HasManyCopies || task.HasRolls) && StackedLayouts.Suits(task) ? [.. task.FramesInStock] : [];
        var gains = 0;
        for (var tries = 0; tries < frames.Length && gains < Stacking.FramesPerRound; tries++)
        {
            var frame = frames[stackedTurns++ % frames.Length];
            var layouts = StackedLayouts.Above(
                Program.Hurdle(task.Frames[frame].Stock),
                task,
                frame,
                prices,
                workspace
            );
            gains += layouts.FindAll(layout => Program.Gains(layout, prices) && Program.Add(layout)).Count > 0 ? 1 : 0;
        }

        return gains > 0;
    }

    /// <summary>
    /// Layouts that can be cut beside each other make the program converge much sooner than one at a time.
    /// </summary>
    private bool AddWithCompanions(CostedLayout? layout, long[] prices, int[] demand)
    {
        var added = false;
        for (var found = 0; found < Programs.MostCompanions; found++)
        {
            if (layout is null || !Program.Gains(layout, prices))
            {
                break;
            }

            added |= Program.Add(layout);
            layout.Counts.AddTo(demand, -layout.Counts.Repeats(demand));
            layout = Sequential.Pack(Program.Task, layout.Frame, prices, demand, workspace);
        }

        return added;
    }

    private (CostedLayout? Layout, long Bound) PackExactly(OrderTask task, int frame, long[] prices, int[] demand)
    {
        if (task.Frames[frame].IsRoll)
        {
            return RollStrips.PriceExactly(task, frame, prices, demand, workspace);
        }

        if (task.IsDeep)
        {
            var deep = new SheetBound(task.OnSheet(frame, prices, demand), workspace);
            var hurdle = (long)Math.Max(0, Program.Hurdle(task.Frames[frame].Stock));
            for (var step = 0; step < Programs.BoundSteps && deep.Tighten(hurdle); step++) { }

            return (null, deep.Value);
        }

        var (best, bound) = SheetSolver.Exact(
            task.OnSheet(frame, prices, demand),
            0,
            Programs.ExactPricingWork,
            workspace
        );
        return (CostedLayout.Of(task, best), bound);
    }
}
