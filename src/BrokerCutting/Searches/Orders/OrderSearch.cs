using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Tools.Linear;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// The search for an order. The root makes a first plan. One chain of nodes then finds each material's bound in turn,
/// and after it several chains for each material improve the plan until it meets its bound or they have long failed.
/// Beside them, one more chain for each material raises its bound further, and tells all peers by the job's ceilings.
/// Only the bounds prove anything: all else is given up.
/// </summary>
internal sealed class OrderSearch(OrderProblem problem, ISearchHost host, LinearProgramFactory? programs = null)
    : ISearch
{
    private const int WarmingPriority = 2;
    private const int BoundingPriority = 1;
    private const int FirstImprovingPriority = 0;

    private readonly Workspace workspace = new(host.Poll, programs);
    private readonly Dictionary<int, MaterialSearch> searches = [];
    private readonly Dictionary<int, long> tidiedAtCost = [];
    private readonly Ceilings ceilings = host.CeilingsOf(problem);

    /// <summary>The work that proofs are owed. They earn it while this peer looks for plans.</summary>
    private double credit = Proofs.FirstCredit;

    public void Expand(Node node)
    {
        var random = new Random(workspace.SeedFor(node));
        switch (OrderNode.Decode(node.Data))
        {
            case OrderNode.Warming warming:
                Warm(warming.Material, random);
                break;
            case OrderNode.Tidying tidying:
                Tidy(tidying.Material, random);
                break;
            case OrderNode.Bounding bounding:
                Bound(bounding, random);
                break;
            case OrderNode.Improving improving:
                Improve(node, improving, random);
                break;
            case OrderNode.Proving proving:
                Prove(node, proving, random);
                break;
            default:
                Start();
                break;
        }
    }

    private void Start()
    {
        var materials = Enumerable.Range(0, problem.Materials.Length).Where(HasStock).ToList();
        var drafts = materials.Select(material => Sequential.FirstFit(OrderTask.Of(problem, material), workspace));
        ScaledLayout[] first = [.. drafts.SelectMany(draft => draft.ToLayouts())];
        host.Offer(new ScaledPlan(problem.Score(first), first));
        TidyIfProved(problem.Ceiling, new Random(0));
        materials.ForEach(material => Branch(problem.Ceiling, WarmingPriority, new OrderNode.Warming(material)));
        Branch(problem.Ceiling, BoundingPriority, new OrderNode.Bounding(0, problem.AreaBounds));
    }

    private void Warm(int material, Random random)
    {
        var bound = problem.AreaBounds[material];
        for (var step = 0; step < Chains.WarmingSteps && For(material).Cost > bound; step++)
        {
            For(material).Warm(bound, random);
        }

        TidyIfProved(problem.Ceiling, random);
        if (!OrderTask.Of(problem, material).IsDeep && host.Best.Score < problem.Ceiling)
        {
            // Its bound lets any better plan prune it, and it goes after every chain.
            Branch(host.Best.Score + 1, long.MinValue, new OrderNode.Tidying(material));
        }
    }

    private void Bound(OrderNode.Bounding node, Random random)
    {
        var (material, bounds) = node;
        var others = bounds.Sum() - bounds[material];
        bounds[material] = For(material).FindBound(bounds[material], bound => host.Tighten(-others - bound), random);
        ceilings.Lower(material, -bounds[material]);
        var total = -bounds.Sum();
        TidyIfProved(total, random);
        if (material + 1 < bounds.Length)
        {
            Branch(total, BoundingPriority, new OrderNode.Bounding(material + 1, bounds));
            return;
        }

        host.GiveUp(total);
        foreach (var each in Enumerable.Range(0, bounds.Length).Where(HasStock))
        {
            Branch(total, BoundingPriority, new OrderNode.Proving(each, Work: 0));
        }
        for (var chain = 0; chain < Chains.PerMaterial; chain++)
        {
            // Chains start with different counts of failures, which gives each its own random numbers.
            foreach (var (each, bound) in bounds.Index())
            {
                Branch(total, FirstImprovingPriority, new OrderNode.Improving(each, Failures: chain, bound));
            }
        }
    }

    /// <summary>
    /// Works for as long as proofs are owed work, or for one round if the peer has little else to do.
    /// </summary>
    private void Prove(Node node, OrderNode.Proving step, Random random)
    {
        var search = For(step.Material);
        var start = workspace.Work;
        var end = start + Math.Max(credit, host.IsShortOfNodes ? 1 : 0);
        var before = ceilings.Total;
        var goesOn = search.MayBeProved;
        while (goesOn && workspace.Work < end)
        {
            goesOn = search.Prove() && !search.IsProved;
        }

        credit -= workspace.Work - start;
        var work = step.Work + (workspace.Work - start);
        if (ceilings.Total < before)
        {
            TidyIfProved(ceilings.Total, random);
        }

        if (goesOn && work < Proofs.MostWork && !host.HasStalled)
        {
            Branch(Math.Min(node.Bound, ceilings.Total), node.Priority - 1, step with { Work = (int)work });
        }
    }

    private void Improve(Node node, OrderNode.Improving step, Random random)
    {
        var search = For(step.Material);
        var bound = Math.Max(step.Bound, -ceilings[step.Material]);
        var start = workspace.Work;
        var hasGained = !IsDone() && search.Improve(bound, random);
        credit += Proofs.Share * (workspace.Work - start);
        var failures = hasGained ? 0 : step.Failures + 1;
        var total = Math.Min(node.Bound, ceilings.Total);
        TidyIfProved(total, random);
        var isLate =
            host.TimeUsed
            >= (problem.Prefer == Preference.Balance ? Chains.TimeBeforeTidying : Chains.TimeBeforeTidyingAsked);
        var ends = IsDone() || failures >= (host.HasStalled ? Chains.PatienceWhenStalled : Chains.Patience);
        if (ends || failures >= Chains.FailuresBeforeTidying || isLate)
        {
            Tidy(step.Material, random);
        }

        // The falling priority makes the chains take turns.
        if (!ends)
        {
            var next = step with { Failures = failures, Bound = bound };
            Branch(total, node.Priority - 1, next);
            if (host.IsShortOfNodes)
            {
                // A chain that doubles gives work to any number of peers. Its priority seeds it apart.
                Branch(total, node.Priority - 2 - random.Next(Chains.Patience), next);
            }
        }

        bool IsDone() => search.Cost <= bound || search.IsProved;
    }

    /// <summary>A plan that meets the bound prunes every node, so whoever finds it must tidy it at once.</summary>
    private void TidyIfProved(long bound, Random random)
    {
        for (var material = 0; host.Best.Score >= bound && material < problem.Materials.Length; material++)
        {
            Tidy(material, random);
        }
    }

    private void Tidy(int material, Random random)
    {
        var search = For(material);
        if (HasStock(material) && tidiedAtCost.GetValueOrDefault(material, -1) != search.Cost)
        {
            // Each material that is still to be tidied gets its share of the time that is left.
            var others = problem.Materials.Where((_, other) => other != material && !tidiedAtCost.ContainsKey(other));
            double parts = problem.Materials[material].Demand.Sum();
            var share = parts / (parts + others.Sum(other => other.Demand.Sum()));
            var until = host.TimeUsed + (share * Chains.TimeLeftForTidying * (1 - host.TimeUsed));
            search.Tidy(problem.Prefer, () => host.TimeUsed > until, random);
            tidiedAtCost[material] = search.Cost;
        }
    }

    private bool HasStock(int material) => problem.Materials[material].Frames.Length > 0;

    private void Branch(long bound, long priority, OrderNode node) =>
        host.Branch(new Node(bound, priority, node.Encode()));

    private MaterialSearch For(int material)
    {
        if (searches.TryGetValue(material, out var known))
        {
            return known;
        }

        if (searches.Count == Chains.MaterialsKept)
        {
            searches.Clear();
        }

        return searches[material] = new MaterialSearch(new Workbench(problem, material, host, workspace));
    }
}
