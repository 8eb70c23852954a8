using System.Numerics;
using System.Runtime.CompilerServices;

namespace BrokerCutting.Tools.Linear;

/// <summary>
/// The inverse of a simplex basis, written out in full. For a few hundred rows that beats any factorization.
/// </summary>
internal sealed class BasisInverse
{
    private const double Negligible = 1e-13;
    private const int LeastGrowth = 32;

    private double[][] rows = [];

    public int Size { get; private set; }

    public ReadOnlySpan<double> this[int row] => rows[row].AsSpan(0, Size);

    /// <summary>target += factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var index = 0;
        for (; index <= source.Length - Vector<double>.Count; index += Vector<double>.Count)
        {
            var sum = new Vector<double>(target[index..]) + (new Vector<double>(source[index..]) * factor);
            sum.CopyTo(target[index..]);
        }

        for (; index < source.Length; index++)
        {
            target[index] += factor * source[index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SquaredNorm(int row)
    {
        var entries = this[row];
        var sums = Vector<double>.Zero;
        var index = 0;
        for (; index <= entries.Length - Vector<double>.Count; index += Vector<double>.Count)
        {
            sums += new Vector<double>(entries[index..]) * new Vector<double>(entries[index..]);
        }

        var sum = Vector.Sum(sums);
        for (; index < entries.Length; index++)
        {
            sum += entries[index] * entries[index];
        }

        return sum;
    }

    /// <summary>Adds a row whose own variable is basic, given its entries by position in the basis.</summary>
    public void Extend(List<Coefficient> entries)
    {
        if (Size == rows.Length)
        {
            Array.Resize(ref rows, Size + Math.Max(LeastGrowth, Size / 2));
            for (var row = 0; row < Size; row++)
            {
                Array.Resize(ref rows[row], rows.Length);
            }
        }

        var added = new double[rows.Length];
        foreach (var (position, value) in entries)
        {
            AddMultiple(added, value, this[position]);
        }

        added[Size] = -1;
        rows[Size] = added;
        Size++;
    }

    /// <summary>Goes back to the basis of the rows' own variables.</summary>
    public void Reset()
    {
        for (var row = 0; row < Size; row++)
        {
            Array.Clear(rows[row]);
            rows[row][row] = -1;
        }
    }

    /// <summary>result = the inverse × a column.</summary>
    public void Apply(ReadOnlySpan<Coefficient> column, double[] result)
    {
        for (var row = 0; row < Size; row++)
        {
            var entries = rows[row];
            double sum = 0;
            foreach (var entry in column)
            {
                sum += entries[entry.Index] * entry.Value;
            }

            result[row] = sum;
        }
    }

    /// <summary>Puts a column, as <see cref="Apply"/> gave it, into a position of the basis.</summary>
    public void Exchange(int position, double[] column)
    {
        var pivot = rows[position].AsSpan(0, Size);
        var scale = 1 / column[position];
        foreach (ref var entry in pivot)
        {
            entry = Math.Abs(entry) < Negligible ? 0 : entry * scale;
        }

        for (var row = 0; row < Size; row++)
        {
            if (row != position && Math.Abs(column[row]) > Negligible)
            {
                AddMultiple(rows[row], -column[row], pivot);
            }
        }
    }
}
