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
/// <param name="host">Takes nodes and solutions.</param>
/// <param name="workspace">The tables.</param>
/// <param name="firstList">The longest list at a node's first try. Each further try doubles it.</param>
internal sealed class FrameTree(SheetTask task, ISearchHost host, Workspace workspace, int firstList)
{
    /// <summary>
    /// Column generation tails off, and a branch then lowers the bound sooner than more rounds would.
    /// </summary>
    private const int RoundsBeforeBranching = 40;
    private const int MostRounds = 400;
    private const int MostEffort = 12;
    private const int LongestList = 50_000;

    private readonly ColumnGeneration master = new(task, workspace);

    private StripProgram Program => master.Program;

    /// <summary>Returns the bound of what it can neither close nor divide, if anything.</summary>
    public long? Expand(Node node)
    {
        var limits = new TreeNode(node.Data);
        master.Impose(limits);
        var found = master.Run(node.Bound, host.Best.Score, RoundsBeforeBranching, host.Tighten);
        if (found is not null && master.WasCutShort && Program.FractionalStrips() is null)
        {
            found = master.Run(found.Value, host.Best.Score, MostRounds, host.Tighten);
        }

        if (found is not { } bound)
        {
            return node.Bound;
        }

        if (bound > host.Best.Score && master.Round() is var layout && layout.TotalValue > host.Best.Score)
        {
            host.Offer(task.ToPlan(layout.TotalValue, layout.ToTree()));
        }

        return bound <= host.Best.Score || TryBranch(limits, Program.FractionalStrips(), bound)
            ? null
            : Close(limits, bound);
    }

    /// <summary>Looks for a plan near the last node's fractional solution.</summary>
    public void Dive(Random random) => Exact.Dive.Run(master, host, workspace, random);

    /// <summary>
    /// Lists as wide a gap as the node's effort allows. What that does not settle is divided, or tried again with more
    /// effort.
    /// </summary>
    private long? Close(TreeNode node, long bound)
    {
        var effort = Math.Clamp(node.Effort, 0, MostEffort);
        var most = Math.Min(LongestList, firstList << effort);
        var target = host.Best.Score + 1;
        var strips = master.Pricer.List(Program, target, most);
        while (strips is null && target < bound)
        {
            target = bound - ((bound - target) / 2);
            strips = master.Pricer.List(Program, target, most);
        }

        if (
            strips is not null
            && ListedProgram.Search(
                task,
                node,
                strips,
                target - 1,
                nodes: (long)firstList / 10 << (2 * effort),
                host,
                workspace
            )
        )
        {
            bound = Math.Min(bound, target - 1);
        }

        if (bound <= host.Best.Score || TryBranch(node, Program.FractionalPart(), bound))
        {
            return null;
        }

        if (effort == MostEffort || (strips is null && most == LongestList))
        {
            return bound;
        }

        // Other nodes go first: a better plan from them narrows this one's gap.
        host.Branch(
            new Node(bound, host.Best.Score + ((bound - host.Best.Score) >> (effort + 1)), node.WithEffort(effort + 1))
        );
        return null;
    }

    private bool TryBranch(TreeNode node, (Tally Tally, double Count)? fractional, long bound)
    {
        if (fractional is not var (tally, count) || !Program.Relaxation.IsFeasible)
        {
            return false;
        }

        host.Branch(new Node(bound, bound, node.With(tally, 0, (int)count)));
        host.Branch(new Node(bound, bound, node.With(tally, (int)count + 1, int.MaxValue)));
        return true;
    }
}
