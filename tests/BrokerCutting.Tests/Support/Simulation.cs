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

    /// <summary>The share of units that vanish on their way.</summary>
    public double Loss { get; init; }

    /// <summary>The deliveries a second that the broker can make. Beyond that they queue.</summary>
    public double Capacity { get; init; } = double.PositiveInfinity;

    public bool HasKeeper { get; init; } = true;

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
    private readonly Queue<(Ask Ask, double At)> asks = [];
    private readonly Queue<SimulatedPeer> donors = [];
    private readonly List<Entry> log = [];
    private readonly List<double> backupTimes = [];
    private readonly Dictionary<string, List<(Backup Backup, double At)>> backups = [];
    private readonly SearchFactory searches;
    private SimulatedKeeper keeper;
    private double brokerFreeAt;
    private long serial;

    public Simulation(int seed, Conditions conditions, Submission submission, SearchFactory searches)
    {
        Random = new Random(seed);
        Conditions = conditions;
        this.searches = searches;
        Ledger = new Ledger(submission);
        Route(Backup.Of(submission.Root));
        Route(submission.Root);
    }

    public Random Random { get; }

    public Conditions Conditions { get; }

    public double Now { get; private set; }

    /// <summary>The job as a client sees it.</summary>
    public Ledger Ledger { get; }

    public List<SimulatedPeer> Peers { get; } = [];

    public long Expansions { get; set; }

    public long Published { get; private set; }

    /// <summary>To peers, to the keeper, and to one client that watches the job and the fleet.</summary>
    public long Delivered { get; private set; }

    public bool HasBacklog => work.Count > 0;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => (long)(Now * TimestampFrequency);

    public double Delay() =>
        Conditions.Latency
        + (Conditions.Jitter > 0 && Random.Next(20) == 0 ? Random.NextDouble() * Conditions.Jitter : 0);

    /// <summary>
    /// Has the broker make so many deliveries after those that it is busy with. Returns when the last arrives.
    /// </summary>
    public double Deliver(int count = 1)
    {
        Delivered += count;
        brokerFreeAt = Math.Max(brokerFreeAt, Now) + (count / Conditions.Capacity);
        return brokerFreeAt + Delay();
    }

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
            case Unit when Conditions.Loss > 0 && Random.NextDouble() < Conditions.Loss:
                break;
            case Unit unit
                when receiver is not null
                    && Peers.Find(peer => peer.Address == receiver && peer.HasRoom(transfer: true)) is { } peer:
                peer.Deliver(unit, transfer: true);
                break;
            case Unit unit:
                Requeue(receiver is null ? unit : unit.Again());
                break;
            case Ask ask:
                asks.Enqueue((ask, Now));
                Deal();
                break;
            case Entry entry:
                log.Add(entry);
                Ledger.Apply(entry);
                Deliver();
                keeper?.Relay(entry);
                break;
            case Backup backup:
                backupTimes.Add(Now);
                backups.TryAdd(backup.Unit, []);
                backups[backup.Unit].Add((backup, Now));
                break;
            case Status:
                Deliver();
                break;
            default:
                Peers.ForEach(peer => peer.Receive(message, Deliver()));
                break;
        }
    }

    public void Requeue(Unit unit)
    {
        work.Enqueue(unit);
        Deal();
    }

    /// <summary>Empties Q3, as an operator might.</summary>
    public void Purge() => work.Clear();

    public void SeekAsk(SimulatedPeer donor)
    {
        donors.Enqueue(donor);
        Deal();
    }

    /// <summary>Reads ever more of the backups, as a real link does, and pays for each delivery.</summary>
    public (Backup Latest, double ArrivesAt) FindBackup(Claim claim)
    {
        var arrivesAt = Now;
        foreach (var since in Backup.Windows.Select(window => Now - window.TotalSeconds).Append(-1))
        {
            var first = backupTimes.BinarySearch(since);
            arrivesAt =
                Math.Max(arrivesAt, Deliver(1 + backupTimes.Count - (first < 0 ? ~first : first))) + (4 * Delay());
            var found = backups
                .GetValueOrDefault(claim.Unit, [])
                .Where(entry => entry.At >= since)
                .Select(entry => entry.Backup);
            if (
                found.Aggregate((Backup)null, (latest, backup) => backup.Succeeds(latest, claim) ? backup : latest) is
                { } latest
            )
            {
                return (latest, arrivesAt);
            }
        }

        return (null, arrivesAt);
    }

    /// <summary>As RabbitMQ does, gives what waits to any consumer with room, busy with a transfer or not.</summary>
    public void Deal()
    {
        while (work.Count > 0 && Peers.FindAll(peer => peer.HasRoom(transfer: false)) is { Count: > 0 } free)
        {
            free[Random.Next(free.Count)].Deliver(work.Dequeue(), transfer: false);
        }

        while (asks.TryPeek(out var oldest) && donors.TryPeek(out var donor))
        {
            if (Now - oldest.At > Ask.Lifetime.TotalSeconds)
            {
                asks.Dequeue();
            }
            else if (donors.Dequeue().IsAlive)
            {
                donor.Receive(asks.Dequeue().Ask, Deliver());
            }
        }

        if (Conditions.HasKeeper && keeper is not { Host.IsAlive: true } && Peers.Count > 0)
        {
            keeper = new SimulatedKeeper(Peers[Random.Next(Peers.Count)], this);
            log.ForEach(keeper.Relay);
        }
    }
}
