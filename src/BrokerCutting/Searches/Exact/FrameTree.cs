using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// Branch and price on one frame. A node's bound comes from column generation. It branches on the number of strips
/// at least w wide. Where all those are whole, it lists every strip that could still matter and solves that small
/// integer program; if the list is too long, it branches on the copies of a part.
/// </summary>
/// <param name="task">The frame.</param>
/// <param name="host">Takes nodes and plans.</param>
/// <param name="workspace">The tables.</param>
/// <param name="firstList">The longest list at a node's first try. Each further try doubles it.</param>
internal sealed class FrameTree(SheetTask task, ISearchHost host, Workspace workspace, int firstList)
{
    private readonly ColumnGeneration master = new(task, workspace);

    private StripProgram Program => master.Program;

    /// <summary>For a host whose nodes are all of this tree.</summary>
    public long? Expand(Node node) => Expand((ExactNode.Tree)ExactNode.Decode(node.Data), node.Bound);

    /// <summary>Returns the bound of what it can neither close nor divide, if anything.</summary>
    public long? Expand(ExactNode.Tree node, long knownBound)
    {
        if (FindBound(node, knownBound) is not { } bound)
        {
            return knownBound;
        }

        if (bound > host.Best.Score)
        {
            OfferRounded();
        }

        if (bound <= host.Best.Score || TryBranch(node, Branching.OnStrips(Program), bound))
        {
            return null;
        }

        return Close(node, bound);
    }

    /// <summary>Looks for a plan near the last node's fractional solution.</summary>
    public void Dive(Random random) => new Dive(host, workspace, random).Run(master);

    /// <summary>Generates columns for a while, and for longer if that leaves nothing to branch on.</summary>
    private long? FindBound(ExactNode.Tree node, long knownBound)
    {
        master.Impose(node.Limits);
        var bound = master.Run(knownBound, host.Best.Score, ExactTuning.Pricing.RoundsBeforeBranching, host.Tighten);
        if (bound is not null && master.WasCutShort && Branching.OnStrips(Program) is null)
        {
            return master.Run(bound.Value, host.Best.Score, ExactTuning.Pricing.MostRounds, host.Tighten);
        }

        return bound;
    }

    private void OfferRounded()
    {
        var layout = master.Round();
        if (layout.TotalValue > host.Best.Score)
        {
            host.Offer(task.ToPlan(layout.TotalValue, layout.ToTree()));
        }
    }

    /// <summary>
    /// Lists as wide a gap as the node's effort allows. What that does not settle is divided, or tried again with more
    /// effort.
    /// </summary>
    private long? Close(ExactNode.Tree node, long bound)
    {
        var effort = Math.Clamp(node.Effort, 0, ExactTuning.Listing.MostEffort);
        var mostStrips = Math.Min(ExactTuning.Listing.LongestList, firstList << effort);
        var (strips, target) = ListWidestGap(bound, mostStrips);
        if (strips is not null)
        {
            long firstNodes = firstList / ExactTuning.Listing.StripsPerNode;
            var listed = new ListedProgram(task, strips, floor: target - 1, host, workspace);
            if (listed.Search(node.Limits, nodes: firstNodes << (2 * effort)))
            {
                bound = Math.Min(bound, target - 1);
            }
        }

        if (bound <= host.Best.Score || TryBranch(node, Branching.OnPart(Program), bound))
        {
            return null;
        }

        var outgrewEveryList = strips is null && mostStrips == ExactTuning.Listing.LongestList;
        if (effort == ExactTuning.Listing.MostEffort || outgrewEveryList)
        {
            return bound;
        }

        PutOff(node with { Effort = effort + 1 }, bound);
        return null;
    }

    /// <summary>
    /// The strips of all layouts worth a target or more. The target starts just above the best plan, and moves halfway
    /// to the bound each time that the list is too long.
    /// </summary>
    private (List<Strip>? Strips, long Target) ListWidestGap(long bound, int mostStrips)
    {
        var target = host.Best.Score + 1;
        var strips = master.Pricer.List(Program, target, mostStrips);
        while (strips is null && target < bound)
        {
            target = bound - ((bound - target) / 2);
            strips = master.Pricer.List(Program, target, mostStrips);
        }

        return (strips, target);
    }

    /// <summary>Other nodes go first: a better plan from them narrows this one's gap.</summary>
    private void PutOff(ExactNode.Tree node, long bound)
    {
        var gap = bound - host.Best.Score;
        host.Branch(new Node(bound, Priority: host.Best.Score + (gap >> node.Effort), node.Encode()));
    }

    private bool TryBranch(ExactNode.Tree node, FractionalTally? fractional, long bound)
    {
        if (fractional is not var (tally, count) || !Program.Relaxation.IsFeasible)
        {
            return false;
        }

        var fewer = node.With(TallyLimit.AtMost(tally, (int)count));
        var more = node.With(TallyLimit.AtLeast(tally, (int)count + 1));
        host.Branch(new Node(bound, bound, fewer.Encode()));
        host.Branch(new Node(bound, bound, more.Encode()));
        return true;
    }
}
