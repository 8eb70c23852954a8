using System.Collections.Concurrent;
using System.Threading.Channels;
using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A peer's link over RabbitMQ. Its calls queue up in an outbox, which does them one by one while the peer searches on.
/// </summary>
internal sealed class RabbitLink : ILink, IAsyncDisposable
{
    private readonly Broker broker;
    private readonly Action<Message> post;
    private readonly Action<PeerEvent>? observe;
    private readonly Publisher publisher;
    private readonly Streams streams;
    private readonly Channel<Func<Task>> outbox = Channel.CreateUnbounded<Func<Task>>();
    private readonly ConcurrentDictionary<long, TaskCompletionSource> unacknowledged = [];
    private readonly Dictionary<string, CancellationTokenSource> followed = [];
    private readonly CancellationTokenSource closing = new();
    private readonly Task sending;
    private long deliveries;

    public RabbitLink(string peer, Broker broker, Action<Message> post, Action<PeerEvent>? observe)
    {
        Peer = peer;
        this.broker = broker;
        this.post = post;
        this.observe = observe;
        publisher = new Publisher(broker);
        streams = new Streams(broker, Reject);
        sending = Task.Run(async () =>
        {
            await foreach (var call in outbox.Reader.ReadAllAsync())
            {
                await call();
            }
        });
    }

    public string Peer { get; }

    public void Send(Message message) => Publish(message, Topology.RouteOf(message));

    public void Transfer(Unit unit, string peer) => Publish(unit, new Route(Topology.Transfers, peer));

    public void Acknowledge(Delivery delivery) =>
        outbox.Writer.TryWrite(() => Task.FromResult(unacknowledged.GetValueOrDefault(delivery.Tag)?.TrySetResult()));

    public void Follow(string job, int following)
    {
        var unfollowed = (followed[job] = CancellationTokenSource.CreateLinkedTokenSource(closing.Token)).Token;
        _ = Task.Run(async () =>
        {
            await foreach (
                var entry in streams
                    .FollowAsync(Topology.LogOf(job), null, unfollowed)
                    .OfType<Entry>()
                    .Where(entry => entry.Job == job)
            )
            {
                post(new Logged(following, entry));
            }

            post(new Logged(following, new End(job, EndReason.Cancelled, "The job's log is gone.")));
        });
    }

    public void Unfollow(string job)
    {
        followed.Remove(job, out var source);
        source?.Cancel();
        source?.Dispose();
    }

    public void FetchBackup(Claim claim, Job job) =>
        _ = Task.Run(async () =>
        {
            Backup? latest = null;
            await foreach (
                var backup in new Streams(broker, Reject) { Job = job }
                    .ReadAsync(Topology.Backups, Publisher.SubjectOf(claim.Job, claim.Unit), closing.Token)
                    .OfType<Backup>()
            )
            {
                latest = backup.Succeeds(latest, claim) ? backup : latest;
            }

            post(new Restoration(claim, latest));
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
        var acknowledged = unacknowledged[tag] = new TaskCompletionSource(
            TaskCreationOptions.RunContinuationsAsynchronously
        );
        post(new Delivery(tag, unit));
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
    /// Sends what is in the outbox, for as long as patience lasts. The broker takes back whatever stays unacknowledged.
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
        await publisher.DisposeAsync();
    }

    private void Reject(string source, string cause) => observe?.Invoke(new MessageRejected(Peer, source, cause));

    private void Publish(Message message, Route route)
    {
        // A sign of life is worthless once stale, and would pile up while the broker is away.
        if (message is Status && !broker.IsConnected && outbox.Reader.Count > 0)
        {
            return;
        }

        outbox.Writer.TryWrite(async () =>
        {
            try
            {
                await publisher.PublishAsync(message, route, closing.Token);
                observe?.Invoke(new MessageSent(Peer, route.Exchange.Length > 0 ? route.Exchange : Topology.Logs));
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
