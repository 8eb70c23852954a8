namespace BrokerCutting.Peers;

/// <summary>
/// The units that have been delivered to a peer and wait for it, and the order in which they get its time. A new job
/// goes first, since most are done at once. But whatever time new jobs take while a running one waits is owed to the
/// running ones, so each kind gets half of a peer that both want.
/// </summary>
internal sealed class Intake(ILink link, TimeProvider clock)
{
    /// <summary>No new job interrupts another's first turn before this, or a job with less than this to go.</summary>
    private static readonly TimeSpan HeadStart = TimeSpan.FromSeconds(2);

    /// <summary>Running jobs are paid in turns of this length, since a search takes a while to warm up.</summary>
    private static readonly TimeSpan Instalment = TimeSpan.FromSeconds(4);

    /// <summary>An idle peer may take a new job off this one within this time, and then no turn need end.</summary>
    private static readonly TimeSpan LeastWait = TimeSpan.FromSeconds(0.5);

    /// <summary>
    /// The node at hand gets so much longer to end, since it would have to be done again. Each time that this was not
    /// enough it doubles, or a trickle of new jobs would keep a job of slow nodes from getting anywhere.
    /// </summary>
    private static readonly TimeSpan NodeGrace = TimeSpan.FromSeconds(2);

    private const int MostDoublings = 4;

    private readonly List<Waiting> waiting = [];
    private TimeSpan owed;

    /// <summary>How long the unit that was taken last may run before it makes way for a new job.</summary>
    private TimeSpan promised;

    public Unit? Next => First?.Delivery.Unit;

    private Waiting? First => waiting.Find(other => other.IsNewJob == owed < Instalment) ?? waiting.FirstOrDefault();

    public void Add(Delivery delivery) => waiting.Add(new Waiting(delivery, clock.GetTimestamp()));

    public void Revoke(long tag) => waiting.RemoveAll(other => other.Delivery.Tag == tag);

    public Delivery Take()
    {
        var delivery = Remove();
        promised =
            delivery.Unit.IsRoot ? HeadStart
            : owed >= Instalment ? Instalment
            : LeastWait;
        return delivery;
    }

    /// <summary>Sends the next unit elsewhere, and only then acknowledges it.</summary>
    public void PassOn(Action<Unit> send)
    {
        var delivery = Remove();
        send(delivery.Unit);
        link.Acknowledge(delivery);
    }

    /// <summary>Books the time for which the peer has held a unit.</summary>
    public void Charge(Unit unit, TimeSpan held)
    {
        var change =
            !unit.IsRoot ? -held
            : waiting.Exists(other => !other.IsNewJob) ? held
            : TimeSpan.Zero;
        owed = TimeSpan.FromTicks(Math.Clamp((owed + change).Ticks, 0, 2 * Instalment.Ticks));
    }

    /// <summary>Whether the turn must end now, for a new job that waits here.</summary>
    public bool Interrupts(Turn turn)
    {
        if (waiting.Find(other => other.IsNewJob) is not { } newJob || turn.TimeLeft < HeadStart)
        {
            return false;
        }

        // Jobs that came together go in their order. One that is not interrupted keeps its tables and pools to its
        // end, and so gets the plan that it would get alone.
        var waited = clock.GetElapsedTime(newJob.Since);
        if (turn.IsLast && !turn.Job.IsShared && waited >= turn.Busy - LeastWait)
        {
            return false;
        }

        var grace =
            turn.Current is null && turn.Expanded > 0
                ? TimeSpan.Zero
                : NodeGrace * (1 << Math.Clamp(turn.Interruptions, 0, MostDoublings));
        return turn.Busy >= promised + grace && waited >= LeastWait + grace;
    }

    private Delivery Remove()
    {
        var first = First!;
        waiting.Remove(first);
        return first.Delivery;
    }

    private sealed record Waiting(Delivery Delivery, long Since)
    {
        public bool IsNewJob => Delivery.Unit.IsRoot;
    }
}
