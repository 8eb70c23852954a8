using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Tools.Linear;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// The search for an order. The root makes a first plan. One chain of nodes then finds each material's bound in turn,
/// and after it several chains for each material improve the plan until it meets its bound or they have long failed.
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

    public void Expand(Node node)
    {
        var random = new Random(node.Data.Aggregate((int)workspace.Work, (hash, number) => (31 * hash) + number));
        switch (OrderNode.Decode(node.Data))
        {
            case OrderNode.Warming warming:
                Warm(warming.Material, random);
                break;
            case OrderNode.Bounding bounding:
                Bound(bounding, random);
                break;
            case OrderNode.Improving improving:
                Improve(node, improving, random);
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
    }

    private void Bound(OrderNode.Bounding node, Random random)
    {
        var (material, bounds) = node;
        var others = bounds.Sum() - bounds[material];
        bounds[material] = For(material).FindBound(bounds[material], bound => host.Tighten(-others - bound), random);
        var total = -bounds.Sum();
        TidyIfProved(total, random);
        if (material + 1 < bounds.Length)
        {
            Branch(total, BoundingPriority, new OrderNode.Bounding(material + 1, bounds));
            return;
        }

        host.GiveUp(total);
        for (var chain = 0; chain < Chains.PerMaterial; chain++)
        {
            // Chains start with different counts of failures, which gives each its own random numbers.
            foreach (var (each, bound) in bounds.Index())
            {
                Branch(total, FirstImprovingPriority, new OrderNode.Improving(each, Failures: chain, bound));
            }
        }
    }

    private void Improve(Node node, OrderNode.Improving step, Random random)
    {
        var search = For(step.Material);
        var hasGained = search.Cost > step.Bound && search.Improve(step.Bound, random);
        var failures = hasGained ? 0 : step.Failures + 1;
        TidyIfProved(node.Bound, random);
        if (search.Cost <= step.Bound || failures >= Chains.PerMaterial + Chains.FailuresBeforeTidying)
        {
            Tidy(step.Material, random);
        }

        // The falling priority makes the chains take turns.
        if (search.Cost > step.Bound && failures < Chains.Patience)
        {
            Branch(node.Bound, node.Priority - 1, step with { Failures = failures });
        }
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
            search.Tidy(random);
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
