using BrokerCutting.Peers;

namespace BrokerCutting.Web.Jobs;

/// <summary>
/// A peer that is alive: the job that it works on, if any, and the nodes that it expands in a second.
/// </summary>
internal sealed record PeerView(string Id, string? Job, double Rate);

/// <summary>A peer has "joined", "left" or been "lost".</summary>
internal sealed record FleetChange(DateTimeOffset At, string Peer, string What);

/// <summary>The peers by id, and the latest changes, newest first, and why the broker is blocked if it is.</summary>
internal sealed record FleetView(List<PeerView> Peers, List<FleetChange> Changes, string? Blocked);

/// <summary>The fleet, as the peers' statuses show it.</summary>
internal sealed class FleetBoard(TimeProvider clock, Func<string?> blocked)
{
    private const int MostChanges = 30;

    private readonly Roster roster = new(clock);
    private readonly Dictionary<string, Pace> paces = [];
    private readonly List<FleetChange> changes = [];

    public void Note(Status? status)
    {
        if (status is null)
        {
            return;
        }

        lock (paces)
        {
            roster.Note(status);
            var known = paces.TryGetValue(status.Peer, out var pace);
            if (status.Leaving ? paces.Remove(status.Peer) : !known)
            {
                Record(status.Peer, status.Leaving ? "left" : "joined");
            }

            // A rate is taken over a good part of a heartbeat, since statuses can come in bursts.
            var seconds = pace is null ? 0 : clock.GetElapsedTime(pace.At).TotalSeconds;
            if (!status.Leaving && (pace is null || seconds > 0.5))
            {
                paces[status.Peer] = new Pace(
                    clock.GetTimestamp(),
                    status.Nodes,
                    pace is null ? 0 : (status.Nodes - pace.Nodes) / seconds
                );
                Present();
            }
        }
    }

    public FleetView View()
    {
        lock (paces)
        {
            return new FleetView(
                Present().ConvertAll(peer => new PeerView(peer.Peer, peer.Job, Math.Round(paces[peer.Peer].Rate))),
                [.. changes],
                blocked()
            );
        }
    }

    /// <summary>The peers that are alive. Those that have fallen silent are recorded as lost.</summary>
    private List<Status> Present()
    {
        var present = roster.Present();
        foreach (var lost in paces.Keys.Except(present.Select(peer => peer.Peer)).ToList())
        {
            paces.Remove(lost);
            Record(lost, "lost");
        }

        return present;
    }

    private void Record(string peer, string what)
    {
        changes.Insert(0, new FleetChange(clock.GetUtcNow(), peer, what));
        if (changes.Count > MostChanges)
        {
            changes.RemoveAt(MostChanges);
        }
    }

    private sealed record Pace(long At, long Nodes, double Rate);
}
