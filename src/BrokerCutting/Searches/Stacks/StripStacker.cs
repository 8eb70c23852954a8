using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Stacks;

/// <summary>
/// Makes one three-staged strip within the demand. It lays the table's best stacks until one would exceed the demand,
/// and then fills the table again for what is left. If that had to be done, a short search looks for a better strip.
/// </summary>
internal sealed class StripStacker
{
    /// <summary>
    /// Long strips count as more work, which keeps the memory of a beam's strips in step with its work.
    /// </summary>
    private const int StacksPerPoll = 4;

    private readonly StackTask task;
    private readonly long[] prices;
    private readonly StackTable table;
    private readonly int[] demand;
    private readonly List<CutTree<Shape>> stacks = [];
    private Frame piece;
    private long worth;

    private StripStacker(StackTask task, int width, long[] prices, StackTable table)
    {
        this.task = task;
        this.prices = prices;
        this.table = table;
        demand = [.. task.Demand];
        piece = task.Frame with { Width = width };
    }

    /// <summary>A strip that is dear at the prices, if any part with a price fits the width.</summary>
    public static DeepStrip? Make(StackTask task, int width, long[] prices, Workspace workspace)
    {
        var stacker = new StripStacker(task, width, prices, workspace.Stacks);
        var isBest = stacker.TryLayAll();
        while (!isBest && !stacker.TryLayAll()) { }

        var stacks = isBest ? null : new StripSearch(task, width, prices, workspace).FindAbove(stacker.worth);
        stacks ??= stacker.stacks;
        for (var count = StacksPerPoll; count <= stacks.Count; count += StacksPerPoll)
        {
            workspace.Poll();
        }
        return stacks.Count == 0 ? null : new DeepStrip(task.Frame, task.Worths, new([.. stacks]));
    }

    /// <summary>Lays the best line for what is left. Returns false if the demand ran out on the way.</summary>
    private bool TryLayAll()
    {
        table.Fill(piece, task.ShortestFirst, prices, demand);
        table.LineUp(piece.Length, piece.Width);
        var isFirst = true;
        foreach (var (row, repeats) in table.Line.Trace(piece.Length))
        {
            var runs = table.Trace(row, piece.Width);
            for (var repeat = 0; repeat < repeats; repeat++)
            {
                // The first stack is laid in any case, so that every try makes headway.
                if (!(isFirst || runs.TrueForAll(run => run.Count <= demand[run.Part])) || !TryLay(runs))
                {
                    return false;
                }

                isFirst = false;
            }
        }

        return true;
    }

    /// <summary>Lays what is wanted of a stack. Returns whether that is all of it.</summary>
    private bool TryLay(List<Run> runs)
    {
        var parts = new List<CutTree<Shape>>();
        var isWhole = true;
        var length = 0;
        foreach (var (shape, copies) in runs)
        {
            var taken = Math.Min(copies, demand[shape.Part]);
            isWhole &= taken == copies;
            if (taken > 0)
            {
                demand[shape.Part] -= taken;
                worth += taken * prices[shape.Part];
                length = Math.Max(length, piece.Shapes.Length(shape));
                parts.Add(new(shape, taken));
            }
        }

        stacks.Add(StripSearch.ToStack(parts));
        piece = piece with { Length = piece.Length - length };
        return isWhole;
    }
}
