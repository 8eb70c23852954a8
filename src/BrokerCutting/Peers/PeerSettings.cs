using BrokerCutting.Searches;

namespace BrokerCutting.Peers;

/// <summary>What a peer is given besides its link.</summary>
internal sealed record PeerSettings
{
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public SearchFactory Searches { get; init; } = Search.Create;

    /// <summary>
    /// How often a working peer on a broker reports its bound: less often than a local one, since each report is
    /// stored.
    /// </summary>
    public static readonly TimeSpan FleetReportInterval = TimeSpan.FromMilliseconds(500);

    /// <summary>How often a working peer reports its bound.</summary>
    public TimeSpan ReportInterval { get; init; } = TimeSpan.FromMilliseconds(100);

    /// <summary>Hears what peers do, on their threads and their links'.</summary>
    public Action<PeerEvent>? Observe { get; init; }
}
