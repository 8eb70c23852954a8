namespace BrokerCutting.Peers;

/// <summary>
/// The units that have been delivered to a peer and wait for it. A new job's root goes before the others.
/// </summary>
internal sealed class Intake(ILink link, TimeProvider clock)
{
    private readonly List<Waiting> waiting = [];

    public Unit? Next => waiting.Count > 0 ? waiting[0].Delivery.Unit : null;

    /// <summary>How long a new job has been waiting here; zero if none is.</summary>
    public TimeSpan NewJobWait =>
        waiting is [var first, ..] && IsNewJob(first.Delivery) ? clock.GetElapsedTime(first.Since) : TimeSpan.Zero;

    public void Add(Delivery delivery)
    {
        var place = IsNewJob(delivery) ? waiting.Count(other => IsNewJob(other.Delivery)) : waiting.Count;
        waiting.Insert(place, new Waiting(delivery, clock.GetTimestamp()));
    }

    public void Revoke(long tag) => waiting.RemoveAll(other => other.Delivery.Tag == tag);

    public Delivery Take()
    {
        var delivery = waiting[0].Delivery;
        waiting.RemoveAt(0);
        return delivery;
    }

    /// <summary>Sends the next unit elsewhere, and only then acknowledges it.</summary>
    public void PassOn(Action<Unit> send)
    {
        var delivery = Take();
        send(delivery.Unit);
        link.Acknowledge(delivery);
    }

    private static bool IsNewJob(Delivery delivery) => delivery.Unit.Id == Unit.RootId;

    private sealed record Waiting(Delivery Delivery, long Since);
}
