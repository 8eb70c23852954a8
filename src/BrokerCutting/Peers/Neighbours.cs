namespace BrokerCutting.Peers;

/// <summary>
/// A peer's dealings with the others. An idle peer, a newcomer too, announces itself and asks one busy peer for
/// nodes. Asking just one, chosen at random, spares it a transfer from everybody.
/// </summary>
internal sealed class Neighbours(string id, ILink link, PeerSettings settings)
{
    private readonly Roster roster = new(settings.Clock);
    private readonly List<string> askers = [];
    private Status? said;
    private long saidAt;
    private bool donorInDoubt;

    public bool IsAsked => askers.Count > 0;

    public string TakeAsker()
    {
        var asker = askers[0];
        askers.RemoveAt(0);
        return asker;
    }

    public void Hear(Status status)
    {
        if (status.Peer == id)
        {
            return;
        }

        roster.Note(status);
        askers.Remove(status.Peer);
        if (status.Asks == id)
        {
            askers.Add(status.Peer);
        }

        donorInDoubt |= said?.Asks is null ? status.Job is not null : status.Peer == said.Asks && status.Job is null;
    }

    /// <summary>Sends this peer's status if it has changed, or a heartbeat is due.</summary>
    public void Announce(string? job, long nodes, long now)
    {
        if (
            said is not null
            && said.Job == job
            && !(job is null && donorInDoubt)
            && settings.Clock.GetElapsedTime(saidAt, now) < Roster.Heartbeat
        )
        {
            return;
        }

        var busy = roster.Present().FindAll(peer => peer.Job is not null);
        var donor = job is null && busy.Count > 0 ? busy[settings.Random.Next(busy.Count)].Peer : null;
        if (job is null)
        {
            askers.Clear();
        }

        said = new Status(id, job, donor, nodes, Leaving: false);
        saidAt = now;
        donorInDoubt = false;
        Say(said);
    }

    public void Leave(long nodes) => Say(new Status(id, null, null, nodes, Leaving: true));

    private void Say(Status status)
    {
        link.Send(status);
        settings.Observe?.Invoke(new StatusSent(status));
    }
}
