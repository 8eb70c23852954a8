namespace BrokerCutting.Searches.Hosting;

/// <summary>The ways in which searches draw at random.</summary>
internal static class Chance
{
    /// <summary>True in this share of the calls.</summary>
    public static bool Happens(this Random random, double share) => random.NextDouble() < share;

    /// <summary>A factor from 1 to 1 plus the spread.</summary>
    public static double Noise(this Random random, double spread) => 1 + (spread * random.NextDouble());

    /// <summary>A number from the range's start to just below its end.</summary>
    public static int Next(this Random random, Range range) => random.Next(range.Start.Value, range.End.Value);
}
