using BrokerCutting.Scaling;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Strips;

/// <summary>
/// The one knapsack pass behind every strip. It takes the shapes narrowest first and shows each to a visitor, as
/// the <em>leader</em> of a strip, beside a knapsack of the shapes before it. Every strip has exactly one leader.
/// </summary>
/// <remarks>
/// A part that may turn is in the knapsack in one orientation at a time: the long, narrow one until the other
/// is reached, and from then on that shorter one. Shapes then leave as well as enter, which a stack can only
/// follow by halving the range of leaders: n log n rows instead of n. Where cuts are exact, only shapes of the
/// leader's own width follow it, so the knapsack is emptied at each new width.
/// </remarks>
internal sealed class Sweep(Action poll)
{
    private const int PollEvery = 16;

    /// <summary>
    /// One strip's worth fits in 64 bits, but that of all parts together may not, so the sum stops here.
    /// </summary>
    private const long Beyond32Bits = 1L << 32;

    private readonly List<Item> items = [];

    /// <summary>For each item, the position of the last leader that it may follow.</summary>
    private readonly List<int> lastLeaders = [];
    private readonly List<int> pending = [];
    private readonly List<Pick> picks = [];

    /// <summary>For each part, the position of its latest item.</summary>
    private int[] positions = [];
    private Knapsack? knapsack;
    private int pushes;

    /// <summary>Of all copies of all items in this pass.</summary>
    private long totalWorth;
    private long totalLength;

    /// <summary>
    /// Receives a leader, with its copies cut down to what fits, and the knapsack of the shapes that may follow it.
    /// </summary>
    public delegate void Visitor(in Item leader, Knapsack followers);

    /// <summary>Whether the last pass saw every strip.</summary>
    public bool IsExact => knapsack is null || knapsack.IsExact;

    /// <summary>How many copies of the leader its best strip holds, and what that strip is worth.</summary>
    public static (int Copies, long Worth) BestLedBy(in Item leader, Knapsack followers)
    {
        (int Copies, long Worth) best = (0, long.MinValue);
        for (var copies = 1; copies <= leader.Copies; copies++)
        {
            var worth = leader.Worth(copies) + followers.Best(followers.Capacity - (copies * leader.Size));
            if (worth >= best.Worth)
            {
                best = (copies, worth);
            }
        }

        return best;
    }

    /// <summary>Lists the best strip with so many copies of the leader, widest shape first.</summary>
    public void Trace(in Item leader, int copies, Knapsack followers, List<Run> strip)
    {
        strip.Add(leader.ToRun(copies));
        picks.Clear();
        followers.Trace(followers.Capacity - (copies * leader.Size), picks);
        foreach (var pick in picks)
        {
            strip.Add(pick.ToRun());
        }
    }

    /// <summary>Visits every shape that is still wanted and no wider than <paramref name="width"/>.</summary>
    /// <param name="frame">The sheet.</param>
    /// <param name="width">The width that is left.</param>
    /// <param name="demand">The copies left of each part.</param>
    /// <param name="prices">The worth of a copy of each part.</param>
    /// <param name="byCopies">For some parts, the worth of each number of copies.</param>
    /// <param name="visit">The visitor.</param>
    public void Run(Frame frame, int width, int[] demand, long[] prices, long[]?[]? byCopies, Visitor visit)
    {
        var turning = ListItems(frame, width, demand, prices, byCopies);
        var capacity = (int)Math.Min(frame.Length, totalLength);
        knapsack = Knapsack.For(spare: knapsack, capacity, height: items.Count, ceiling: totalWorth);
        if (turning)
        {
            pending.Clear();
            pending.AddRange(Enumerable.Range(0, items.Count));
            Halve(knapsack, first: 0, last: items.Count - 1, from: 0, visit);
            return;
        }

        for (var position = 0; position < items.Count; position++)
        {
            if (frame.Rules.HasExactStrips && position > 0 && WidthAt(position) > WidthAt(position - 1))
            {
                knapsack.PopTo(0);
            }

            visit(items[position], knapsack);
            Push(knapsack, position);
        }

        int WidthAt(int position) => frame.Shapes.Width(items[position].ToShape());
    }

    /// <summary>Whether the part's other orientation fits, and comes earlier in the pass.</summary>
    private static bool FollowsOtherWay(Frame frame, Shape shape)
    {
        var shapes = frame.Shapes;
        if (!shapes.MayTurn(shape) || frame.Rules.HasExactStrips || shapes.Length(shape.Turned) > frame.Length)
        {
            return false;
        }

        var turnedWidth = shapes.Width(shape.Turned);
        return turnedWidth < shapes.Width(shape) || (turnedWidth == shapes.Width(shape) && shape.IsTurned);
    }

    /// <summary>Makes an item of each shape to visit. Returns whether any takes the place of its other way.</summary>
    private bool ListItems(Frame frame, int width, int[] demand, long[] prices, long[]?[]? byCopies)
    {
        var shapes = frame.Shapes;
        items.Clear();
        lastLeaders.Clear();
        if (positions.Length < demand.Length)
        {
            positions = new int[demand.Length];
        }

        totalWorth = 0;
        totalLength = 0;
        var turning = false;
        foreach (var shape in shapes.ByWidth)
        {
            if (frame.StripWidth(shape) > width)
            {
                break;
            }

            var part = shape.Part;
            var length = shapes.Length(shape);
            if (demand[part] == 0 || length > frame.Length || !frame.Rules.AllowsStrip(shapes.Width(shape)))
            {
                continue;
            }

            if (FollowsOtherWay(frame, shape))
            {
                lastLeaders[positions[part]] = items.Count - 1;
                turning = true;
            }

            var copies = Math.Min(demand[part], frame.Length / length);
            positions[part] = items.Count;
            items.Add(new Item(Tag: shape.Number, length, copies, prices[part], byCopies?[part]));
            lastLeaders.Add(int.MaxValue);
            totalWorth = Math.Min(totalWorth + (Math.Max(0, prices[part]) * copies), Beyond32Bits);
            totalLength += (long)length * copies;
        }

        return turning;
    }

    /// <summary>
    /// Visits the leaders from first to last. The items pending from <paramref name="from"/> on are not yet stacked.
    /// </summary>
    private void Halve(Knapsack stack, int first, int last, int from, Visitor visit)
    {
        var height = stack.Count;
        var to = pending.Count;
        for (var index = from; index < to; index++)
        {
            // An item that follows all these leaders is stacked. One that follows only some waits for the halves.
            var position = pending[index];
            if (position < first && lastLeaders[position] >= last)
            {
                Push(stack, position);
            }
            else if (position < last && lastLeaders[position] >= first)
            {
                pending.Add(position);
            }
        }

        if (first == last)
        {
            visit(items[first], stack);
        }
        else
        {
            var middle = (first + last) / 2;
            Halve(stack, first, middle, from: to, visit);
            Halve(stack, middle + 1, last, from: to, visit);
        }

        pending.RemoveRange(to, pending.Count - to);
        stack.PopTo(height);
    }

    private void Push(Knapsack stack, int position)
    {
        stack.Push(items[position]);
        pushes++;
        if (pushes % PollEvery == 0 || stack is SparseKnapsack)
        {
            poll();
        }
    }
}
