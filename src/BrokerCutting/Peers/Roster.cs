using System.Collections.Concurrent;

namespace BrokerCutting.Peers;

/// <summary>The peers heard from lately, with the last word of each.</summary>
internal sealed class Roster(TimeProvider clock)
{
    /// <summary>How often a peer sends its status at the least.</summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan Silence = 3.5 * Heartbeat;

    private readonly ConcurrentDictionary<string, Sighting> peers = [];

    public void Note(Status status)
    {
        if (status.Leaving)
        {
            peers.TryRemove(status.Peer, out _);
        }
        else
        {
            peers[status.Peer] = new Sighting(status, clock.GetTimestamp());
        }
    }

    /// <summary>The peers that are alive, by id. The others are forgotten.</summary>
    public List<Status> Present()
    {
        var present = new List<Status>();
        foreach (var (peer, sighting) in peers)
        {
            if (clock.GetElapsedTime(sighting.At) > Silence)
            {
                peers.TryRemove(peer, out _);
            }
            else
            {
                present.Add(sighting.Status);
            }
        }

        present.Sort((a, b) => string.CompareOrdinal(a.Peer, b.Peer));
        return present;
    }

    private sealed record Sighting(Status Status, long At);
}
