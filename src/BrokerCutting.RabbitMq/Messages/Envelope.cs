using System.Text.Json;

namespace BrokerCutting.RabbitMq;

/// <summary>What every message on the broker looks like.</summary>
/// <param name="Version">Covers the bodies and the meaning of their nodes. Plans are in the job's own terms.</param>
/// <param name="Kind">The body's type, in lower case.</param>
/// <param name="Body">The message.</param>
public sealed record Envelope(int Version, string Kind, JsonElement Body)
{
    /// <summary>Counts the additions to a version that its first readers can skip. The default is 0.</summary>
    public int Minor { get; init; }
}
