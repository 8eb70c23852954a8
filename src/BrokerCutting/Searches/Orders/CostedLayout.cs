using BrokerCutting.Scaling;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// A layout by what it takes and yields. Two with the same sheet, cost and parts are equal, however they are cut.
/// </summary>
internal sealed class CostedLayout : IEquatable<CostedLayout>
{
    private CostedLayout(OrderTask task, int frame, CutTree<Shape> tree)
    {
        Frame = frame;
        Tree = tree;
        Stock = task.Frames[frame].Stock;
        var sheet = task.Frames[frame];
        Cost = task.Tariff.CostOf(sheet, tree);
        Counts = PartCounts.Of(tree);
        Area = Counts.Worth(task.Areas);
        Fill = (double)Area / (sheet.IsRoll ? sheet.SizeAcrossRoll * sheet.TakenBy(tree) : sheet.Area);
        IsLengthwise = sheet.IsLengthwise;
    }

    public int Frame { get; }

    public int Stock { get; }

    public long Cost { get; }

    /// <summary>Whether its strips run along a roll, of which nothing else can then be cut.</summary>
    public bool IsLengthwise { get; }

    public CutTree<Shape> Tree { get; }

    /// <summary>The copies of each part that it yields.</summary>
    public Term[] Counts { get; }

    public long Area { get; }

    /// <summary>The share of the sheet that is parts.</summary>
    public double Fill { get; }

    /// <summary>The layout of those of the tree's parts that have a place by the frame's rules, if any has.</summary>
    public static CostedLayout? Of(OrderTask task, int frame, CutTree<Shape> tree) =>
        Settler.Settle(task.Frames[frame], tree) is { } settled ? new CostedLayout(task, frame, settled) : null;

    /// <summary>The layout that a single-sheet search found, if it found one.</summary>
    public static CostedLayout? Of(OrderTask task, ScaledPlan? found) =>
        found is { Layouts: [var layout] } ? Of(task, layout.Frame, layout.Tree) : null;

    /// <summary>The layout without the parts that exceed the task's demand; null if none is left.</summary>
    public CostedLayout? Within(OrderTask task)
    {
        if (Counts.Repeats(task.Demand) > 0)
        {
            return this;
        }

        var left = Counts.ToDictionary(count => count.Index, count => task.Demand[count.Index]);
        return Tree.Thin(Take) is { } tree ? Of(task, Frame, tree) : null;

        int Take(Shape shape, int copies)
        {
            var taken = Math.Min(copies, left[shape.Part]);
            left[shape.Part] -= taken;
            return taken;
        }
    }

    public bool Equals(CostedLayout? other) =>
        other is not null
        && (Stock, Cost, IsLengthwise) == (other.Stock, other.Cost, other.IsLengthwise)
        && Counts.AsSpan().SequenceEqual(other.Counts);

    public override bool Equals(object? obj) => Equals(obj as CostedLayout);

    public override int GetHashCode() => Counts.Hash(Stock);
}
