using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A peer of the fleet: its thread, its link, and its consumers. MassTransit gives up for good at a refused login, and
/// a peer's own queues die with their node, so consumers that stop are replaced: on a live node, at a new address.
/// </summary>
internal sealed class BrokerPeer : IAsyncDisposable
{
    private static readonly TimeSpan CheckInterval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(5);

    /// <summary>
    /// A peer that has got nowhere for this long, with a broker that it can reach, is beyond helping itself.
    /// </summary>
    private static readonly TimeSpan LongestStall = TimeSpan.FromMinutes(2);

    private readonly string id;
    private readonly PeerHost host;
    private readonly PeerSettings settings;
    private readonly RabbitLink link;
    private readonly PeerThread thread;
    private readonly CancellationTokenSource dismissal = new();
    private readonly CancellationTokenSource closing = new();
    private readonly TaskCompletionSource started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Task consuming = Task.CompletedTask;
    private long excusedAt;
    private long consumedAt;

    public BrokerPeer(string id, PeerHost host, PeerSettings settings)
    {
        this.id = id;
        this.host = host;
        this.settings = settings.OnBroker();
        excusedAt = settings.Clock.GetTimestamp();
        consumedAt = excusedAt;
        link = new RabbitLink(id, host, settings, message => thread!.Post(message));
        thread = new PeerThread(
            new Peer(id, link, this.settings) { Dismissal = dismissal.Token },
            host.Breakdown.Report
        );
    }

    public bool IsConsuming { get; private set; }

    /// <summary>Why only a restart can help the peer, or null. A broker that is away or blocked excuses it.</summary>
    public string? WhyStuck
    {
        get
        {
            var clock = settings.Clock;
            if (!host.Broker.IsConnected || host.Broker.Blocked is not null)
            {
                excusedAt = clock.GetTimestamp();
            }

            return clock.GetElapsedTime(excusedAt) < LongestStall ? null
                : !IsConsuming && clock.GetElapsedTime(consumedAt) >= LongestStall ? "stuck: it cannot consume"
                : link.StuckFor >= LongestStall ? "stuck: it cannot send"
                : thread.StuckFor >= LongestStall ? "stuck: it gets nowhere with a unit"
                : null;
        }
    }

    /// <summary>
    /// Returns once the peer consumes. Only then does it ask for work, so a transfer finds its queue.
    /// </summary>
    public Task StartAsync(CancellationToken cancellation)
    {
        consuming = host.Breakdown.Guard(() => ConsumeAsync(closing.Token), closing.Token);
        return started.Task.WaitAsync(cancellation);
    }

    /// <summary>Hands the peer's work back, within seconds even if the broker is away.</summary>
    public async ValueTask DisposeAsync()
    {
        await dismissal.CancelAsync();
        if (started.Task.IsCompleted)
        {
            // A stuck thread must not keep the process from ending.
            await Task.Run(thread.Join).WaitAsync(StopPatience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await link.FlushAsync(TimeSpan.FromSeconds(3));
        await closing.CancelAsync();
        await consuming;
        await link.DisposeAsync();
        dismissal.Dispose();
        closing.Dispose();
    }

    private async Task ConsumeAsync(CancellationToken cancellation)
    {
        for (var restarts = 0; ; restarts++)
        {
            // This waits for a node that answers and takes the login.
            await host.Broker.InspectAsync(Topology.Work, cancellation);
            link.Address = restarts == 0 ? id : $"{id}-{restarts}";
            try
            {
                await using var bus = new PeerBus(id, host, link, settings.Observe);
                await RunAsync(bus, cancellation);
                host.Broker.Log.Restarting(id, "its connection or a queue was lost");
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                host.Broker.Log.Restarting(id, error.GetBaseException().Message);
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
    }

    private async Task RunAsync(PeerBus bus, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(StartPatience);
        await bus.StartAsync(patience.Token).WaitAsync(patience.Token);
        IsConsuming = true;
        try
        {
            if (!started.Task.IsCompleted)
            {
                thread.Start();
                started.SetResult();
            }

            do
            {
                await Task.Delay(CheckInterval, cancellation);
            } while (bus.IsConsuming);
        }
        finally
        {
            consumedAt = settings.Clock.GetTimestamp();
            IsConsuming = false;
        }
    }
}
