using BrokerCutting.Peers;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// The exchanges, queues and streams that all peers and clients share, and where each message goes. Shared queues are
/// quorum queues, and streams are replicated too, so a cluster keeps them all through the loss of a node. What carries
/// units and watches exists once for each edition of peers.
/// </summary>
internal static class Topology
{
    /// <summary>Q1, a fanout to every peer.</summary>
    public const string Incumbents = "brokercut.q1.incumbents";

    /// <summary>Q2, direct to one peer.</summary>
    public const string Transfers = "brokercut.q2.direct";

    /// <summary>Idle peers' asks for a transfer. Each goes to one peer that has nodes to spare.</summary>
    public const string Asks = "brokercut.asks";

    /// <summary>Q3, one queue for which the peers compete.</summary>
    public const string Work = "brokercut.q3.units";

    /// <summary>Q3's lane for new jobs, which thus need not queue behind running ones.</summary>
    public const string Roots = "brokercut.q3.roots";

    /// <summary>A fanout to those who watch the fleet.</summary>
    public const string Statuses = "brokercut.statuses";

    public const string Backups = "brokercut.backups";

    /// <summary>What the name of each running job's stream starts with.</summary>
    public const string Logs = "brokercut.log";

    /// <summary>
    /// A stream that lists the jobs and says where their results are. Its cap cannot be lifted, since older releases
    /// declare it too.
    /// </summary>
    public const string Index = "brokercut.index";

    /// <summary>A message for each job whose result is not yet filed.</summary>
    public const string Watches = "brokercut.watches";

    /// <summary>The latest messages that were set aside.</summary>
    public const string Rejected = "brokercut.set-aside";

    /// <summary>No queue has this name.</summary>
    public const string Nowhere = "brokercut.nowhere";

    private const long Megabyte = 1 << 20;
    private const string Results = "brokercut.results";

    /// <summary>Results are shelved by how long they are kept. The broker drops them at so many hours of age.</summary>
    private static readonly int[] ShelfHours = [2, 2 * 24, 8 * 24, 31 * 24];

    /// <summary>RabbitMQ 4 would drop a message at its 20th delivery, and 3 does not know -1 for "never".</summary>
    public static Dictionary<string, object?> Quorum =>
        new() { ["x-queue-type"] = "quorum", ["x-delivery-limit"] = int.MaxValue };

    /// <summary>The editions whose queues this release's peers consume.</summary>
    public static IEnumerable<int> Editions => Enumerable.Range(0, Need.NextEdition);

    /// <summary>An edition's own queue or exchange.</summary>
    public static string For(int edition, string name) =>
        edition > 0 ? $"{name}.{Math.Min(edition, Need.NextEdition)}" : name;

    public static string IncumbentsOf(string address) => $"brokercut.q1.{address}";

    public static string TransfersOf(string address) => $"brokercut.q2.{address}";

    public static string LogOf(string job) => $"{Logs}.{job}";

    public static bool IsLog(string name) => name.StartsWith(LogOf(""), StringComparison.Ordinal);

    public static IEnumerable<string> Shelves => ShelfHours.Select(ShelfOf);

    /// <summary>The stream for results that are kept this long.</summary>
    public static string ShelfFor(TimeSpan keep) => ShelfOf(ShelfHours.First(hours => hours > keep.TotalHours));

    /// <summary>A stream with the index's entries for one shelf, which last as long as its results.</summary>
    public static string IndexOf(string shelf) => $"{shelf}.index";

    public static Route RouteOf(Message message) =>
        message switch
        {
            Unit unit => new Route(For(unit.Edition, unit.IsRoot ? Roots : Work)),
            Incumbent or JobOver => new Route(Incumbents, IsVital: false),
            Status => new Route(Statuses, IsVital: false),
            Ask => new Route("", Asks, IsVital: false),
            Backup => new Route(Backups),
            Entry entry => new Route("", LogOf(entry.Job)),
            Submitted or Filed => new Route("", Index),
            Watch watch => new Route(For(watch.Edition, Watches)),
            _ => throw new ArgumentException($"A {message.GetType().Name} is not sent."),
        };

    public static async Task DeclareAsync(IChannel channel, CancellationToken cancellation)
    {
        await Fanout(Incumbents);
        await Fanout(Statuses);
        foreach (var edition in Editions.Append(Need.NextEdition))
        {
            await BehindExchange(For(edition, Work), Quorum);
            await BehindExchange(For(edition, Roots), Quorum);
            await BehindExchange(For(edition, Watches), Quorum);
            await channel.ExchangeDeclareAsync(
                For(edition, Transfers),
                ExchangeType.Direct,
                durable: true,
                arguments: new Dictionary<string, object?> { ["alternate-exchange"] = For(edition, Work) },
                cancellationToken: cancellation
            );
        }

        await BehindExchange(Backups, Stream(128 * Megabyte));
        await Queue(Asks, new(Quorum) { ["x-message-ttl"] = (int)Ask.Lifetime.TotalMilliseconds });
        await Queue(Index, new(Stream(64 * Megabyte)) { ["x-max-age"] = $"{ShelfHours[^1]}h" });
        await Queue(Rejected, new(Quorum) { ["x-max-length"] = 1000, ["x-max-length-bytes"] = 64 * Megabyte });

        Task Fanout(string name) =>
            channel.ExchangeDeclareAsync(name, ExchangeType.Fanout, durable: true, cancellationToken: cancellation);

        Task Queue(string name, Dictionary<string, object?> arguments) =>
            DeclareQueueAsync(channel, name, arguments, cancellation);

        async Task BehindExchange(string name, Dictionary<string, object?> arguments)
        {
            await Fanout(name);
            await Queue(name, arguments);
            await channel.QueueBindAsync(name, name, "", cancellationToken: cancellation);
        }
    }

    public static Task<QueueDeclareOk> DeclareLogAsync(IChannel channel, string job, CancellationToken cancellation) =>
        DeclareQueueAsync(channel, LogOf(job), new() { ["x-queue-type"] = "stream" }, cancellation);

    /// <summary>Declares a shelf and its index, and returns the shelf's name.</summary>
    public static async Task<string> DeclareShelfAsync(IChannel channel, string shelf, CancellationToken cancellation)
    {
        var arguments = new Dictionary<string, object?>
        {
            ["x-queue-type"] = "stream",
            ["x-max-age"] = $"{ShelfHours.Single(hours => ShelfOf(hours) == shelf)}h",
            ["x-stream-max-segment-size-bytes"] = 32 * Megabyte,
        };
        await DeclareQueueAsync(channel, shelf, arguments, cancellation);
        await DeclareQueueAsync(
            channel,
            IndexOf(shelf),
            new(arguments) { ["x-stream-max-segment-size-bytes"] = Megabyte },
            cancellation
        );
        return shelf;
    }

    private static string ShelfOf(int hours) => $"{Results}.{hours}h";

    private static Task<QueueDeclareOk> DeclareQueueAsync(
        IChannel channel,
        string name,
        Dictionary<string, object?> arguments,
        CancellationToken cancellation
    ) =>
        channel.QueueDeclareAsync(
            name,
            durable: true,
            exclusive: false,
            autoDelete: false,
            arguments,
            cancellationToken: cancellation
        );

    private static Dictionary<string, object?> Stream(long bytes) =>
        new()
        {
            ["x-queue-type"] = "stream",
            ["x-max-length-bytes"] = bytes,
            ["x-stream-max-segment-size-bytes"] = bytes / 16,
        };
}

/// <summary>Where a message goes.</summary>
/// <param name="Exchange">The exchange; empty to go straight to a queue.</param>
/// <param name="Key">The routing key.</param>
/// <param name="IsVital">Whether it must arrive. If not, it is tried once and not written to disk.</param>
internal sealed record Route(string Exchange, string Key = "", bool IsVital = true)
{
    /// <summary>Whether the broker is to say so if no queue takes the message.</summary>
    public bool IsMandatory { get; init; }
}
