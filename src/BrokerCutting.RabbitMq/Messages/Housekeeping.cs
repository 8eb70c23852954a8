using System.Text.Json.Serialization;
using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>In the stream of jobs: a job was submitted, or deleted.</summary>
internal sealed record JobListed(string Job, bool Deleted) : Message;

/// <summary>
/// Has a job looked at once <paramref name="Left"/> has passed. One that had ended at the last look is then deleted.
/// </summary>
internal sealed record Reminder(string Job, TimeSpan Keep, TimeSpan Left, bool Ended) : Message
{
    /// <summary>
    /// A queue expires only its first message, so a long wait is made in short legs that hold no other up for long.
    /// </summary>
    [JsonIgnore]
    public TimeSpan Leg => TimeSpan.FromTicks(Math.Min(Left.Ticks, 5 * TimeSpan.TicksPerMinute));
}

/// <summary>Put at the end of a stream by a reader, to know when it has read all that came before.</summary>
internal sealed record Marker(string Id) : Message;
