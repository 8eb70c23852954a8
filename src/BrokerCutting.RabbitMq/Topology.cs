using BrokerCutting.Peers;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>The exchanges, queues and streams that all peers and clients share, and where each message goes.</summary>
internal static class Topology
{
    /// <summary>Q1, a fanout to every peer.</summary>
    public const string Incumbents = "brokercut.q1.incumbents";

    /// <summary>Q2, direct to one peer.</summary>
    public const string Transfers = "brokercut.q2.transfers";

    /// <summary>Q3, one queue for which the peers compete.</summary>
    public const string Work = "brokercut.q3.work";

    public const string Backups = "brokercut.backups";

    /// <summary>What the name of each job's stream starts with.</summary>
    public const string Logs = "brokercut.log";

    /// <summary>A stream that lists the jobs.</summary>
    public const string Jobs = "brokercut.jobs";

    /// <summary>
    /// A queue without consumers, where a job's reminder waits until it falls into <see cref="Expired"/>.
    /// </summary>
    public const string Retention = "brokercut.retention";

    public const string Expired = "brokercut.expired";

    /// <summary>The latest messages that were set aside.</summary>
    public const string Rejected = "brokercut.rejected";

    private const long Megabyte = 1 << 20;

    public static string IncumbentsOf(string peer) => $"brokercut.q1.{peer}";

    public static string TransfersOf(string peer) => $"brokercut.q2.{peer}";

    public static string LogOf(string job) => $"{Logs}.{job}";

    public static Route RouteOf(Message message) =>
        message switch
        {
            Unit => new Route(Work),
            Incumbent or Status => new Route(Incumbents, Persistent: false),
            Backup => new Route(Backups),
            Entry entry => new Route("", LogOf(entry.Job)),
            JobListed => new Route("", Jobs),
            Reminder reminder => new Route("", Retention, Expiration: reminder.Leg),
            _ => throw new ArgumentException($"A {message.GetType().Name} is not sent."),
        };

    public static async Task DeclareAsync(IChannel channel, CancellationToken cancellation)
    {
        await channel.ExchangeDeclareAsync(
            Incumbents,
            ExchangeType.Fanout,
            durable: true,
            cancellationToken: cancellation
        );
        await BehindExchange(Work, []);
        await channel.ExchangeDeclareAsync(
            Transfers,
            ExchangeType.Direct,
            durable: true,
            arguments: new Arguments { ["alternate-exchange"] = Work },
            cancellationToken: cancellation
        );
        await BehindExchange(Backups, Stream(128 * Megabyte));
        await BehindExchange(Expired, []);
        await Queue(Jobs, Stream(64 * Megabyte));
        await Queue(Retention, new() { ["x-dead-letter-exchange"] = Expired });
        await Queue(Rejected, new() { ["x-max-length"] = 1000, ["x-max-length-bytes"] = 64 * Megabyte });

        Task Queue(string name, Arguments arguments) => DeclareQueueAsync(channel, name, arguments, cancellation);

        async Task BehindExchange(string name, Arguments arguments)
        {
            await channel.ExchangeDeclareAsync(
                name,
                ExchangeType.Fanout,
                durable: true,
                cancellationToken: cancellation
            );
            await Queue(name, arguments);
            await channel.QueueBindAsync(name, name, "", cancellationToken: cancellation);
        }
    }

    public static Task DeclareLogAsync(IChannel channel, string job, CancellationToken cancellation) =>
        DeclareQueueAsync(channel, LogOf(job), new() { ["x-queue-type"] = "stream" }, cancellation);

    private static Task<QueueDeclareOk> DeclareQueueAsync(
        IChannel channel,
        string name,
        Arguments arguments,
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

    private static Arguments Stream(long bytes) =>
        new()
        {
            ["x-queue-type"] = "stream",
            ["x-max-length-bytes"] = bytes,
            ["x-stream-max-segment-size-bytes"] = bytes / 16,
        };

    private sealed class Arguments : Dictionary<string, object?>;
}

internal sealed record Route(string Exchange, string Key = "", bool Persistent = true, TimeSpan? Expiration = null);
