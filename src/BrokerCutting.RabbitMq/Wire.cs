using System.Text.Json;
using System.Text.Json.Serialization;
using BrokerCutting.Peers;
using BrokerCutting.Searches;

namespace BrokerCutting.RabbitMq;

/// <summary>What every message on the broker looks like.</summary>
/// <param name="Version">Covers the bodies, the meaning of their nodes, and how jobs are scaled.</param>
/// <param name="Kind">The body's type, in lower case.</param>
/// <param name="Body">The message.</param>
public sealed record Envelope(int Version, string Kind, JsonElement Body);

/// <summary>In the stream of jobs: a job was submitted, or deleted.</summary>
internal sealed record Listing(string Job, bool Deleted) : Message;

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

/// <summary>Messages to bytes and back. Nothing that is read is trusted to be well formed.</summary>
internal static class Wire
{
    public const int Version = 1;

    /// <summary>Below RabbitMQ 4's limit of 16 MiB.</summary>
    public const int MaxBytes = 15 << 20;

    private static readonly Type[] Kinds =
    [
        typeof(Unit),
        typeof(Incumbent),
        typeof(Status),
        typeof(Backup),
        typeof(Submission),
        typeof(Claim),
        typeof(Improvement),
        typeof(Receipt),
        typeof(End),
        typeof(Listing),
        typeof(Reminder),
        typeof(Marker),
    ];

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    public static string KindOf(Type type) => type.Name.ToLowerInvariant();

    /// <exception cref="InvalidJobException">The message is too large for a broker.</exception>
    public static byte[] Encode(Message message)
    {
        var bytes = JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                Version,
                Kind = KindOf(message.GetType()),
                Body = (object)message,
            },
            Json
        );
        return bytes.Length <= MaxBytes
            ? bytes
            : throw new InvalidJobException(
                $"A {KindOf(message.GetType())} of {bytes.Length >> 20} MB is over the broker's limit of "
                    + $"{MaxBytes >> 20} MB."
            );
    }

    /// <exception cref="JsonException">The bytes are no message of this version.</exception>
    public static Message Decode(ReadOnlySpan<byte> bytes) => Decode(JsonSerializer.Deserialize<Envelope>(bytes, Json));

    /// <exception cref="JsonException">The envelope holds no message of this version.</exception>
    public static Message Decode(Envelope? envelope)
    {
        if (envelope?.Version != Version)
        {
            throw new JsonException($"The message has version {envelope?.Version}, and this release reads {Version}.");
        }

        var type = Array.Find(Kinds, kind => KindOf(kind) == envelope.Kind);
        return
            type is not null
            && envelope.Body.ValueKind == JsonValueKind.Object
            && envelope.Body.Deserialize(type, Json) is Message message
            && IsWellFormed(message)
            ? message
            : throw new JsonException("The message is malformed.");
    }

    /// <summary>
    /// What the serializer does not check: nulls in lists, names that become queue names, and times that are added up.
    /// </summary>
    private static bool IsWellFormed(Message message) =>
        message switch
        {
            Unit unit => Ids.IsJob(unit.Job)
                && unit.Id.Length < 200
                && unit.Id.All(char.IsAscii)
                && Whole<Node>(unit.Nodes),
            Backup backup => Whole<Node>(backup.Nodes) && Whole<Offshoot>(backup.Children),
            Status status => status.Peer.Length is > 0 and < 100 && status.Peer.All(char.IsAscii),
            Submission submission => Whole(submission.Spec.Parts)
                && Whole(submission.Spec.Stock)
                && Whole(submission.Provenance.Doubts),
            Receipt receipt => Whole<Offshoot>(receipt.Children) && receipt.Elapsed.TotalDays is >= 0 and < 365,
            Reminder reminder => Ids.IsJob(reminder.Job)
                && reminder.Left > TimeSpan.Zero
                && reminder.Left <= reminder.Keep
                && reminder.Keep <= JobStore.LongestKeep,
            Listing listing => Ids.IsJob(listing.Job),
            _ => true,
        };

    private static bool Whole<T>(IReadOnlyList<T> items) => items.All(item => item is not null);
}
