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
    /// <summary>The evaluation of a strip that has had its turn.</summary>
    private const long Taken = -1;

    private readonly SheetTask task;
    private readonly int beamWidth;
    private readonly ISearchHost host;
    private readonly StripGenerator generator;
    private readonly BoundTable bounds;
    private readonly GreedyFiller greedy;
    private readonly StripFiller filler;
    private readonly StripList layout = new();
    private readonly List<int> elders = [];

    /// <summary>The demand that the node's own strips leave.</summary>
    private readonly int[] residual;

    /// <summary>The demand that the layout leaves while it is being completed.</summary>
    private readonly int[] uncut;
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
        uncut = new int[task.Demand.Length];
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
        Rewind(placed: 0);
        greedy.FillRest(layout, uncut);
        Offer();
        if (bound <= host.Best.Score)
        {
            return bound;
        }

        var exact = Refine(width);
        Rewind(placed: 0);
        filler.Fill(layout, Strips, uncut);
        Offer();
        RepairBound();
        return exact ? Math.Min(bound, bounds[width]) : bound;
    }

    /// <summary>The expansion and filtering phases.</summary>
    public void Expand(Node node)
    {
        var data = new BeamNode(node.Data);
        task.Demand.CopyTo(residual, 0);
        data.Restore(layout, task.Frame, task.Values, residual);
        var placed = layout.Count;
        var width = task.Frame.Width - layout.TotalWidth;
        ArgumentOutOfRangeException.ThrowIfNegative(width);

        var exact = Refine(width);
        Evaluate(width);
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

            Rewind(placed);
            filler.Place(layout, Strips[strip], Strips.Width(strip), uncut);
            filler.Fill(layout, Strips, uncut);
            Offer();
            var narrowestFits = width - Strips.Width(strip) >= Strips.Width(0);
            if (narrowestFits)
            {
                var child = data.Child(Strips[strip], barred: CollectionsMarshal.AsSpan(elders));
                host.Branch(new Node(bound, Priority: global, child));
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

    /// <summary>Each strip's global evaluation: the value with it placed, plus the bound on the rest.</summary>
    private void Evaluate(int width)
    {
        if (evaluations.Length < Strips.Count)
        {
            evaluations = new long[2 * Strips.Count];
        }

        for (var strip = 0; strip < Strips.Count; strip++)
        {
            evaluations[strip] = layout.TotalValue + Strips.Value(strip) + bounds[width - Strips.Width(strip)];
        }
    }

    /// <summary>Section IV.F.1: the strips that make up the bound, less the parts that exceed their demand.</summary>
    private void RepairBound()
    {
        var stack = new List<Pick>();
        bounds.Trace(task.Frame.Width, stack);
        Rewind(placed: 0);
        foreach (var (strip, count) in stack)
        {
            PlaceCopies(strip, count);
        }

        filler.Fill(layout, Strips, uncut);
        Offer();
    }

    /// <summary>Stops early once a copy comes out empty, or the layout is as large as any may be.</summary>
    private void PlaceCopies(int strip, int count)
    {
        for (var copy = 0; copy < count; copy++)
        {
            var before = layout.Count;
            if (before >= Limits.Pieces)
            {
                return;
            }

            filler.Place(layout, Strips[strip], Strips.Width(strip), uncut);
            if (layout.Count == before)
            {
                return;
            }
        }
    }

    /// <summary>The strip with the largest global evaluation that is not yet taken; the wider on a tie.</summary>
    private (int Strip, long Global) TakeBest()
    {
        var best = 0;
        for (var strip = 1; strip < Strips.Count; strip++)
        {
            if (evaluations[strip] >= evaluations[best])
            {
                best = strip;
            }
        }

        var global = evaluations[best];
        evaluations[best] = Taken;
        return (best, global);
    }

    /// <summary>Goes back to the node's own strips and residual demand, for another try at completing them.</summary>
    private void Rewind(int placed)
    {
        layout.Truncate(placed);
        residual.CopyTo(uncut, 0);
    }

    private void Offer()
    {
        if (layout.TotalValue > host.Best.Score)
        {
            host.Offer(task.ToPlan(layout.TotalValue, layout.ToTree()));
        }
    }
}
