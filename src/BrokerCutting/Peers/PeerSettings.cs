using BrokerCutting.Searches;

namespace BrokerCutting.Peers;

/// <summary>What a peer is given besides its link.</summary>
internal sealed record PeerSettings
{
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public Random Random { get; init; } = Random.Shared;

    public SearchFactory Searches { get; init; } = Search.Create;

    /// <summary>How often a working peer on a broker reports its bound: less often than a local one, since each report is stored.</summary>
    public static readonly TimeSpan FleetReportInterval = TimeSpan.FromMilliseconds(500);

    /// <summary>How often a working peer reports its bound.</summary>
    public TimeSpan ReportInterval { get; init; } = TimeSpan.FromMilliseconds(100);

    public PeerObserver Observer { get; init; } = new();
}

/// <summary>Hears what peers do, on their threads and their links'. This one ignores it all.</summary>
internal class PeerObserver
{
    public virtual void Started(string peer, Turn turn)
    {
    }

    public virtual void Stopped(string peer, Turn turn)
    {
    }

    public virtual void Improved(string peer, Turn turn)
    {
    }

    public virtual void Transferred(string peer, string receiver)
    {
    }

    public virtual void Failed(string peer, Claim claim, Exception error)
    {
    }

    public virtual void Rejected(string peer, string source, string cause)
    {
    }

    public virtual void Sent(string exchange)
    {
    }
}
