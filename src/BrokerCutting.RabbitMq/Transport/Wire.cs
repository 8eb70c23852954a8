using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq.Version1;
using BrokerCutting.RabbitMq.Version2;

namespace BrokerCutting.RabbitMq;

/// <summary>Messages to bytes and back. Nothing that is read is trusted to be well formed.</summary>
internal static class Wire
{
    public const int Version = 2;

    /// <summary>The sender's edition. From 1 on, a stored tree is cut as it stands.</summary>
    public const int Minor = Need.LatestEdition;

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
        typeof(JobOver),
        typeof(Ask),
        typeof(Watch),
        typeof(Submitted),
        typeof(Filed),
        typeof(JobState),
        typeof(Marker),
    ];

    public static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false),
            new CutTreeConverter(),
            new SubmissionConverter(),
        },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver
        {
            Modifiers = { Provenance.LeaveOutOfSpec, SecondEdition.LeaveOutUnused },
        },
    };

    public static string KindOf(Type type) => type.Name.ToLowerInvariant();

    /// <exception cref="InvalidJobException">The message is too large for a broker.</exception>
    public static byte[] Encode(Message message)
    {
        var bytes = JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                Version,
                Minor,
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

    /// <param name="bytes">A message of any released version.</param>
    /// <param name="job">The job that it is about. A plan of version 1 cannot be read without.</param>
    /// <exception cref="JsonException">The bytes are no such message.</exception>
    public static Message Decode(ReadOnlySpan<byte> bytes, Job? job = null) =>
        Decode(JsonSerializer.Deserialize<Envelope>(bytes, Json), job);

    /// <summary>
    /// What a later release may have sent, and any job that is not understood, is <see cref="Unreadable"/>.
    /// </summary>
    /// <exception cref="JsonException">The envelope holds no message of any release.</exception>
    public static Message Decode(Envelope? envelope, Job? job = null)
    {
        try
        {
            return envelope?.Version > Version
                ? Unread(envelope, $"version {envelope.Version} of the messages")
                : Read(envelope, job);
        }
        catch (JsonException error) when (envelope is not null && MayBeOfLaterRelease(envelope, error))
        {
            return Unread(envelope, (error as UnknownToReleaseException)?.What ?? $"this form of a {envelope.Kind}");
        }
    }

    private static bool MayBeOfLaterRelease(Envelope envelope, JsonException error) =>
        error is UnknownToReleaseException || envelope is { Minor: > Minor } or { Kind: "submission" or "jobstate" };

    private static Unreadable Unread(Envelope envelope, string unknown)
    {
        var job = Field(envelope.Body, "submission") ?? envelope.Body;
        return new Unreadable(
            Field(job, "job")?.ToString() ?? "",
            Field(job, "name")?.ToString() ?? "",
            $"does not know {unknown}"
        );

        static JsonElement? Field(JsonElement owner, string name) =>
            owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var value) ? value : null;
    }

    private static Message Read(Envelope? envelope, Job? job)
    {
        if (envelope is not { Version: 1 or Version, Body.ValueKind: JsonValueKind.Object })
        {
            throw new JsonException(
                $"The message has version {envelope?.Version} or no body, and this release reads 1 and {Version}."
            );
        }

        var message = envelope.Version == 1 ? Migration.Read(envelope, job, Json) : null;
        if (message is null && Array.Find(Kinds, kind => KindOf(kind) == envelope.Kind) is { } type)
        {
            message = envelope.Body.Deserialize(type, Json) as Message;
        }

        if (message is null || !IsWellFormed(message))
        {
            throw new JsonException("The message is malformed.");
        }

        return envelope.Minor == 0 ? FirstEdition.Complete(message) : message;
    }

    /// <summary>
    /// What the serializer does not check: nulls in lists, names that become queue names, and times that are added up.
    /// </summary>
    private static bool IsWellFormed(Message message) =>
        message switch
        {
            Unit unit => Ids.IsJob(unit.Job)
                && IsName(unit.Id, 200)
                && Whole(unit.Nodes)
                && Whole(unit.Best)
                && IsAge(unit.Elapsed)
                && IsCount(unit.Attempts),
            Backup backup => Whole(backup.Nodes)
                && Whole(backup.Children)
                && Whole(backup.Best)
                && IsAge(backup.Elapsed)
                && IsCount(backup.Attempt),
            Improvement improvement => Whole(improvement.Plan) && IsAge(improvement.Elapsed),
            Incumbent incumbent => Whole(incumbent.Plan),
            Status status => IsName(status.Peer, 100),
            Ask ask => IsName(ask.Address, 120),
            JobState state => Whole(state.Best),
            Receipt receipt => Whole(receipt.Children) && IsAge(receipt.Elapsed),
            Watch watch => IsKeep(watch.Job, watch.Keep),
            Reminder reminder => IsKeep(reminder.Job, reminder.Keep),
            Submitted submitted => Ids.IsJob(submitted.Job),
            Listing listing => Ids.IsJob(listing.Job),
            Filed filed => Ids.IsJob(filed.Job) && Topology.Shelves.Contains(filed.Shelf) && filed.Offset >= 0,
            _ => true,
        };

    private static bool IsName(string name, int longest) =>
        name.Length > 0 && name.Length < longest && name.All(char.IsAscii);

    private static bool IsAge(TimeSpan elapsed) => elapsed.TotalDays is >= 0 and < 365;

    private static bool IsCount(int attempts) => attempts is >= 0 and < int.MaxValue;

    private static bool IsKeep(string job, TimeSpan keep) =>
        Ids.IsJob(job) && keep > TimeSpan.Zero && keep <= Watch.LongestKeep;

    private static bool Whole(StoredPlan? plan) => plan is null || Whole(plan.Layouts);

    private static bool Whole<T>(IReadOnlyList<T> items) => items.All(item => item is not null);
}
