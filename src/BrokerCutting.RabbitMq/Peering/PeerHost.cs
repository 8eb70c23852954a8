using BrokerCutting.Peers;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

/// <summary>What the peers of one process share.</summary>
/// <param name="Broker">The connection for publishing and for reading streams.</param>
/// <param name="Logs">Where MassTransit logs.</param>
/// <param name="Peers">How many peers there are.</param>
internal sealed record PeerHost(Broker Broker, ILoggerFactory Logs, int Peers)
{
    /// <summary>
    /// A job that is kept holds a channel. RabbitMQ allows a connection 2,047, and other work needs some.
    /// </summary>
    private const int ChannelsForKeeping = 1024;

    public Breakdown Breakdown { get; } = new();

    public Backlogs Backlogs { get; } = new(Broker);

    public Filing Filing { get; } = new(Broker);

    /// <summary>How many jobs of each edition a peer may keep at once.</summary>
    public int MostKept => Math.Clamp(ChannelsForKeeping / (Peers * Topology.Editions.Count()), 1, Keeper.MostJobs);
}
