using BrokerCutting.Linear;
using BrokerCutting.Scaling;
using BrokerCutting.Searches;

namespace BrokerCutting.Orders;

/// <summary>
/// The search for an order. The root makes a first plan. One chain of nodes then finds each material's bound in turn,
/// and after it several chains for each material improve the plan until it meets its bound or they have long failed.
/// Only the bounds prove anything: all else is given up.
/// </summary>
/// <remarks>A node's data are its kind, its material, a count, and then costs as pairs of 32-bit halves.</remarks>
internal sealed class OrderSearch(OrderProblem problem, ISearchHost host, LinearProgramFactory? programs = null)
    : ISearch
{
    private const int Warming = 0;
    private const int Bounding = 1;
    private const int Improving = 2;

    /// <summary>So many peers can improve one material at once.</summary>
    private const int Chains = 8;

    /// <summary>The steps of a chain that may fail in a row, and after how many it tidies the plan.</summary>
    private const int Patience = 120;
    private const int FailuresBeforeTidying = 4;

    private const int MostKept = 16;
    private const long BoundWork = 150_000;

    private readonly Workspace workspace = new(host.Poll, programs);
    private readonly Dictionary<int, MaterialSearch> materials = [];
    private readonly Dictionary<int, long> tidiedAt = [];

    public void Expand(Node node)
    {
        var random = new Random(node.Data.Aggregate((int)workspace.Work, (hash, number) => (31 * hash) + number));
        switch (node.Data)
        {
            case []:
                Start();
                break;
            case [Warming, var group, _]:
                Warm(group, random);
                break;
            case [Bounding, var group, _, .. var costs]:
                Bound(group, Join(costs), random);
                break;
            case [Improving, var group, var failures, .. var cost]:
                Improve(node, group, failures, Join(cost)[0], random);
                break;
            default:
                throw new InvalidDataException("A node is of no known kind.");
        }
    }

    private static int[] Data(int kind, int group, int count, params long[] costs) =>
        [kind, group, count, .. costs.SelectMany(cost => (int[])[(int)(cost >> 32), (int)cost])];

    private static long[] Join(int[] halves) =>
        [.. halves.Chunk(2).Select(pair => ((long)pair[0] << 32) | (uint)pair[1])];

    private void Start()
    {
        var groups = Enumerable
            .Range(0, problem.Groups.Length)
            .Where(group => problem.Groups[group].Frames.Length > 0)
            .ToList();
        Pattern[] first =
        [
            .. groups.SelectMany(group => Sequential.FirstFit(OrderTask.Of(problem, group), workspace).Patterns),
        ];
        host.Offer(new Solution(problem.Score(first), first));
        if (host.Best.Score == problem.Ceiling)
        {
            groups.ForEach(group => Tidy(group, new Random(group)));
        }

        groups.ForEach(group => host.Branch(new Node(problem.Ceiling, 2, Data(Warming, group, 0))));
        host.Branch(new Node(problem.Ceiling, 1, Data(Bounding, 0, 0, problem.AreaBounds)));
    }

    private void Warm(int group, Random random)
    {
        for (var step = 0; step < 3 && For(group).Cost > problem.AreaBounds[group]; step++)
        {
            For(group).Improve(problem.AreaBounds[group], byValuesOnly: true, random);
        }

        TidyIfProved(problem.Ceiling, random);
    }

    private void Bound(int group, long[] bounds, Random random)
    {
        bounds[group] = For(group)
            .FindBound(bounds[group], BoundWork, bound => host.Tighten(bounds[group] - bound - bounds.Sum()), random);
        var total = -bounds.Sum();
        TidyIfProved(total, random);
        if (group + 1 < bounds.Length)
        {
            host.Branch(new Node(total, 1, Data(Bounding, group + 1, 0, bounds)));
            return;
        }

        host.GiveUp(total);
        for (var chain = 0; chain < Chains * bounds.Length; chain++)
        {
            host.Branch(
                new Node(
                    total,
                    0,
                    Data(Improving, chain % bounds.Length, chain / bounds.Length, bounds[chain % bounds.Length])
                )
            );
        }
    }

    private void Improve(Node node, int group, int failures, long bound, Random random)
    {
        var material = For(group);
        failures = material.Cost > bound && material.Improve(bound, byValuesOnly: false, random) ? 0 : failures + 1;
        TidyIfProved(node.Bound, random);
        if (material.Cost <= bound || failures >= Chains + FailuresBeforeTidying)
        {
            Tidy(group, random);
        }

        // The falling priority makes the chains take turns.
        if (material.Cost > bound && failures < Patience)
        {
            host.Branch(new Node(node.Bound, node.Priority - 1, Data(Improving, group, failures, bound)));
        }
    }

    /// <summary>A plan that meets the bound prunes every node, so whoever finds it must tidy it at once.</summary>
    private void TidyIfProved(long bound, Random random)
    {
        for (var group = 0; host.Best.Score >= bound && group < problem.Groups.Length; group++)
        {
            Tidy(group, random);
        }
    }

    private void Tidy(int group, Random random)
    {
        var material = For(group);
        if (problem.Groups[group].Frames.Length > 0 && tidiedAt.GetValueOrDefault(group, -1) != material.Cost)
        {
            material.Tidy(random);
            tidiedAt[group] = material.Cost;
        }
    }

    private MaterialSearch For(int group)
    {
        if (!materials.ContainsKey(group) && materials.Count == MostKept)
        {
            materials.Clear();
        }

        return materials.TryGetValue(group, out var material)
            ? material
            : materials[group] = new MaterialSearch(problem, group, host, workspace);
    }
}
