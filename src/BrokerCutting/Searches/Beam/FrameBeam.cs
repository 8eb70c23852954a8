using System.Runtime.InteropServices;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Strips;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Beam;

/// <summary>
/// The beam search's steps on one frame. A node is the strips placed so far, and each child places one more.
/// </summary>
/// <remarks>
/// Different orders of the same strips lead to the same node. To drop such duplicates without a table that peers
/// would have to share, each child bars the strips of its elder siblings: a layout with one of those belongs to
/// that sibling. A node's children therefore depend on the node alone.
/// </remarks>
internal sealed class FrameBeam
{
    private readonly SheetTask task;
    private readonly int beamWidth;
    private readonly ISearchHost host;
    private readonly StripGenerator generator;
    private readonly BoundTable bounds;
    private readonly GreedyFiller greedy;
    private readonly StripFiller filler;
    private readonly StripList layout = new();
    private readonly List<int> elders = [];
    private readonly int[] residual;
    private readonly int[] scratch;
    private long[] evaluations = [];

    public FrameBeam(
        SheetTask task,
        int beamWidth,
        ISearchHost host,
        Workspace workspace,
        StripRanking ranking = StripRanking.PerPart
    )
    {
        this.task = task;
        this.beamWidth = beamWidth;
        this.host = host;
        bounds = workspace.Bounds;
        generator = new StripGenerator(task.Frame, task.Values, workspace.Sweep);
        greedy = new GreedyFiller(task, workspace.Poll);
        filler = new StripFiller(task.Frame, task.Values, greedy, ranking, workspace.Poll);
        residual = new int[task.Demand.Length];
        scratch = new int[task.Demand.Length];
    }

    private StripList Strips => generator.Strips;

    /// <summary>
    /// The initialization step: offers the plans of BLGP, of BFP and of the repaired bound, and returns the root's
    /// bound.
    /// </summary>
    public long Start()
    {
        var width = task.Frame.Width;
        var bound = task.Ceiling;
        task.Demand.CopyTo(residual, 0);
        greedy.FillRest(Rewind(0), scratch);
        Offer();
        if (bound <= host.Best.Score)
        {
            return bound;
        }

        var exact = Refine(width);
        filler.Fill(Rewind(0), Strips, scratch);
        Offer();
        RepairBound();
        return exact ? Math.Min(bound, bounds[width]) : bound;
    }

    /// <summary>The expansion and filtering phases.</summary>
    public void Expand(Node node)
    {
        var data = new BeamNode(node.Data);
        task.Demand.CopyTo(residual, 0);
        data.Restore(layout, task.Frame.Shapes, task.Values, residual);
        var placed = layout.Count;
        var local = layout.TotalValue;
        var width = task.Frame.Width - layout.TotalWidth;
        ArgumentOutOfRangeException.ThrowIfNegative(width);

        var exact = Refine(width);
        if (evaluations.Length < Strips.Count)
        {
            evaluations = new long[2 * Strips.Count];
        }

        for (var strip = 0; strip < Strips.Count; strip++)
        {
            evaluations[strip] = local + Strips.Value(strip) + bounds[width - Strips.Width(strip)];
        }

        elders.Clear();
        for (var rank = 0; rank < Math.Min(beamWidth, Strips.Count); rank++)
        {
            var (strip, global) = TakeBest();
            var bound = exact ? Math.Min(node.Bound, global) : node.Bound;
            if (bound <= host.Best.Score)
            {
                return;
            }

            var hash = BeamNode.Hash(Strips[strip]);
            if (data.Barred.Contains(hash))
            {
                continue;
            }

            filler.Place(Rewind(placed), Strips[strip], Strips.Width(strip), scratch);
            filler.Fill(layout, Strips, scratch);
            Offer();
            if (width - Strips.Width(strip) >= Strips.Width(0))
            {
                host.Branch(new Node(bound, global, data.Child(Strips[strip], CollectionsMarshal.AsSpan(elders))));
            }

            elders.Add(hash);
        }
    }

    /// <summary>
    /// Section IV.E: strips and bounds for the residual demand. Returns whether the bounds are true ones.
    /// </summary>
    private bool Refine(int width)
    {
        generator.Generate(width, residual);
        bounds.Build(Strips, width);
        filler.Rank(Strips);
        return generator.IsExact && bounds.IsExact;
    }

    /// <summary>Section IV.F.1: the strips that make up the bound, less the parts that exceed their demand.</summary>
    private void RepairBound()
    {
        var stack = new List<Pick>();
        bounds.Trace(task.Frame.Width, stack);
        Rewind(0);
        foreach (var (strip, count) in stack)
        {
            for (var copy = 0; copy < count && layout.Count < Limits.Pieces; copy++)
            {
                var before = layout.Count;
                filler.Place(layout, Strips[strip], Strips.Width(strip), scratch);
                if (layout.Count == before)
                {
                    break;
                }
            }
        }

        filler.Fill(layout, Strips, scratch);
        Offer();
    }

    /// <summary>The strip with the largest global evaluation that is not yet taken; the wider on a tie.</summary>
    private (int Strip, long Global) TakeBest()
    {
        var best = 0;
        for (var strip = 1; strip < Strips.Count; strip++)
        {
            best = evaluations[strip] >= evaluations[best] ? strip : best;
        }

        var global = evaluations[best];
        evaluations[best] = -1;
        return (best, global);
    }

    /// <summary>Goes back to the node's own strips and residual demand, for another try at completing them.</summary>
    private StripList Rewind(int placed)
    {
        layout.Truncate(placed);
        residual.CopyTo(scratch, 0);
        return layout;
    }

    private void Offer()
    {
        if (layout.TotalValue > host.Best.Score)
        {
            host.Offer(task.ToPlan(layout.TotalValue, layout.ToTree()));
        }
    }
}
