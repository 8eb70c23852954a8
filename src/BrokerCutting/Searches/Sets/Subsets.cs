using System.Runtime.CompilerServices;

namespace BrokerCutting.Searches.Sets;

/// <summary>
/// Numbers the subsets of a set in which parts may repeat. A number has a digit for each part, which counts its copies,
/// so the number of what is left of a subset is a difference, and every subset comes after its own subsets.
/// </summary>
internal sealed class Subsets
{
    public const int MostParts = 24;

    private readonly int[] parts = new int[MostParts];
    private readonly int[] units = new int[MostParts + 1];
    private int[] within = [];

    /// <summary>
    /// For each subset, its copies of each type, in five bits each. The types of a set that is not too large fit.
    /// </summary>
    private ulong[] digits = [];

    /// <summary>The different parts of the set.</summary>
    public int Types { get; private set; }

    /// <summary>The number of subsets, with the empty one, which is 0.</summary>
    public int Count => units[Types];

    /// <summary>The number of the set itself.</summary>
    public int Whole => Count - 1;

    /// <param name="set">Up to 12 different parts, with copies of a part next to each other.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<int> set)
    {
        Types = 0;
        units[0] = 1;
        foreach (var part in set)
        {
            if (Types == 0 || parts[Types - 1] != part)
            {
                parts[Types++] = part;
                units[Types] = units[Types - 1];
            }

            units[Types] += units[Types - 1];
        }

        if (digits.Length < Count)
        {
            digits = new ulong[Count];
            within = new int[Count];
        }

        for (var type = 0; type < Types; type++)
        {
            for (var subset = units[type]; subset < units[type + 1]; subset++)
            {
                digits[subset] = digits[subset - units[type]] + (1UL << (5 * type));
            }
        }
    }

    public int Part(int type) => parts[type];

    /// <summary>The number of the subset that is one copy of a type.</summary>
    public int Unit(int type) => units[type];

    public int Copies(int subset, int type) => (int)(digits[subset] >> (5 * type)) & 31;

    /// <summary>A subset's own subsets in rising order. They are valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Within(int subset)
    {
        var count = 1;
        for (var type = 0; type < Types; type++)
        {
            var before = count;
            for (var end = before * (1 + Copies(subset, type)); count < end; count++)
            {
                within[count] = within[count - before] + units[type];
            }
        }

        return within.AsSpan(0, count);
    }

    /// <summary>One side of each way to split a subset in two.</summary>
    public ReadOnlySpan<int> Halves(int subset) => Within(subset) is var all ? all[1..((all.Length + 1) / 2)] : [];

    /// <summary>A subset's parts, in the order of the set.</summary>
    public int[] PartsOf(int subset)
    {
        var set = new List<int>();
        for (var type = 0; type < Types; type++)
        {
            set.AddRange(Enumerable.Repeat(parts[type], Copies(subset, type)));
        }

        return [.. set];
    }
}
