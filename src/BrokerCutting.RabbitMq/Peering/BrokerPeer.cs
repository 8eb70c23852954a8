using System.Diagnostics;
using BrokerCutting.Peers;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A peer of the fleet: its thread, its link, and its consumers. MassTransit gives up for good at a refused login, and
/// a peer's own queues die with their node, so consumers that stop are replaced: on a live node, at a new address.
/// </summary>
internal sealed class BrokerPeer : IAsyncDisposable
{
    private static readonly TimeSpan CheckInterval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(10);

    /// <summary>
    /// A peer that has not consumed for this long, from a broker that it can reach, is beyond helping itself.
    /// </summary>
    private static readonly TimeSpan LongestDeafness = TimeSpan.FromMinutes(2);

    private readonly string id;
    private readonly Broker broker;
    private readonly PeerSettings settings;
    private readonly ILoggerFactory logs;
    private readonly RabbitLink link;
    private readonly PeerThread thread;
    private readonly CancellationTokenSource dismissal = new();
    private readonly CancellationTokenSource closing = new();
    private readonly TaskCompletionSource started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Task consuming = Task.CompletedTask;
    private long excusedAt = Stopwatch.GetTimestamp();

    public BrokerPeer(string id, Broker broker, PeerSettings settings, ILoggerFactory logs)
    {
        this.id = id;
        this.broker = broker;
        this.settings = settings with { ReportInterval = PeerSettings.FleetReportInterval };
        this.logs = logs;
        link = new RabbitLink(id, broker, message => thread!.Post(message), settings.Observe);
        thread = new PeerThread(new Peer(id, link, this.settings) { Dismissal = dismissal.Token });
    }

    public bool IsConsuming { get; private set; }

    /// <summary>Whether it consumes, or has good reason not to yet.</summary>
    public bool IsLive
    {
        get
        {
            if (IsConsuming || !broker.IsConnected || broker.Blocked is not null)
            {
                excusedAt = Stopwatch.GetTimestamp();
            }

            return !consuming.IsFaulted && Stopwatch.GetElapsedTime(excusedAt) < LongestDeafness;
        }
    }

    /// <summary>
    /// Returns once the peer consumes. Only then does it ask for work, so a transfer finds its queue.
    /// </summary>
    public Task StartAsync(CancellationToken cancellation)
    {
        consuming = ConsumeAsync(closing.Token);
        return started.Task.WaitAsync(cancellation);
    }

    /// <summary>Hands the peer's work back, within seconds even if the broker is away.</summary>
    public async ValueTask DisposeAsync()
    {
        await dismissal.CancelAsync();
        if (started.Task.IsCompleted)
        {
            await Task.Run(thread.Join);
        }

        await link.FlushAsync(TimeSpan.FromSeconds(3));
        await closing.CancelAsync();
        await consuming.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await link.DisposeAsync();
        dismissal.Dispose();
        closing.Dispose();
    }

    private async Task ConsumeAsync(CancellationToken cancellation)
    {
        for (var restarts = 0; ; restarts++)
        {
            // This waits for a node that answers and takes the login.
            await broker.InspectAsync(Topology.Work, cancellation);
            link.Address = restarts == 0 ? id : $"{id}-{restarts}";
            try
            {
                await using var bus = new PeerBus(id, broker, link, settings.Observe, logs);
                await RunAsync(bus, cancellation);
                broker.Log.Restarting(id, "its connection or a queue was lost");
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                broker.Log.Restarting(id, error.GetBaseException().Message);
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
            IsConsuming = false;
            excusedAt = Stopwatch.GetTimestamp();
        }
    }
}
