using System.Numerics;
using System.Runtime.CompilerServices;

namespace BrokerCutting.Tools.Knapsacks;

/// <summary>A knapsack with a cell for every length, filled by vectors of 32-bit or 64-bit lanes.</summary>
internal sealed unsafe class DenseKnapsack<T> : Knapsack
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int CacheLine = 64;

    private T[] pinned = [];

    /// <summary>Where each row starts in the table. One that adds nothing shares the cells before it.</summary>
    private int[] rows = [];
    private T* table;
    private int cells;

    public bool UseVectors { get; init; } = Vector.IsHardwareAccelerated;

    public override long Best(int height, int room) =>
        typeof(T) == typeof(int) ? ((int*)table)[rows[height] + room] : ((long*)table)[rows[height] + room];

    protected override void Start(int height)
    {
        cells = (Capacity + Kernel.Block) / Kernel.Block * Kernel.Block;
        var needed = ((height + 1) * (cells + Kernel.Block)) + CacheLine;
        if (pinned.Length < needed)
        {
            var roomy = Math.Min(needed + (needed / 4), Math.Max(needed, MaxBytes / sizeof(T)));
            pinned = GC.AllocateUninitializedArray<T>(roomy, pinned: true);
            table = (T*)(((nint)Unsafe.AsPointer(ref pinned[0]) + CacheLine - 1) & -CacheLine);
        }

        if (rows.Length <= height)
        {
            rows = new int[height + 1];
        }

        var first = Open(row: 0, offset: Kernel.Block);
        new Span<T>(first, cells).Clear();
    }

    protected override void AddRow(in Item item)
    {
        if (item.Copies == 0 || (item.ByCopies is null && item.Each <= 0))
        {
            rows[Count + 1] = rows[Count];
            return;
        }

        var previous = table + rows[Count];
        var next = Open(Count + 1, rows[Count] + cells + Kernel.Block);

        // The first pass fills the new row from the previous one, and the others improve it in place.
        var keep = previous;
        if (item.ByCopies is null)
        {
            // Lots of 1, 2, 4 … copies and the rest add up to every count.
            var left = item.Copies;
            for (var lot = 1; left > 0; lot = Math.Min(2 * lot, left))
            {
                Relax(keep, take: keep, next, lot * item.Size, lot * item.Each);
                keep = next;
                left -= lot;
            }
        }
        else
        {
            for (var copies = 1; copies <= item.Copies; copies++)
            {
                Relax(keep, take: previous, next, copies * item.Size, Math.Max(0, item.ByCopies[copies]));
                keep = next;
            }
        }
    }

    /// <summary>Starts a row at an offset, after the block of very negative cells that the kernel needs.</summary>
    private T* Open(int row, int offset)
    {
        rows[row] = offset;
        new Span<T>(table + offset - Kernel.Block, Kernel.Block).Fill(T.MinValue);
        return table + offset;
    }

    private void Relax(T* keep, T* take, T* next, int size, long worth)
    {
        if (UseVectors)
        {
            Kernel.OnVectors(keep, take, next, cells, size, T.CreateTruncating(worth));
        }
        else
        {
            Kernel.OnScalars(keep, take, next, cells, size, T.CreateTruncating(worth));
        }
    }
}
