namespace BrokerCutting;

/// <summary>
/// The name of the tape on each edge of a part, or an empty name for none. The edges are as seen with the part's length
/// running to the right, and they turn with it.
/// </summary>
/// <param name="L1">The bottom edge.</param>
/// <param name="L2">The top edge.</param>
/// <param name="W1">The left edge.</param>
/// <param name="W2">The right edge.</param>
public sealed record Banding(string L1 = "", string L2 = "", string W1 = "", string W2 = "")
{
    /// <summary>No tape on any edge.</summary>
    public static Banding None { get; } = new();
}
