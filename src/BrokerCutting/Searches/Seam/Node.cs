namespace BrokerCutting.Searches.Seam;

/// <summary>A piece of a search that any peer can expand from the job alone.</summary>
/// <param name="Bound">No plan below the node scores more.</param>
/// <param name="Priority">Nodes with a higher priority are expanded first.</param>
/// <param name="Data">The node in its search's own terms. The root has none.</param>
internal sealed record Node(long Bound, long Priority, int[] Data)
{
    /// <summary>
    /// A step of a proof is written as a step of a chain with at least so many failures. A released peer, which knows
    /// no proofs, then ends that chain.
    /// </summary>
    public const int ProvingMark = 1 << 20;

    /// <summary>Roughly what the node takes in memory.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public int Bytes => 80 + (4 * Data.Length);

    public static Node Root(long bound) => new(bound, bound, []);
}
