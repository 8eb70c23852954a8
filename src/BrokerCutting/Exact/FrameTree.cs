using BrokerCutting.Scaling;
using BrokerCutting.Searches;
using BrokerCutting.Strips;

namespace BrokerCutting.Exact;

/// <summary>
/// Branch and price on one frame. A node's bound comes from <see cref="StripProgram"/> by column generation. It branches
/// on the number of strips at least w wide. Where all those are whole, it lists every strip that could still
/// matter and solves that small integer program; if the list is too long, it branches on the copies of a part.
/// </summary>
internal sealed class FrameTree
{
    private const int MostRounds = 400;
    private const int MostEffort = 12;
    private const int LongestList = 50_000;

    private readonly SheetTask task;
    private readonly ISearchHost host;
    private readonly Workspace workspace;
    private readonly Pricer pricer;
    private readonly StripFiller filler;
    private readonly GreedyFiller greedy;
    private StripProgram program;

    public FrameTree(SheetTask task, ISearchHost host, Workspace workspace)
    {
        (this.task, this.host, this.workspace) = (task, host, workspace);
        pricer = new Pricer(task, workspace.Sweep, workspace.Poll);
        greedy = new GreedyFiller(task.Frame, task.Values, workspace.Poll);
        filler = new StripFiller(task.Frame, task.Values, greedy, StripRanking.PerWidth, workspace.Poll);
        program = new StripProgram(task, workspace.NewProgram());
    }

    /// <summary>Returns the bound of what it can neither close nor divide, if anything.</summary>
    public long? Expand(Node node)
    {
        var limits = new TreeNode(node.Data);
        Shed();
        program.Impose(limits);
        var (bound, exact) = GenerateColumns(node.Bound);
        if (Tune.V > 0 && limits.Count == 0 && host is not NestedSearch) { Console.Error.WriteLine($"root {bound} best {host.Best.Score} cols {program.Strips.Count} rows {program.Relaxation.Rows} work {workspace.Work}"); }
        if (bound <= host.Best.Score)
        {
            return null;
        }

        var feasible = program.Relaxation.IsFeasible;
        if (feasible)
        {
            Round();
        }

        if (feasible && exact && program.FractionalStrips() is { } strips)
        {
            Branch(limits, strips, bound);
            return null;
        }

        return exact ? Close(limits, bound) : bound;
    }

    /// <summary>The program is kept from node to node, for its columns and its basis, until it has grown slow.</summary>
    private void Shed()
    {
        if (program.Strips.Count > Tune.G + (4 * program.Relaxation.Rows) || program.IsFull)
        {
            var support = program.Support;
            program = new StripProgram(task, workspace.NewProgram());
            support.ForEach(use => program.Add(use.Strip));
        }
    }

    /// <summary>Ends with the pricer and the program on the same multipliers. Every round's bound is valid, converged or not.</summary>
    private (long Bound, bool Exact) GenerateColumns(long bound)
    {
        var relaxation = program.Relaxation;
        for (var round = 1; ; round++)
        {
            do
            {
                relaxation.Solve();
            }
            while (relaxation.IsFeasible && program.Separate(cuts: Tune.C > 0));

            if (pricer.Price(program) is not { } gainers)
            {
                return (bound, false);
            }

            bound = Math.Min(bound, relaxation.Floor(pricer.Bound));
            host.Tighten(bound);
            if (bound <= host.Best.Score || round == MostRounds || !AddSome(gainers))
            {
                return (bound, true);
            }
        }
    }

    private bool AddSome(List<Strip> strips)
    {
        var added = 0;
        for (var index = 0; index < strips.Count && added < Tune.E; index++)
        {
            added += program.Add(strips[index]) ? 1 : 0;
        }

        return added > 0;
    }

    /// <summary>A plan from the fractional solution: its strips, the most used first, repaired and completed.</summary>
    private void Round()
    {
        var layout = new StripList();
        var demand = (int[])task.Demand.Clone();
        var uses = new List<Use>(program.Support);
        uses.Sort((a, b) => b.Times.CompareTo(a.Times));
        foreach (var (strip, times) in uses)
        {
            for (var copy = 0.0; copy < Math.Max(1, Math.Round(times)) && strip.Width <= task.Frame.Width - layout.TotalWidth && demand[strip.Runs[0].Part] > 0; copy++)
            {
                filler.Place(layout, strip.Runs, strip.Width, demand);
            }
        }

        greedy.FillRest(layout, demand);
        if (layout.TotalValue > host.Best.Score)
        {
            host.Offer(task.ToSolution(layout.TotalValue, layout.ToArray()));
        }
    }

    /// <summary>Lists as wide a gap as the node's effort allows. What that does not settle is divided, or tried again with more effort.</summary>
    private long? Close(TreeNode node, long bound)
    {
        var (most, nodes) = ((int)Math.Min(LongestList, (long)Tune.Get("L", 2000) << Math.Min(node.Effort, MostEffort)), (long)Tune.H << (2 * Math.Min(node.Effort, MostEffort)));
        var target = host.Best.Score + 1;
        var strips = pricer.List(program, target, most);
        while (strips is null && target < bound)
        {
            target = bound - ((bound - target) / 2);
            strips = pricer.List(program, target, most);
        }

        var w = workspace.Work; var before = host.Best.Score;
        var complete = strips is not null && ListedProgram.Search(task, node, strips, target - 1, nodes, host, workspace);
        if (Tune.V > 1 && host is not NestedSearch) { Console.Error.WriteLine($"leaf depth {node.Count} e{node.Effort} {bound} best {before} -> {host.Best.Score} target {target} list {strips?.Count} {complete} work {workspace.Work - w}"); }
        bound = complete ? Math.Min(bound, target - 1) : bound;
        if (bound <= host.Best.Score)
        {
            return null;
        }

        if (program.Relaxation.IsFeasible && program.FractionalPart() is { } part)
        {
            Branch(node, part, bound);
        }
        else if (most < LongestList || (strips is not null && node.Effort < MostEffort))
        {
            // Other nodes go first: a better plan from them narrows this one's gap.
            host.Branch(new Node(bound, host.Best.Score + ((bound - host.Best.Score) >> (node.Effort + 1)), node.WithEffort(node.Effort + 1)));
        }
        else
        {
            return bound;
        }

        return null;
    }

    private void Branch(TreeNode node, (Tally Tally, double Count) on, long bound)
    {
        var below = (int)Math.Floor(on.Count);
        host.Branch(new Node(bound, bound, node.With(on.Tally, 0, below)));
        host.Branch(new Node(bound, bound, node.With(on.Tally, below + 1, int.MaxValue)));
    }
}
