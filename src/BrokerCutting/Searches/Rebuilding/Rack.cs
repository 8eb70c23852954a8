using System.Runtime.InteropServices;
using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>
/// The sheets of a plan that is being rebuilt. One that is empty counts as not bought. A step copies only the sheets
/// that it changes, and can be undone.
/// </summary>
internal sealed class Rack
{
    private readonly OrderTask task;
    private readonly List<SheetTree> sheets = [];
    private readonly List<SheetTree> saved = [];
    private readonly List<int> changed = [];

    public Rack(OrderTask task, IEnumerable<ScaledLayout> layouts)
    {
        this.task = task;
        foreach (var layout in layouts)
        {
            for (var copy = 0; copy < layout.Count; copy++)
            {
                Add(layout.Frame).Load(layout.Tree);
            }
        }
    }

    public ReadOnlySpan<SheetTree> Sheets => CollectionsMarshal.AsSpan(sheets);

    /// <summary>The sheet, for a change that belongs to this step.</summary>
    public SheetTree Change(int sheet)
    {
        if (!changed.Contains(sheet))
        {
            changed.Add(sheet);
            saved[sheet].CopyFrom(sheets[sheet]);
        }

        return sheets[sheet];
    }

    public void MeasureChanged()
    {
        foreach (var sheet in changed)
        {
            sheets[sheet].Measure();
        }
    }

    public void Keep() => changed.Clear();

    public void Undo()
    {
        foreach (var sheet in changed)
        {
            (sheets[sheet], saved[sheet]) = (saved[sheet], sheets[sheet]);
        }

        changed.Clear();
    }

    /// <summary>The number of an empty sheet with this frame.</summary>
    public int Open(int frame)
    {
        var sheet = sheets.FindIndex(static tree => tree.IsEmpty);
        if (sheet < 0)
        {
            sheet = sheets.Count;
            Add(frame);
        }

        Change(sheet).Clear(task.Frames[frame], frame);
        return sheet;
    }

    public bool HasInStock(int stock)
    {
        var left = task.Stock[stock];
        foreach (var sheet in Sheets)
        {
            left -= !sheet.IsEmpty && sheet.Frame.Stock == stock ? 1 : 0;
        }

        return left > 0;
    }

    /// <summary>The sums over the sheets that are bought.</summary>
    public (long Cost, double Leftovers, int Effort) Total()
    {
        long cost = 0;
        double leftovers = 0;
        var effort = 0;
        foreach (var sheet in Sheets)
        {
            if (!sheet.IsEmpty)
            {
                cost += task.Costs[sheet.Frame.Stock];
                leftovers += sheet.Survey.Leftovers;
                effort += sheet.Survey.Effort;
            }
        }

        return (cost, leftovers, effort);
    }

    public ScaledLayout[] ToLayouts() =>
        [
            .. sheets
                .Where(sheet => !sheet.IsEmpty)
                .Select(sheet => new ScaledLayout(task.Material, sheet.FrameIndex, 1, sheet.ToTree())),
        ];

    private SheetTree Add(int frame)
    {
        sheets.Add(new SheetTree(task.Frames[frame], frame));
        saved.Add(new SheetTree(task.Frames[frame], frame));
        return sheets[^1];
    }
}
