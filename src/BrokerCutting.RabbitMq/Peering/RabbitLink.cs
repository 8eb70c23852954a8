using System.Collections.Concurrent;
using System.Threading.Channels;
using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A peer's link over RabbitMQ. Its calls queue up in an outbox, which does them one by one while the peer searches on.
/// </summary>
internal sealed class RabbitLink : ILink, IAsyncDisposable
{
    private readonly string peer;
    private readonly Broker broker;
    private readonly Breakdown breakdown;
    private readonly TimeProvider clock;
    private readonly Action<Message> post;
    private readonly Action<PeerEvent>? observe;
    private readonly Publisher publisher;
    private readonly Streams streams;
    private readonly Channel<Func<Task>> outbox = Channel.CreateUnbounded<Func<Task>>();
    private readonly ConcurrentDictionary<long, TaskCompletionSource> unacknowledged = [];
    private readonly CancellationTokenSource closing = new();
    private readonly Task sending;
    private long deliveries;

    /// <summary>When the outbox began the call that it is at, or 0 while it is empty.</summary>
    private long callBeganAt;

    public RabbitLink(string peer, PeerHost host, PeerSettings settings, Action<Message> post)
    {
        this.peer = peer;
        broker = host.Broker;
        breakdown = host.Breakdown;
        this.post = post;
        clock = settings.Clock;
        observe = settings.Observe;
        Address = peer;
        publisher = new Publisher(broker);
        streams = new Streams(broker, (source, cause) => observe?.Invoke(new MessageRejected(peer, source, cause)));
        sending = breakdown.Guard(SendAllAsync, closing.Token);
    }

    public string Address { get; set; }

    /// <summary>How long the outbox has been at one call.</summary>
    public TimeSpan StuckFor => Volatile.Read(ref callBeganAt) is not 0 and var at ? clock.GetElapsedTime(at) : default;

    public void Send(Message message) => Publish(message, Topology.RouteOf(message));

    public void Transfer(Unit unit, string address) =>
        Publish(unit, new Route(Topology.For(unit.Edition, Topology.Transfers), address));

    public void Acknowledge(Delivery delivery) =>
        outbox.Writer.TryWrite(() => Task.FromResult(unacknowledged.GetValueOrDefault(delivery.Tag)?.TrySetResult()));

    public void SeekAsk() =>
        breakdown.Guard(
            async () =>
            {
                while (!await TakeAskAsync()) { }
            },
            closing.Token
        );

    public void FetchJob(string job) => Fetch(job, async () =>
        {
            var log = streams.FollowAsync(new Reading(Topology.LogOf(job)) { Prefetch = 1 }, closing.Token);
            return new JobRead(job, await log.EntriesOf(job).FirstOrDefaultAsync());
        });

    public void FetchBackup(BackupSearch search) => Fetch(search.Claim.Job, async () =>
        {
            var subject = Publisher.SubjectOf(search.Claim.Job, search.Claim.Unit);
            foreach (var window in search.Windows)
            {
                var reading = new Reading(Topology.Backups) { Window = window };
                await foreach (var parcel in streams.ReadParcelsAsync(reading, closing.Token))
                {
                    search.See(
                        parcel.Subject == subject
                            ? streams.Decode(Topology.Backups, parcel, search.Job) as Backup
                            : null
                    );
                }
            }

            return new Restoration(search.Claim, search.Latest);
        });

    /// <summary>Hands a message to the peer. For a unit, this returns only once the peer acknowledges it.</summary>
    public async Task ReceiveAsync(Message message, CancellationToken revoked)
    {
        if (message is not Unit unit)
        {
            post(message);
            return;
        }

        var tag = Interlocked.Increment(ref deliveries);
        var acknowledged = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        unacknowledged[tag] = acknowledged;
        post(new Delivery(tag, unit.Vetted()));
        try
        {
            await acknowledged.Task.WaitAsync(revoked);
        }
        catch (OperationCanceledException)
        {
            post(new Revocation(tag));
            throw;
        }
        finally
        {
            unacknowledged.TryRemove(tag, out _);
        }
    }

    /// <summary>
    /// Sends what is in the outbox, while patience lasts. The broker takes back whatever stays unacknowledged.
    /// </summary>
    public async Task FlushAsync(TimeSpan patience)
    {
        outbox.Writer.TryComplete();
        await sending.WaitAsync(patience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await FlushAsync(TimeSpan.FromSeconds(1));
        await publisher
            .DisposeAsync()
            .AsTask()
            .WaitAsync(TimeSpan.FromSeconds(0.5))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task SendAllAsync()
    {
        await foreach (var call in outbox.Reader.ReadAllAsync())
        {
            Volatile.Write(ref callBeganAt, clock.GetTimestamp());
            await call();
            Volatile.Write(ref callBeganAt, 0);
        }
    }

    /// <summary>The peer always gets an answer, since it waits for one.</summary>
    private void Fetch(string job, Func<Task<Message>> read) =>
        breakdown.Guard(
            async () =>
            {
                try
                {
                    post(await read());
                }
                catch (Exception error) when (!closing.IsCancellationRequested)
                {
                    post(new ReadFailure(job, error));
                }
            },
            closing.Token
        );

    /// <summary>Returns false if no ask came, since the connection was lost.</summary>
    private async Task<bool> TakeAskAsync()
    {
        await using var asks = await broker.PersistAsync(
            async token =>
                await Subscription.OpenAsync(
                    broker,
                    _ => Task.FromResult(Topology.Asks),
                    start: null,
                    prefetch: 1,
                    token
                ),
            closing.Token
        );
        while (await asks.NextAsync(closing.Token) is { } parcel)
        {
            if (streams.Decode(Topology.Asks, parcel, job: null) is Ask ask)
            {
                post(ask);
                await asks.FinishAsync(closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                return true;
            }
        }

        return false;
    }

    private void Publish(Message message, Route route)
    {
        // These are worthless once stale, and would pile up while the broker is away or blocked.
        var isStalled = (!broker.IsConnected || broker.Blocked is not null) && outbox.Reader.Count > 0;
        if (
            isStalled
            && message
                is Status
                    or Ask
                    or Receipt { Final: false }
                    or Backup { Attempt: > 0, Sequence: > 1, IsClosed: false }
        )
        {
            return;
        }

        outbox.Writer.TryWrite(async () =>
        {
            try
            {
                await publisher.PublishAsync(message, route, closing.Token);
                observe?.Invoke(
                    new MessageSent(
                        peer,
                        message is Entry ? Topology.Logs
                            : route.Exchange.Length > 0 ? route.Exchange
                            : route.Key
                    )
                );
            }
            catch (InvalidJobException error)
            {
                // A job can do without a backup or a broadcast, but not without a unit or an entry.
                if (((message as Unit)?.Job ?? (message as Entry)?.Job) is { } stranded)
                {
                    await publisher.PublishAsync(new End(stranded, EndReason.Failed, error.Message), closing.Token);
                }
            }
        });
    }
}
