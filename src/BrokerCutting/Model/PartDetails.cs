namespace BrokerCutting;

/// <summary>What the person at the saw must know of a part, and the search need not.</summary>
internal sealed record PartDetails
{
    public static readonly PartDetails None = new();

    public string Cabinet { get; init; } = "";

    public string Note { get; init; } = "";

    public Banding Banding { get; init; } = Banding.None;

    /// <summary>
    /// By how much the part is cut longer and wider than it is when finished. Tape makes these negative.
    /// </summary>
    public decimal ExtraLength { get; init; }

    public decimal ExtraWidth { get; init; }
}

/// <summary>
/// The tape on each edge of a part, or an empty name. With the length running to the right, L1 is at the bottom, L2 at
/// the top, W1 at the left and W2 at the right.
/// </summary>
internal sealed record Banding(string L1, string L2, string W1, string W2)
{
    public static readonly Banding None = new("", "", "", "");

    /// <summary>The edges after a quarter turn to the left, which is how a rotated part lies.</summary>
    public Banding Turn() => new(L1: W1, L2: W2, W1: L2, W2: L1);

    /// <summary>The edges that have tape.</summary>
    public List<BandedEdge> Edges()
    {
        List<BandedEdge> edges = [new("L1", L1), new("L2", L2), new("W1", W1), new("W2", W2)];
        return edges.FindAll(edge => edge.Tape.Length > 0);
    }
}

internal sealed record BandedEdge(string Name, string Tape)
{
    public bool IsLength => Name[0] == 'L';
}
