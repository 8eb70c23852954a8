using System.Runtime.CompilerServices;

namespace BrokerCutting.Tools.Knapsacks;

/// <summary>
/// A knapsack for long sheets and fine sizes. A row lists only the reachable lengths at which the worth rises,
/// so its cost does not depend on the unit. A row that outgrows its share of the memory is thinned evenly.
/// </summary>
internal sealed class SparseKnapsack : Knapsack
{
    private const int StateBytes = 16;
    private const int MaxStates = MaxBytes / StateBytes;
    private const int MaxStatesInRow = MaxStates / 16;

    /// <summary>All rows, each from its start to its end. Sizes and worths both rise along a row.</summary>
    private State[] states = new State[256];
    private State[] merged = [];
    private int[] starts = [];
    private int[] ends = [];
    private int height;

    public override long Best(int height, int room)
    {
        var low = starts[height];
        var high = ends[height];
        while (high - low > 1)
        {
            var middle = (low + high) >>> 1;
            if (states[middle].Size <= room)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return states[low].Worth;
    }

    protected override void Start(int height)
    {
        this.height = height;
        if (starts.Length <= height)
        {
            starts = new int[height + 1];
            ends = new int[height + 1];
        }

        starts[0] = 0;
        ends[0] = 1;
        states[0] = default;
    }

    protected override void AddRow(in Item item)
    {
        var previous = Count;
        var next = Count + 1;
        starts[next] = starts[previous];
        ends[next] = ends[previous];
        if (item.ByCopies is not null)
        {
            for (var copies = 1; copies <= item.Copies; copies++)
            {
                Relax(previous, copies * item.Size, item.ByCopies[copies]);
            }

            return;
        }

        // Lots of 1, 2, 4 … copies and the rest add up to every count.
        var left = item.Copies;
        for (var lot = 1; left > 0; lot = Math.Min(2 * lot, left))
        {
            Relax(next, lot * item.Size, lot * item.Each);
            left -= lot;
        }
    }

    /// <summary>Merges a row, shifted by a size and a worth, into the row being made.</summary>
    private void Relax(int from, int size, long worth)
    {
        if (worth <= 0)
        {
            return;
        }

        var next = Count + 1;
        ReadOnlySpan<State> keep = states.AsSpan(starts[next]..ends[next]);
        ReadOnlySpan<State> take = states.AsSpan(starts[from]..ends[from]);
        if (merged.Length < keep.Length + take.Length)
        {
            merged = new State[2 * (keep.Length + take.Length)];
        }

        var into = merged;
        var count = 1;
        var kept = 1;
        var room = Capacity - size;
        into[0] = default;
        foreach (var state in take)
        {
            if (state.Size > room)
            {
                break;
            }

            var shifted = new State(state.Size + size, state.Worth + worth);
            while (kept < keep.Length && keep[kept].Size <= shifted.Size)
            {
                Append(into, ref count, keep[kept]);
                kept++;
            }

            Append(into, ref count, shifted);
        }

        for (; kept < keep.Length; kept++)
        {
            Append(into, ref count, keep[kept]);
        }

        Store(next, count);
    }

    /// <summary>Keeps a state only if it is worth more than the last, which it replaces if of the same size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(State[] row, ref int count, State state)
    {
        if (state.Worth > row[count - 1].Worth)
        {
            count -= state.Size == row[count - 1].Size ? 1 : 0;
            row[count] = state;
            count++;
        }
    }

    /// <summary>Makes the merged states a row, thinned to an equal share of the memory that is left.</summary>
    private void Store(int row, int count)
    {
        var start = ends[row - 1];
        var share = Math.Min(MaxStatesInRow, (MaxStates - start) / (height - row + 1));
        if (count > share)
        {
            IsExact = false;
            for (var index = 1; index < share; index++)
            {
                merged[index] = merged[(int)((long)index * (count - 1) / (share - 1))];
            }

            count = share;
        }

        if (states.Length < start + count)
        {
            Array.Resize(ref states, Math.Min(MaxStates, 4 * (start + count)));
        }

        merged.AsSpan(0, count).CopyTo(states.AsSpan(start));
        starts[row] = start;
        ends[row] = start + count;
    }

    private readonly record struct State(int Size, long Worth);
}
