using BrokerCutting.Scaling;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Strips;

/// <summary>
/// The best stack for every length and width. A stack is what the second of three stages cuts from a strip: parts that
/// follow each other across the strip. One knapsack pass over the shapes, shortest first, gives them all. Row r has
/// the stacks that are no longer than the r-th shape.
/// </summary>
internal sealed class StackTable(Action poll)
{
    private const int RowsPerPoll = 32;

    private readonly List<int> lengths = [];
    private readonly List<Pick> picks = [];
    private Knapsack stacks = new DenseKnapsack<int>();

    /// <summary>The stacks of one width along a strip, each as often as it fits. Its tags are rows.</summary>
    public UnboundedKnapsack Line { get; } = new();

    public int Rows => lengths.Count;

    /// <summary>The shape that a row adds, with its width as its size.</summary>
    public ref readonly Item this[int row] => ref stacks[row];

    public int Length(int row) => lengths[row];

    public long Worth(int row, int width) => stacks.Best(row + 1, width);

    /// <summary>
    /// Makes the table for a piece of the frame. No layout of it may be worth more than 32 bits hold.
    /// </summary>
    public void Fill(Frame piece, Shape[] shortestFirst, long[] prices, int[] demand)
    {
        stacks = Knapsack.For(stacks, piece.Width, shortestFirst.Length, ceiling: int.MaxValue);
        lengths.Clear();
        foreach (var shape in shortestFirst)
        {
            if (demand[shape.Part] > 0 && prices[shape.Part] > 0 && piece.Fits(shape))
            {
                stacks.Push(new Item(shape.Number, piece.Shapes.Width(shape), demand[shape.Part], prices[shape.Part]));
                lengths.Add(piece.Shapes.Length(shape));
                if (Rows % RowsPerPoll == 1)
                {
                    poll();
                }
            }
        }
    }

    /// <summary>Makes <see cref="Line"/> for a strip of this size.</summary>
    public void LineUp(int length, int width)
    {
        Line.Reset(length);
        for (var row = 0; row < Rows; row++)
        {
            Line.Add(row, lengths[row], Worth(row, width));
        }

        poll();
    }

    /// <summary>
    /// The parts of a row's best stack. A part that may turn can exceed its demand, by lying both ways.
    /// </summary>
    public List<Run> Trace(int row, int width)
    {
        picks.Clear();
        stacks.Trace(row + 1, width, picks);
        var runs = new List<Run>(picks.Count);
        foreach (var pick in picks)
        {
            runs.Add(pick.ToRun());
        }

        return runs;
    }
}
