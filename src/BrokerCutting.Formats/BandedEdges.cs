namespace BrokerCutting.Formats;

/// <summary>One edge of a part, such as L1, and its tape.</summary>
internal sealed record BandedEdge(string Name, string Tape)
{
    public bool IsLength => Name[0] == 'L';
}

/// <summary>A part's banding, edge by edge.</summary>
internal static class BandedEdges
{
    /// <summary>The edges after a quarter turn to the left, which is how a rotated part lies.</summary>
    public static Banding Turn(this Banding banding) =>
        new(L1: banding.W1, L2: banding.W2, W1: banding.L2, W2: banding.L1);

    /// <summary>The edges that have tape.</summary>
    public static List<BandedEdge> Edges(this Banding banding)
    {
        List<BandedEdge> edges =
        [
            new("L1", banding.L1),
            new("L2", banding.L2),
            new("W1", banding.W1),
            new("W2", banding.W2),
        ];
        return edges.FindAll(edge => edge.Tape.Length > 0);
    }
}
