using BrokerCutting.Scaling;
using BrokerCutting.Searches;

namespace BrokerCutting.Orders;

/// <summary>
/// One peer's work on one material of an order: the plan that it is changing, and the layouts that it has met.
/// </summary>
internal sealed class MaterialSearch(OrderProblem problem, int group, ISearchHost host, Workspace workspace)
{
    private const int MostPooled = 4000;

    /// <summary>Sequential value correction takes on a whole material up to so many part types.</summary>
    private const int MostTypesAtOnce = 150;

    private readonly OrderTask task = OrderTask.Of(problem, group);
    private readonly HashSet<Recipe> pool = [];
    private readonly long[] spent = new long[(int)Method.SearchPool + 1];
    private Cutting? current;
    private Absorption? absorption;
    private Solution? seen;
    private Func<Recipe, double>? loss;

    private enum Method
    {
        CorrectValues,
        Absorb,
        ProgramOnSome,
        DiveOnAll,
        SearchPool,
    }

    /// <summary>The cost of the best plan, or a huge one while that is incomplete.</summary>
    public long Cost => Current.Rest.IsDone ? Current.Cost : long.MaxValue / 4;

    /// <summary>
    /// It follows the host's best plan when that is cheaper, and otherwise wanders among plans of equal cost.
    /// </summary>
    private Cutting Current
    {
        get
        {
            if (current is null || !ReferenceEquals(seen, host.Best))
            {
                var shared = Cutting.Of(task, (seen = host.Best).Patterns);
                current = current is null || shared.Beats(current) ? shared : current;
            }

            return current;
        }
    }

    /// <summary>Solves the material's linear program for a bound, and dives from it for a plan.</summary>
    public long FindBound(long bound, long work, Action<long> tighten, Random random)
    {
        if (Cost <= bound || !LayoutProgram.Suits(task))
        {
            return bound;
        }

        var generation = new LayoutGeneration(task, Current.Layouts.Keys, workspace);
        tighten(bound = generation.FindBound(bound, Cost, work));
        loss = generation.Losses();
        Remember(generation);
        if (Cost > bound)
        {
            Consider(generation.Dive(Cost, 10, random));
            Remember(generation);
        }

        return bound;
    }

    /// <summary>
    /// One step of the method that has had the least work. Returns whether the plan became cheaper or more complete.
    /// </summary>
    public bool Improve(long bound, bool byValuesOnly, Random random)
    {
        var before = Current;
        var work = workspace.Work;
        var method = byValuesOnly ? Method.CorrectValues : (Method)Array.IndexOf(spent, spent.Min());
        Consider(
            method switch
            {
                Method.CorrectValues when task.Types <= MostTypesAtOnce && (byValuesOnly || random.Next(10) == 0) =>
                    Sequential.CorrectValues(task, bound, work: 3000, workspace, random),
                Method.CorrectValues => Rework(random.Next(2, 9), random, (rest, cost) =>
                    Sequential.CorrectValues(rest, cost - 1, work: 500, workspace, random)
                ),
                Method.Absorb => Absorb(random),
                Method.ProgramOnSome => Rework(random.Next(4, 40), random, (rest, cost) =>
                    SolveByProgram(rest, cost, nodes: 100, random)
                ),
                _ when !LayoutProgram.Suits(task) => null,
                Method.DiveOnAll => SolveByProgram(task, Cost, nodes: 0, random),
                _ => PoolProgram.Search(task, pool.Concat(Current.Layouts.Keys), Cost, nodes: 1000, workspace, random),
            }
        );

        // On a few sheets absorption gains most, and on many the program does.
        var favoured = Current.Sheets <= Absorption.MostSheets ? Method.Absorb : Method.ProgramOnSome;
        spent[(int)method] +=
            (workspace.Work - work + (LayoutProgram.Suits(task) ? 100 : 2000)) * (method == favoured ? 1 : 3);
        return Current.Cost < before.Cost || Current.UncutArea < before.UncutArea;
    }

    /// <summary>Looks for plans of the same cost with fewer layouts, or with a larger offcut.</summary>
    public void Tidy(Random random)
    {
        for (
            var (end, step) = (workspace.Work + 3000, 0);
            workspace.Work < end && step < 20 && Current.Sheets > 1;
            step++
        )
        {
            Consider(
                Rework(random.Next(2, 5), random, (rest, _) =>
                    Sequential.CorrectValues(rest, -1, 100, workspace, random)
                )
            );
            if (
                step < 6
                && task.Types <= MostTypesAtOnce
                && task.Demand.Max() > 1
                && Tidier.Repeat(task, Current, workspace, random) is { Rest.IsDone: true } repeated
            )
            {
                Offer(Tidier.GatherOffcut(task, repeated, workspace));
            }
        }

        Offer(Tidier.GatherOffcut(task, Current, workspace));
        Offer(Tidier.GatherOffcut(task, Cutting.Of(task, host.Best.Patterns), workspace));
    }

    /// <summary>Takes the plan as the current one if it is better.</summary>
    public void Consider(Cutting? plan)
    {
        if (plan is not null && plan.Beats(Current))
        {
            Offer(current = plan);
        }
    }

    private void Offer(Cutting plan)
    {
        var patterns = plan.Patterns;
        if (
            problem
                .Rate(group, patterns)
                .Beats(problem.Rate(group, host.Best.Patterns.Where(pattern => pattern.Group == group)))
        )
        {
            Pattern[] all =
            [
                .. host
                    .Best.Patterns.Where(pattern => pattern.Group != group)
                    .Concat(patterns)
                    .OrderBy(pattern => pattern.Group),
            ];
            host.Offer(new Solution(problem.Score(all), all));
        }
    }

    /// <summary>Goes on with the absorption of a sheet. What stays loose may still fit a cheaper one.</summary>
    private Cutting? Absorb(Random random)
    {
        if (absorption is null || absorption.Cost != Current.Cost || absorption.Steps > 2000)
        {
            absorption = new Absorption(task, Current, random);
        }

        var plan = absorption.Run(work: 5000, workspace, random);
        absorption = plan.Rest.IsDone ? null : absorption;
        return plan.Rest.IsDone ? plan
            : plan.Rest.Types > MostTypesAtOnce ? null
            : plan.Then(Sequential.CorrectValues(plan.Rest, 0, work: 100, workspace, random));
    }

    /// <summary>
    /// Frees the most wasteful sheets and some others, and cuts their parts anew, with any that are still uncut.
    /// </summary>
    private Cutting? Rework(int sheets, Random random, Func<OrderTask, long, Cutting?> solve)
    {
        var waste = loss is not null && random.Next(4) > 0 ? loss : recipe => 1 - recipe.Fill;
        var layouts = Current
            .Layouts.OrderByDescending(layout => waste(layout.Key) * (1 + (0.5 * random.NextDouble())))
            .ToList();
        var worst = random.Next(0, 1 + Math.Max(2, sheets * 3 / 5));
        var freed = new int[layouts.Count];
        var cost = 0L;
        var types = 0;
        for (var count = 0; count < Math.Min(sheets, Current.Sheets) && types < MostTypesAtOnce; count++)
        {
            var index = count < worst ? count % layouts.Count : random.Next(layouts.Count);
            while (freed[index] == layouts[index].Value)
            {
                index = (index + 1) % layouts.Count;
            }

            cost += layouts[index].Key.Cost;
            types += (freed[index]++ == 0 ? layouts[index].Key.Counts.Length : 0);
        }

        var kept = new Cutting(task);
        foreach (var (index, (recipe, count)) in layouts.Index())
        {
            kept.Cut(recipe, count - freed[index]);
        }

        return !kept.Rest.IsDone && solve(kept.Rest, Current.Rest.IsDone ? cost : Cost) is { } rest
            ? kept.Then(rest)
            : null;
    }

    /// <summary>
    /// Dives for a plan that costs no more, and then searches the layouts met for one that costs less.
    /// </summary>
    private Cutting? SolveByProgram(OrderTask part, long cost, int nodes, Random random)
    {
        if (!LayoutProgram.Suits(part))
        {
            return null;
        }

        var generation = new LayoutGeneration(
            part,
            Current.Layouts.Keys.Concat(pool.Where(recipe => recipe.Repeats(part.Demand) > 0)),
            workspace
        );
        if (loss is null && ReferenceEquals(part, task))
        {
            generation.Converge(30);
            loss = generation.Losses();
        }

        var dived = generation.Dive(cost, 30, random);
        Remember(generation);
        var cutoff = dived is { Rest.IsDone: true } ? Math.Min(cost, dived.Cost) : cost;
        return (
            nodes > 0 ? PoolProgram.Search(part, generation.Program.Recipes, cutoff, nodes, workspace, random) : null
        ) ?? dived;
    }

    private void Remember(LayoutGeneration generation)
    {
        if (pool.Count > MostPooled)
        {
            pool.RemoveWhere(recipe => (recipe.GetHashCode() + workspace.Work) % 2 == 0);
        }

        pool.UnionWith(generation.Program.Recipes);
    }
}
