using BrokerCutting.Peers;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

/// <summary>The peers of one process, which share a connection for publishing.</summary>
internal sealed class PeerGroup
{
    /// <summary>Peers or clients of the first release may stop, or submit, at any time.</summary>
    private static readonly TimeSpan TakeoverInterval = TimeSpan.FromSeconds(15);

    private List<BrokerPeer> peers = [];
    private Broker? broker;

    public PeerGroup(int count)
    {
        const int LongestHost = 20;
        Name =
            $"{string.Concat(Environment.MachineName.Where(char.IsAsciiLetterOrDigit).Take(LongestHost))}-{Ids.New(8)}";
        PeerIds = [.. Enumerable.Range(1, count).Select(index => $"{Name}-{index}")];
    }

    public string Name { get; }

    public List<string> PeerIds { get; }

    /// <summary>The peers that consume.</summary>
    public int Consuming => peers.Count(peer => peer.IsConsuming);

    public string? Blocked => broker?.Blocked;

    /// <summary>Why the peers cannot work now, or null.</summary>
    public string? WhyNotReady => Blocked ?? (Consuming < PeerIds.Count ? "not consuming" : null);

    /// <summary>Why the process should be restarted, or null.</summary>
    public string? WhyNotLive => peers.Select(peer => peer.WhyStuck).FirstOrDefault(why => why is not null);

    /// <summary>Works until it is stopped, and then hands all work back.</summary>
    /// <exception cref="BrokerException">The broker refuses the login, or a peer has broken down.</exception>
    public async Task RunAsync(
        BrokerAddress address,
        PeerSettings settings,
        ILoggerFactory logs,
        Action ready,
        CancellationToken stop
    )
    {
        await using var connected = await Broker.ConnectAsync(
            address,
            logs.CreateLogger("brokercut"),
            patient: true,
            stop
        );
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stop);
        broker = connected;
        var host = new PeerHost(connected, logs, PeerIds.Count);
        peers = PeerIds.ConvertAll(id => new BrokerPeer(id, host, settings));
        try
        {
            await await Task.WhenAny(
                WorkAsync(connected, ready, ending.Token),
                connected.WatchLoginAsync(ending.Token),
                host.Breakdown.Task
            );
        }
        finally
        {
            await ending.CancelAsync();
            await Task.WhenAll(peers.Select(peer => peer.DisposeAsync().AsTask()));
        }
    }

    private async Task WorkAsync(Broker connected, Action ready, CancellationToken stop)
    {
        await Task.WhenAll(peers.Select(peer => peer.StartAsync(stop)));
        ready();
        while (true)
        {
            await Takeover.RunAsync(connected, stop);
            await Task.Delay(TakeoverInterval, stop);
        }
    }
}
