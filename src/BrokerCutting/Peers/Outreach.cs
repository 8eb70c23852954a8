namespace BrokerCutting.Peers;

/// <summary>
/// What a peer says of itself: a heartbeat for those who watch, and while it is idle, an ask for nodes. Neither goes to
/// all peers, so a fleet's messages grow only as fast as the fleet.
/// </summary>
internal sealed class Outreach(string id, ILink link, PeerSettings settings)
{
    /// <summary>A peer that is likely to get a unit from Q3 at once waits so long before it asks.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private static readonly TimeSpan LeastStatusInterval = TimeSpan.FromMilliseconds(100);

    private Status? said;
    private long saidAt;
    private (long Since, TimeSpan Wait) askDue;

    /// <summary>Sends whatever is due.</summary>
    /// <param name="job">The job that the peer has a unit of, or null if it is idle.</param>
    /// <param name="nodes">The nodes that it has ever expanded.</param>
    /// <param name="now">The clock's timestamp.</param>
    public void KeepUp(string? job, long nodes, long now)
    {
        if (job is null && settings.Clock.GetElapsedTime(askDue.Since, now) >= askDue.Wait)
        {
            link.Send(new Ask(link.Address) { Edition = Need.LatestEdition });
            askDue = (now, Ask.Lifetime);
        }

        if (
            said is null
            || settings.Clock.GetElapsedTime(saidAt, now) >= (said.Job == job ? Roster.Heartbeat : LeastStatusInterval)
        )
        {
            saidAt = now;
            Say(new Status(id, job, nodes, Leaving: false));
        }
    }

    /// <summary>The peer has let go of a unit.</summary>
    /// <param name="expectsUnit">Whether it has put nodes in Q3, or has done a whole job, perhaps one of many.</param>
    public void NoteRelease(bool expectsUnit) =>
        askDue = (settings.Clock.GetTimestamp(), expectsUnit ? Pause : TimeSpan.Zero);

    public void Leave(long nodes) => Say(new Status(id, Job: null, nodes, Leaving: true));

    private void Say(Status status)
    {
        said = status;
        link.Send(status);
        settings.Observe?.Invoke(new StatusSent(status));
    }
}
