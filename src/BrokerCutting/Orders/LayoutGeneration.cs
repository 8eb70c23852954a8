using BrokerCutting.Exact;
using BrokerCutting.Linear;
using BrokerCutting.Searches;

namespace BrokerCutting.Orders;

/// <summary>
/// Column generation over whole layouts, priced by the single-sheet searches, and the dive that makes a plan of it.
/// </summary>
internal sealed class LayoutGeneration
{
    private const int MostCompanions = 8;
    private const int RoundsPerStep = 6;
    private const long ExactWork = 3000;

    private readonly Workspace workspace;

    public LayoutGeneration(OrderTask task, IEnumerable<Recipe> seeds, Workspace workspace)
    {
        Program = new LayoutProgram(task, workspace);
        this.workspace = workspace;
        foreach (var seed in seeds)
        {
            Program.Add(seed);
        }
    }

    public LayoutProgram Program { get; }

    private double Cost => Program.Support.Sum(use => use.Times * use.Recipe.Cost);

    /// <summary>
    /// How much worse a layout is than the best, at the last solution's prices. A plan's losses add up to its excess
    /// over that solution.
    /// </summary>
    public Func<Recipe, double> Losses()
    {
        var task = Program.Task;
        var prices = Program.Prices();
        var hurdles = Array.ConvertAll(task.Frames, frame => Program.Hurdle(frame.Stock));
        return recipe => hurdles[recipe.Frame] - recipe.Worth(prices);
    }

    /// <summary>
    /// Solves the program, by the beam while that finds layouts and then exactly, and returns the best bound on the
    /// cost.
    /// </summary>
    /// <param name="bound">A bound that is known.</param>
    /// <param name="enough">It stops at this bound.</param>
    /// <param name="work">It stops after this much work.</param>
    public long FindBound(long bound, long enough, long work)
    {
        for (var (end, exactly) = (workspace.Work + work, false); bound < enough; )
        {
            exactly |= workspace.Work >= end;
            var (added, prices, ceilings) = Price(exactly);
            bound = exactly ? Math.Max(bound, CoverBound.Of(Program.Task, prices, frame => ceilings[frame])) : bound;
            if (exactly && (!added || workspace.Work >= end || Cost < bound + 1e-6))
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
    public Cutting? Dive(long cutoff, int rounds, Random random)
    {
        var cutting = new Cutting(Program.Task);

        // A plan has a whole number of sheets. Told so from the start, the program spreads the slack over cheaper
        // sizes.
        if (Converge(rounds) && random.NextDouble() < 0.6)
        {
            Program.RequireSheets((long)Math.Ceiling(Program.Support.Sum(use => use.Times) - IntegerSearch.Tolerance));
            Converge(rounds);
        }

        while (!cutting.Rest.IsDone)
        {
            var converged = Converge(RoundsPerStep);
            var support = Program.Support;
            if (support.Count == 0)
            {
                break;
            }

            if (converged && cutting.Cost + Cost > cutoff + 1e-6)
            {
                return null;
            }

            var before = cutting.Sheets;
            foreach (var (recipe, times) in support)
            {
                // Now and then one is held back, to leave the rest of the dive a choice.
                cutting.Cut(
                    recipe,
                    (int)(times + IntegerSearch.Tolerance) - (times > 1.01 && random.NextDouble() < 0.3 ? 1 : 0)
                );
            }

            if (cutting.Sheets == before)
            {
                cutting.Cut(support.MaxBy(use => Math.Min(1, use.Times) + (0.3 * random.NextDouble())).Recipe, 1);
            }

            if (cutting.Sheets == before)
            {
                break;
            }

            Program.Narrow(cutting.Rest);
        }

        return cutting;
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

    /// <summary>
    /// One round. Returns whether it added a layout, the prices, and if it priced exactly, for each frame a bound on
    /// the worth of its layouts.
    /// </summary>
    private (bool Added, long[] Prices, long[] Ceilings) Price(bool exactly)
    {
        Program.Relaxation.Solve();
        var task = Program.Task;
        var prices = Program.Prices();
        var added = false;
        var ceilings = new long[task.Frames.Length];
        foreach (var frame in task.FramesInStock)
        {
            var hurdle = Program.Hurdle(task.Frames[frame].Stock);
            var demand = task.Demand.Select((copies, part) => prices[part] > 0 ? copies : 0).ToArray();
            (var recipe, ceilings[frame]) = exactly
                ? PackExactly(task, frame, prices, demand)
                : (Sequential.Pack(task, frame, prices, demand, workspace), 0);

            // Layouts that can be cut beside each other make the program converge much sooner than one at a time.
            for (var found = 0; recipe is not null && recipe.Worth(prices) > hurdle && found < MostCompanions; found++)
            {
                added |= Program.Add(recipe);
                var repeats = recipe.Repeats(demand);
                Array.ForEach(recipe.Counts, count => demand[count.Index] -= repeats * count.Value);
                recipe = Sequential.Pack(task, frame, prices, demand, workspace);
            }
        }

        return (added, prices, ceilings);
    }

    private (Recipe? Recipe, long Bound) PackExactly(OrderTask task, int frame, long[] prices, int[] demand)
    {
        var (best, bound) = SheetSolver.Exact(task.OnSheet(frame, prices, demand), 0, ExactWork, workspace);
        return (Recipe.Of(task, best), bound);
    }
}
