using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>What one peer's methods share on one material: the plan that they change, and the layouts met.</summary>
internal sealed class Workbench(OrderProblem problem, int material, ISearchHost host, Workspace workspace)
{
    /// <summary>What an incomplete plan counts as costing: more than any plan, and safe to add to.</summary>
    private const long Incomplete = long.MaxValue / 4;

    private readonly Ceilings ceilings = host.CeilingsOf(problem);
    private PlanDraft? current;
    private ScaledPlan? seen;
    private long sharedScore;

    public OrderProblem Problem => problem;

    public OrderTask Task { get; } = OrderTask.Of(problem, material);

    public Workspace Workspace => workspace;

    public double TimeUsed => host.TimeUsed;

    /// <summary>The layouts that the linear programs have met.</summary>
    public HashSet<CostedLayout> Pool { get; } = [];

    /// <summary>How much worse a layout is than the best at the program's prices, once there are such.</summary>
    public Func<CostedLayout, double>? Loss { get; set; }

    public long Cost => Current.Rest.IsDone ? Current.Cost : Incomplete;

    /// <summary>No complete plan costs less.</summary>
    public long Bound => -ceilings[material];

    /// <summary>Whether no plan is better than the host's, even if that is incomplete.</summary>
    public bool IsProved
    {
        get
        {
            Follow();
            return sharedScore >= ceilings[material];
        }
    }

    /// <summary>
    /// It follows the host's best plan when that is cheaper, and otherwise wanders among plans of equal cost.
    /// </summary>
    public PlanDraft Current => Follow();

    /// <summary>The material's part of the host's best plan.</summary>
    public PlanDraft Shared => PlanDraft.Of(Task, host.Best.Layouts);

    /// <summary>Takes the plan as the current one if it is better.</summary>
    public void Consider(PlanDraft? plan)
    {
        if (plan is not null && plan.Beats(Current))
        {
            current = plan;
            Offer(plan);
        }
    }

    /// <summary>Gives the plan to the host if the problem rates it above the host's.</summary>
    public void Offer(PlanDraft plan)
    {
        var layouts = plan.ToLayouts();
        var held = host.Best.Layouts.ToLookup(layout => layout.Material == material);
        if (problem.Rate(material, layouts).Beats(problem.Rate(material, held[true])))
        {
            ScaledLayout[] all = [.. held[false].Concat(layouts).OrderBy(layout => layout.Material)];
            host.Offer(new ScaledPlan(problem.Score(all), all));
        }
    }

    /// <summary>Tells all peers that no plan costs less.</summary>
    public void Prove(long cost) => ceilings.Lower(material, -cost);

    /// <summary>Takes a plan, and a score that none can beat.</summary>
    public void Settle(PlanDraft best, long ceiling)
    {
        Consider(best);
        Offer(best);
        ceilings.Lower(material, ceiling);
    }

    /// <summary>Adds layouts to the pool. A full pool first loses half of what it has.</summary>
    public void Remember(IEnumerable<CostedLayout> layouts)
    {
        if (Pool.Count > Programs.MostPooled)
        {
            Pool.RemoveWhere(layout => (layout.GetHashCode() + workspace.Work) % 2 == 0);
        }

        Pool.UnionWith(layouts);
    }

    /// <summary>
    /// Frees the most wasteful sheets and some others, and cuts their parts anew, with any still uncut.
    /// </summary>
    /// <param name="sheets">How many to free.</param>
    /// <param name="random">Picks them.</param>
    /// <param name="solve">Cuts the freed parts, given what their sheets cost.</param>
    public PlanDraft? Rework(int sheets, Random random, Func<OrderTask, long, PlanDraft?> solve)
    {
        var kept = Free(sheets, random, Values.MostTypes);
        var freedCost = Current.Rest.IsDone ? Current.Cost - kept.Cost : Incomplete;
        return !kept.Rest.IsDone && solve(kept.Rest, freedCost) is { } rest ? kept.Then(rest) : null;
    }

    /// <summary>The current plan without so many sheets, or without fewer if they hold many part types.</summary>
    public PlanDraft Free(int sheets, Random random, int mostTypes)
    {
        var waste = Loss is not null && random.Happens(Freeing.ShareByPrices) ? Loss : layout => 1 - layout.Fill;
        var worstFirst = Current
            .Layouts.OrderByDescending(entry => waste(entry.Key) * random.Noise(Freeing.RankNoise))
            .ToList();
        var worst = random.Next(1 + Math.Max(2, (int)(sheets * Freeing.ShareWorst)));
        var freed = new int[worstFirst.Count];
        var types = 0;
        for (var count = 0; count < Math.Min(sheets, Current.Sheets) && types < mostTypes; count++)
        {
            var index = count < worst ? count % worstFirst.Count : random.Next(worstFirst.Count);
            while (freed[index] == worstFirst[index].Value)
            {
                index = (index + 1) % worstFirst.Count;
            }

            types += freed[index] == 0 ? worstFirst[index].Key.Counts.Length : 0;
            freed[index]++;
        }

        var kept = new PlanDraft(Task);
        foreach (var (index, (layout, count)) in worstFirst.Index())
        {
            kept.Cut(layout, count - freed[index]);
        }

        return kept;
    }

    private PlanDraft Follow()
    {
        if (current is null || !ReferenceEquals(seen, host.Best))
        {
            seen = host.Best;
            var shared = Shared;
            sharedScore = problem.Score(material, shared.Rest.Demand, shared.Cost);
            current = current is null || shared.Beats(current) ? shared : current;
        }

        return current;
    }
}
