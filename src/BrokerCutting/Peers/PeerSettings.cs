using BrokerCutting.Searches;

namespace BrokerCutting.Peers;

/// <summary>What a peer is given besides its link.</summary>
internal sealed record PeerSettings
{
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public SearchFactory Searches { get; init; } = Search.Create;

    /// <summary>How often a working peer reports its bound.</summary>
    public TimeSpan ReportInterval { get; init; } = TimeSpan.FromMilliseconds(100);

    /// <summary>For so long, a job's first peer neither shares its nodes nor sends its plans.</summary>
    public TimeSpan TimeAlone { get; init; }

    /// <summary>Hears what peers do, on their threads and their links'.</summary>
    public Action<PeerEvent>? Observe { get; init; }

    /// <summary>
    /// As a peer on a broker has them. Each report is stored there, and most jobs are done before sharing them would
    /// have paid.
    /// </summary>
    public PeerSettings OnBroker() =>
        this with
        {
            ReportInterval = TimeSpan.FromMilliseconds(500),
            TimeAlone = TimeSpan.FromMilliseconds(200),
        };
}
