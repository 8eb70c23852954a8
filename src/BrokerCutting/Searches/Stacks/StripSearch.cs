using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Stacks;

/// <summary>
/// A depth-first search for a three-staged strip, part by part. Stacks come longest first, and so do the parts in
/// each. The table says what the rest of the stack and of the strip can still bring.
/// </summary>
internal sealed class StripSearch
{
    private const int EndOfStack = -1;
    private const int NodesPerPoll = 32;

    private readonly Workspace workspace;
    private readonly StackTable table;
    private readonly int width;
    private readonly int[] demand;

    /// <summary>The table's row for each part so far, and the ends of the stacks.</summary>
    private readonly List<int> path = [];
    private int[]? best;
    private long bestWorth;
    private int nodes = StackTuning.StripNodes;

    public StripSearch(StackTask task, int width, long[] prices, Workspace workspace)
    {
        this.workspace = workspace;
        this.width = width;
        demand = [.. task.Demand];
        table = workspace.Stacks;
        table.Fill(task.Frame with { Width = width }, task.ShortestFirst, prices, demand);
        table.LineUp(task.Frame.Length, width);
    }

    /// <summary>A single part needs no third stage.</summary>
    public static CutTree<Shape> ToStack(List<CutTree<Shape>> parts) =>
        parts is [{ Count: 1 } only] ? only : new([.. parts]);

    /// <summary>The stacks of a strip that is dearer than the floor, if one is found.</summary>
    public List<CutTree<Shape>>? FindAbove(long floor)
    {
        bestWorth = floor;
        OpenStack(table.Rows - 1, table.Line.Capacity, worth: 0);
        if (best is null)
        {
            return null;
        }

        var stacks = new List<CutTree<Shape>>();
        var parts = new List<CutTree<Shape>>();
        foreach (var row in best)
        {
            if (row == EndOfStack)
            {
                stacks.Add(ToStack(parts));
                parts.Clear();
            }
            else
            {
                parts.Add(new(table[row].ToShape()));
            }
        }

        return stacks;
    }

    private void OpenStack(int longest, int length, long worth)
    {
        if (worth > bestWorth)
        {
            bestWorth = worth;
            best = [.. path];
        }

        for (var row = longest; row >= 0 && nodes > 0; row--)
        {
            var left = length - table.Length(row);
            if (left >= 0 && CanGain(row, width, worth + table.Line.Best(left)))
            {
                Add(row, leader: row, width, left, worth);
            }
        }
    }

    /// <param name="row">The part that joins the open stack.</param>
    /// <param name="leader">The stack's first part.</param>
    /// <param name="room">The width that the stack has left before it.</param>
    /// <param name="length">The length that the strip has left after the stack.</param>
    /// <param name="worth">The prices of the parts before it.</param>
    private void Add(int row, int leader, int room, int length, long worth)
    {
        var part = table[row].ToShape().Part;
        path.Add(row);
        demand[part]--;
        room -= table[row].Size;
        worth += table[row].Each;
        if (--nodes % NodesPerPoll == 0)
        {
            workspace.Poll();
        }

        var outside = worth + table.Line.Best(length);
        for (
            var next = row;
            next >= 0 && nodes > 0 && table.Worth(next, room) > Math.Max(0, bestWorth - outside);
            next--
        )
        {
            if (CanGain(next, room, outside))
            {
                Add(next, leader, room, length, worth);
            }
        }

        if (outside > bestWorth)
        {
            path.Add(EndOfStack);
            OpenStack(leader, length, worth);
            path.RemoveAt(path.Count - 1);
        }

        demand[part]++;
        path.RemoveAt(path.Count - 1);
    }

    /// <summary>
    /// Whether a stack could beat the best strip with the row's part, given the most that all else brings.
    /// </summary>
    private bool CanGain(int row, int room, long outside)
    {
        ref readonly var item = ref table[row];
        return item.Size <= room
            && demand[item.ToShape().Part] > 0
            && outside + item.Each + table.Worth(row, room - item.Size) > bestWorth;
    }
}
