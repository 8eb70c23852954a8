using System.Runtime.CompilerServices;

namespace BrokerCutting.Tools.Knapsacks;

/// <summary>
/// A knapsack for long sheets and fine sizes. A row lists only the reachable lengths at which the worth rises,
/// so its cost does not depend on the unit. A row that outgrows its share of the memory is thinned evenly.
/// </summary>
internal sealed class SparseKnapsack : Knapsack
{
    private const int MaxStates = MaxBytes / 16;

    private State[] states = new State[256];
    private State[] merged = [];
    private int[] starts = [];
    private int[] ends = [];
    private int height;

    public override long Best(int height, int room)
    {
        int low = starts[height];
        int high = ends[height];
        while (high - low > 1)
        {
            var middle = (low + high) >>> 1;
            (low, high) = states[middle].Size <= room ? (middle, high) : (low, middle);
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
        int previous = Count;
        int next = Count + 1;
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

        for (int lot = 1, left = item.Copies; left > 0; left -= lot, lot = Math.Min(2 * lot, left))
        {
            Relax(next, lot * item.Size, lot * item.Each);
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
        int count = 1;
        int kept = 1;
        int room = Capacity - size;
        into[0] = default;
        foreach (var state in take)
        {
            if (state.Size > room)
            {
                break;
            }

            var shifted = new State(state.Size + size, state.Worth + worth);
            for (; kept < keep.Length && keep[kept].Size <= shifted.Size; kept++)
            {
                Append(into, ref count, keep[kept]);
            }

            Append(into, ref count, shifted);
        }

        for (; kept < keep.Length; kept++)
        {
            Append(into, ref count, keep[kept]);
        }

        Store(next, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(State[] row, ref int count, State state)
    {
        if (state.Worth > row[count - 1].Worth)
        {
            count -= state.Size == row[count - 1].Size ? 1 : 0;
            row[count++] = state;
        }
    }

    private void Store(int row, int count)
    {
        var start = ends[row - 1];
        var share = Math.Min(MaxStates / 16, (MaxStates - start) / (height - row + 1));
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
