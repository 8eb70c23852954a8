using System.Text.Json;

namespace BrokerCutting.RabbitMq.Version2;

/// <summary>A job has a need, a field or a value that this release does not know.</summary>
internal sealed class UnknownToReleaseException(string what) : JsonException($"This release does not know {what}.")
{
    public string What => what;
}
