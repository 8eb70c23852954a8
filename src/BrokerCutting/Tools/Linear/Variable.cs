using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BrokerCutting.Tools.Linear;

/// <summary>
/// A column of the simplex method. Each row has one too, which stands for its activity: a·x − activity = 0.
/// </summary>
internal sealed class Variable(double profit, Coefficient[] entries, double least)
{
    public const int NotBasic = -1;

    // Fields, since the simplex loops run before the compiler has had time to inline properties.
    public readonly double Profit = profit;
    public Coefficient[] Entries = entries;
    public double Least = least;
    public double Most = double.PositiveInfinity;
    public double Value;
    public double ReducedProfit;

    /// <summary>Its entry in the pivot's row.</summary>
    public double Pivot;

    /// <summary>The Devex estimate of its edge's squared length.</summary>
    public double Weight;

    /// <summary>Its place in the basis, or <see cref="NotBasic"/>.</summary>
    public int Position = NotBasic;

    public void Limit(double least, double most)
    {
        Least = least;
        Most = most;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Times(ReadOnlySpan<double> row)
    {
        double sum = 0;
        ref var first = ref MemoryMarshal.GetReference(row);
        foreach (var entry in Entries)
        {
            sum += Unsafe.Add(ref first, entry.Index) * entry.Value;
        }

        return sum;
    }

    /// <summary>Whether its limits let it move in the direction of the sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanMove(double sign) => sign > 0 ? Value < Most : Value > Least;
}
