using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Searches.Hosting;

/// <summary>Hosts a small search inside the expansion of a node, best first and on a budget.</summary>
/// <param name="floor">Only plans that score more are of interest.</param>
/// <param name="workspace">The outer search's workspace.</param>
internal sealed class NestedSearch(ScaledPlan floor, Workspace workspace) : ISearchHost
{
    private readonly NodeLists open = new(int.MaxValue);
    private long givenUp = long.MinValue;

    public NestedSearch(long floor, Workspace workspace)
        : this(new ScaledPlan(floor, []), workspace) { }

    public ScaledPlan Best { get; private set; } = floor;

    /// <summary>Hears each better plan at once, for a caller that may be interrupted before the end.</summary>
    public Action<ScaledPlan>? Found { get; init; }

    /// <summary>
    /// Expands the nodes branched so far and their children. Returns a bound on all that lies below them.
    /// </summary>
    /// <param name="expand">The search.</param>
    /// <param name="work">The work after which no further node is begun.</param>
    public long Run(Action<Node> expand, long work)
    {
        var end = workspace.Work + work;
        while (workspace.Work < end && open.Take(Best.Score) is { } node)
        {
            expand(node);
            Poll();
        }

        open.Drain(Best.Score).ForEach(node => GiveUp(node.Bound));
        return Math.Max(givenUp, Best.Score);
    }

    public void Offer(ScaledPlan plan)
    {
        if (plan.Score > Best.Score)
        {
            Best = plan;
            Found?.Invoke(plan);
        }
    }

    public void Branch(Node child)
    {
        if (child.Bound > Best.Score && !open.TryAdd(child))
        {
            GiveUp(child.Bound);
        }
    }

    public void GiveUp(long bound) => givenUp = Math.Max(givenUp, bound);

    public void Tighten(long bound) { }

    public void Poll() => workspace.Poll();
}
