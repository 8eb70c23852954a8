using System.Runtime.CompilerServices;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Strips;

/// <summary>
/// The best stack for every length and width. A stack is what the second of three stages cuts from a strip: parts that
/// follow each other across the strip. One knapsack pass over the shapes, shortest first, gives them all. Row r has the
/// stacks that are no longer than the r-th shape.
/// </summary>
internal sealed class StackTable(Action poll)
{
    /// <summary>
    /// Work is counted in the cells that vectors fill. To add a row or to read one takes as long as so many.
    /// </summary>
    private const int CellsPerPoll = 40_000;
    private const int CellsPerRow = 600;
    private const int CellsPerRead = 60;

    private readonly WorkMeter cells = new(poll, CellsPerPoll);
    private readonly List<int> lengths = [];

    /// <summary>The last row of each length, which has the best stacks of that length.</summary>
    private readonly List<int> tops = [];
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
        tops.Clear();
        foreach (var shape in shortestFirst)
        {
            if (demand[shape.Part] > 0 && prices[shape.Part] > 0 && piece.Fits(shape))
            {
                if (Rows > 0 && lengths[^1] == piece.Shapes.Length(shape))
                {
                    tops.RemoveAt(tops.Count - 1);
                }

                tops.Add(Rows);
                lengths.Add(piece.Shapes.Length(shape));
                stacks.Push(new Item(shape.Number, piece.Shapes.Width(shape), demand[shape.Part], prices[shape.Part]));
            }
        }

        cells.Count((long)Rows * (CellsPerRow + piece.Width));
    }

    /// <summary>
    /// The most that a stack of this width is worth for a unit of its length, or 0 if no stack gains on those of a
    /// width below.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double DensityIfNew(int width, int below)
    {
        double density = 0;
        var isNew = false;
        foreach (var row in tops)
        {
            var worth = Worth(row, width);
            isNew = isNew || worth > Worth(row, below);
            density = worth > density * lengths[row] ? (double)worth / lengths[row] : density;
        }

        cells.Count(tops.Count * CellsPerRead);
        return isNew ? density : 0;
    }

    /// <summary>Makes <see cref="Line"/> for a strip of this size.</summary>
    /// <param name="length">The strip's length.</param>
    /// <param name="width">Its width.</param>
    /// <param name="density">With the spare, it leaves out the stacks that fall that far short of this density.</param>
    /// <param name="spare">How far a stack may fall short.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LineUp(int length, int width, double density = 0, double spare = 1)
    {
        Line.Reset(length);
        foreach (var row in tops)
        {
            if (Worth(row, width) is var worth && (density * lengths[row]) - worth < spare)
            {
                Line.Add(row, lengths[row], worth);
            }
        }

        cells.Count((tops.Count * CellsPerRead) + ((Line.Count + 1L) * length));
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
