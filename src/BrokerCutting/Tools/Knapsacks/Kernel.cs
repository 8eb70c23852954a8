using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BrokerCutting.Tools.Knapsacks;

/// <summary>
/// The hot spot: next[l] = max(keep[l], take[l − size] + worth) for l from 0 to cells − 1.
/// Rows are a whole number of blocks long and follow one block of very negative cells, so no loop has a remainder.
/// Cells are visited downwards, which lets the three rows be one and the same.
/// </summary>
internal static unsafe class Kernel
{
    /// <summary>The cells in a block: a multiple of every vector's lanes.</summary>
    public const int Block = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OnVectors<T>(T* keep, T* take, T* next, int cells, int size, T worth)
        where T : unmanaged
    {
        nint cell = cells;
        take -= size;
        if (Vector512.IsHardwareAccelerated)
        {
            var gain = Vector512.Create(worth);
            while (cell > size)
            {
                cell -= Vector512<T>.Count;
                Vector512.Max(Vector512.Load(keep + cell), Vector512.Load(take + cell) + gain).Store(next + cell);
            }
        }
        else
        {
            var gain = new Vector<T>(worth);
            while (cell > size)
            {
                cell -= Vector<T>.Count;
                Vector.Max(Vector.Load(keep + cell), Vector.Load(take + cell) + gain).Store(next + cell);
            }
        }

        if (next != keep)
        {
            new Span<T>(keep, (int)cell).CopyTo(new Span<T>(next, (int)cell));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OnScalars<T>(T* keep, T* take, T* next, int cells, int size, T worth)
        where T : unmanaged, INumber<T>
    {
        for (nint cell = cells - 1; cell >= size; cell--)
        {
            next[cell] = T.Max(keep[cell], take[cell - size] + worth);
        }

        if (next != keep)
        {
            new Span<T>(keep, size).CopyTo(new Span<T>(next, size));
        }
    }
}
