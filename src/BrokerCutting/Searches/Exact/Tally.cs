using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>Something that a layout has a whole number of: strips at least so wide, or copies of a part.</summary>
/// <param name="Key">The width if it is above 0, and otherwise the part, negated.</param>
internal readonly record struct Tally(int Key)
{
    public bool IsOfStrips => Key > 0;

    /// <summary>Only for a tally of strips.</summary>
    public int Width => Key;

    /// <summary>Only for a tally of copies.</summary>
    public int Part => -Key;

    public static Tally OfStrips(int width) => new(width);

    public static Tally OfPart(int part) => new(-part);
}

/// <summary>What branching allows a tally. 0 and the largest integer mean that there is no limit.</summary>
internal readonly record struct TallyLimit(Tally Tally, int Least, int Most)
{
    public static TallyLimit AtMost(Tally tally, int most) => new(tally, Least: 0, most);

    public static TallyLimit AtLeast(Tally tally, int least) => new(tally, least, Most: int.MaxValue);

    public TallyLimit Within(TallyLimit other) => new(Tally, Math.Max(Least, other.Least), Math.Min(Most, other.Most));

    public Interval ToInterval() => new(Least > 0 ? Least : long.MinValue, Most < int.MaxValue ? Most : long.MaxValue);
}
