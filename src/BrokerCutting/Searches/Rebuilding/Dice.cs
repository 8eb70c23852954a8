namespace BrokerCutting.Searches.Rebuilding;

/// <summary>Seeded random numbers by xorshift. A seeded <see cref="Random"/> would take a tenth of each step.</summary>
internal sealed class Dice(Random seed)
{
    private ulong state = (ulong)seed.NextInt64() | 1;

    /// <summary>A number from 0 to just below the limit.</summary>
    public int Next(int limit) => (int)(((Roll() >> 32) * (ulong)limit) >> 32);

    /// <summary>A number between 0 and 1, and never 0.</summary>
    public double Share() => (long)((Roll() >> 11) | 1) / (double)(1L << 53);

    public bool OneIn(int chances) => Next(chances) == 0;

    /// <summary>By how much a step may be worse and still be kept, at some heat.</summary>
    public double Tolerance(double heat) => -heat * Math.Log(Share());

    private ulong Roll()
    {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        return state;
    }
}
