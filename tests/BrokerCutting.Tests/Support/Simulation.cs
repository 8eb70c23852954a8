using BrokerCutting.Peers;
using BrokerCutting.Searches;

namespace BrokerCutting.Tests.Support;

/// <summary>How a simulated fleet behaves. Times are in seconds.</summary>
internal sealed record Conditions
{
    public double NodeCost { get; init; } = 0.002;

    /// <summary>From a publish to its confirmation, and from the broker to a peer.</summary>
    public double Latency { get; init; } = 0.001;

    /// <summary>One delay in twenty is up to this much longer, which reorders messages.</summary>
    public double Jitter { get; init; }

    /// <summary>The share of messages that the broker gets twice.</summary>
    public double Duplication { get; init; }

    /// <summary>Breaks the protocol on purpose: a unit is acknowledged before what its peer has sent is safe.</summary>
    public bool AcknowledgesEarly { get; init; }
}

/// <summary>
/// One job on the real peer code, with a virtual clock and a model of the broker. A seed fixes all that happens.
/// </summary>
internal sealed class Simulation : TimeProvider
{
    private readonly PriorityQueue<Action, (double, long)> events = new();
    private readonly Queue<Unit> work = [];
    private readonly SearchFactory searches;
    private long serial;

    public Simulation(int seed, Conditions conditions, Submission submission, SearchFactory searches)
    {
        Random = new Random(seed);
        Conditions = conditions;
        this.searches = searches;
        Ledger = new Ledger(submission, this);
        Log.Add(submission);
        work.Enqueue(submission.Root);
    }

    public Random Random { get; }

    public Conditions Conditions { get; }

    public double Now { get; private set; }

    /// <summary>The job as a client sees it.</summary>
    public Ledger Ledger { get; }

    public List<SimulatedPeer> Peers { get; } = [];

    public List<Entry> Log { get; } = [];

    public List<Backup> Backups { get; } = [];

    public long Expansions { get; set; }

    public long Published { get; private set; }

    public long Delivered { get; set; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => (long)(Now * TimestampFrequency);

    public double Delay() =>
        Conditions.Latency
        + (Conditions.Jitter > 0 && Random.Next(20) == 0 ? Random.NextDouble() * Conditions.Jitter : 0);

    public void At(double time, Action action) => events.Enqueue(action, (time, serial++));

    public void Join()
    {
        Peers.Add(new SimulatedPeer($"p{serial++}", this, searches));
        Deal();
    }

    /// <summary>Runs until the job ends or the time is reached.</summary>
    public void Run(double until)
    {
        while (Ledger.End is null && events.TryPeek(out _, out var due) && due.Item1 <= until)
        {
            Now = due.Item1;
            events.Dequeue()();
        }
    }

    /// <summary>A message reaches the broker.</summary>
    public void Route(Message message, string receiver = null)
    {
        Published++;
        switch (message)
        {
            case Unit unit when Peers.Find(peer => peer.Id == receiver && peer.HasRoom(transfer: true)) is { } peer:
                peer.Deliver(unit, transfer: true);
                break;
            case Unit unit:
                Requeue(unit);
                break;
            case Entry entry:
                Log.Add(entry);
                Ledger.Apply(entry);
                Peers.ForEach(peer => peer.Relay(entry));
                break;
            case Backup backup:
                Backups.Add(backup);
                break;
            default:
                Peers.ForEach(peer => peer.Receive(message, Now + Delay()));
                break;
        }
    }

    public void Requeue(Unit unit)
    {
        work.Enqueue(unit);
        Deal();
    }

    /// <summary>As RabbitMQ does, gives Q3's units to any consumer with room, busy with a transfer or not.</summary>
    public void Deal()
    {
        while (work.Count > 0 && Peers.FindAll(peer => peer.HasRoom(transfer: false)) is { Count: > 0 } free)
        {
            free[Random.Next(free.Count)].Deliver(work.Dequeue(), transfer: false);
        }
    }
}
