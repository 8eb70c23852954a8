using BrokerCutting.Scaling;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Strips;

/// <summary>
/// The one knapsack pass behind every strip. It takes the shapes narrowest first and shows each to a visitor, as
/// the <em>leader</em> of a strip, beside a knapsack of the shapes before it. Every strip has exactly one leader.
/// </summary>
/// <remarks>
/// A part that may turn is in the knapsack in one orientation at a time: the long, narrow one until its twin
/// is reached, and from then on the shorter twin. Shapes then leave as well as enter, which a stack can only
/// follow by halving the range of leaders: n log n rows instead of n.
/// </remarks>
internal sealed class Sweep(Action poll)
{
    private const int PollEvery = 16;

    /// <summary>
    /// One strip's worth fits in 64 bits, but that of all parts together may not, so the sum stops here.
    /// </summary>
    private const long Beyond32Bits = 1L << 32;

    private readonly List<Item> items = [];
    private readonly List<int> lasts = [];
    private readonly List<int> pending = [];
    private readonly List<Pick> picks = [];
    private int[] positions = [];
    private Knapsack? knapsack;
    private int pushes;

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
            best = worth >= best.Worth ? (copies, worth) : best;
        }

        return best;
    }

    /// <summary>Lists the best strip with so many copies of the leader, widest shape first.</summary>
    public void Trace(in Item leader, int copies, Knapsack followers, List<Run> strip)
    {
        strip.Add(new Run(new Shape(leader.Tag), copies));
        picks.Clear();
        followers.Trace(followers.Capacity - (copies * leader.Size), picks);
        foreach (var pick in picks)
        {
            strip.Add(new Run(new Shape(pick.Tag), pick.Copies));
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
        var shapes = frame.Shapes;
        items.Clear();
        lasts.Clear();
        if (positions.Length < demand.Length)
        {
            positions = new int[demand.Length];
        }

        long total = 0;
        long reach = 0;
        var turning = false;
        foreach (var shape in shapes.ByWidth)
        {
            if (shapes.Width(shape) > width)
            {
                break;
            }

            int part = shape.Part;
            int size = shapes.Length(shape);
            var twin = shape.Twin;
            if (demand[part] == 0 || size > frame.Length)
            {
                continue;
            }

            if (
                shapes.HasTwin(shape)
                && (
                    shapes.Width(twin) < shapes.Width(shape)
                    || (shapes.Width(twin) == shapes.Width(shape) && shape.IsTurned)
                )
                && shapes.Length(twin) <= frame.Length
            )
            {
                lasts[positions[part]] = items.Count - 1;
                turning = true;
            }

            var item = new Item(
                shape.Number,
                size,
                Math.Min(demand[part], frame.Length / size),
                prices[part],
                byCopies?[part]
            );
            positions[part] = items.Count;
            items.Add(item);
            lasts.Add(int.MaxValue);
            total = Math.Min(total + (Math.Max(0, item.Each) * item.Copies), Beyond32Bits);
            reach += (long)size * item.Copies;
        }

        knapsack = Knapsack.For(knapsack, (int)Math.Min(frame.Length, reach), items.Count, total);
        if (turning)
        {
            pending.Clear();
            pending.AddRange(Enumerable.Range(0, items.Count));
            Halve(knapsack, 0, items.Count - 1, 0, visit);
            return;
        }

        for (var position = 0; position < items.Count; position++)
        {
            visit(items[position], knapsack);
            Push(knapsack, position);
        }
    }

    /// <summary>
    /// Visits the leaders from first to last. The items pending from <paramref name="from"/> on are not yet stacked.
    /// </summary>
    private void Halve(Knapsack stack, int first, int last, int from, Visitor visit)
    {
        int height = stack.Count;
        int to = pending.Count;
        for (var index = from; index < to; index++)
        {
            var position = pending[index];
            if (position < first && lasts[position] >= last)
            {
                Push(stack, position);
            }
            else if (position < last && lasts[position] >= first)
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
            Halve(stack, first, (first + last) / 2, to, visit);
            Halve(stack, ((first + last) / 2) + 1, last, to, visit);
        }

        pending.RemoveRange(to, pending.Count - to);
        stack.PopTo(height);
    }

    private void Push(Knapsack stack, int position)
    {
        stack.Push(items[position]);
        if (++pushes % PollEvery == 0 || stack is SparseKnapsack)
        {
            poll();
        }
    }
}
