using BrokerCutting.Peers;
using BrokerCutting.Scaling;
using BrokerCutting.Searches;
using BrokerCutting.Searches.Seam;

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
/// Jobs on the real peer code, with a virtual clock and a model of the broker. A seed fixes all that happens.
/// </summary>
internal sealed class Simulation : TimeProvider
{
    private readonly PriorityQueue<Action, (double, long)> events = new();
    private readonly Dictionary<SimulatedQueue, LinkedList<Unit>> q3 = new()
    {
        [SimulatedQueue.Roots] = [],
        [SimulatedQueue.Units] = [],
    };
    private readonly LinkedList<SimulatedJob> watches = [];
    private readonly Queue<(Ask Ask, double At)> asks = [];
    private readonly Queue<SimulatedPeer> donors = [];
    private readonly List<double> backupTimes = [];
    private readonly List<Backup> backups = [];
    private readonly Dictionary<Problem, (SimulatedJob Job, SearchFactory Searches)> searches = [];
    private double brokerFreeAt;
    private long serial;
    private int running;

    public Simulation(int seed, Conditions conditions, Submission submission, SearchFactory searches)
    {
        Random = new Random(seed);
        Conditions = conditions;
        Ledger = Submit(submission, searches).Ledger;
    }

    public Random Random { get; }

    public Conditions Conditions { get; }

    public double Now { get; private set; }

    /// <summary>The first job, as a client sees it.</summary>
    public Ledger Ledger { get; }

    public OrderedDictionary<string, SimulatedJob> Jobs { get; } = [];

    public List<SimulatedPeer> Peers { get; } = [];

    public long Expansions { get; set; }

    public long Published { get; private set; }

    /// <summary>To peers, to the keeper, and to one client that watches the job and the fleet.</summary>
    public long Delivered { get; private set; }

    public double Backlog => (double)q3.Values.Sum(queue => queue.Count) / Math.Max(1, Peers.Count);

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

    public SimulatedJob Submit(Submission submission, SearchFactory factory)
    {
        var job = new SimulatedJob(submission, Now);
        Jobs.Add(submission.Job, job);
        searches.Add(submission.Problem, (job, factory));
        running++;
        watches.AddLast(job);
        Route(submission.Root);
        return job;
    }

    public void Join()
    {
        Peers.Add(new SimulatedPeer($"p{serial++}", this));
        Deal();
    }

    /// <summary>The job's own search, with its expansions counted.</summary>
    public ISearch Search(Problem problem, SolveOptions options, ISearchHost host)
    {
        var (job, factory) = searches[problem];
        return new Counted(factory(problem, options, host), job, this);
    }

    /// <summary>Runs until all jobs have ended or the time is reached.</summary>
    public void Run(double until)
    {
        while (running > 0 && events.TryPeek(out _, out var due) && due.Item1 <= until)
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
                    && Peers.Find(peer => peer.Address == receiver && peer.HasRoom(SimulatedQueue.Transfers))
                        is { } peer:
                peer.Deliver(unit, SimulatedQueue.Transfers);
                break;
            case Unit unit when receiver is not null:
                q3[SimulatedQueue.Units].AddLast(unit.Again());
                Deal();
                break;
            case Unit unit:
                QueueOf(unit).AddLast(unit);
                Deal();
                break;
            case Ask ask:
                asks.Enqueue((ask, Now));
                Deal();
                break;
            case Entry entry:
                var job = Jobs[entry.Job];
                var hadEnded = job.EndedAt is not null;
                Deliver();
                job.Append(entry, Now);
                running -= !hadEnded && job.EndedAt is not null ? 1 : 0;
                break;
            case Backup backup:
                backupTimes.Add(Now);
                backups.Add(backup);
                break;
            case Status:
                Deliver();
                break;
            default:
                Peers.ForEach(peer => peer.Receive(message, Deliver()));
                break;
        }
    }

    /// <summary>What a consumer has left unacknowledged goes back to the head of its queue.</summary>
    public void Requeue(IEnumerable<Unit> units, IEnumerable<SimulatedJob> kept)
    {
        units.ToList().ForEach(unit => QueueOf(unit).AddFirst(unit.Again()));
        kept.ToList().ForEach(job => watches.AddFirst(job));
        Deal();
    }

    /// <summary>Empties Q3, as an operator might.</summary>
    public void Purge() => q3.Values.ToList().ForEach(queue => queue.Clear());

    public void SeekAsk(SimulatedPeer donor)
    {
        donors.Enqueue(donor);
        Deal();
    }

    /// <summary>Reads the backups as a real link does, and pays for each delivery. Returns when it is done.</summary>
    public double Read(BackupSearch search)
    {
        var arrivesAt = Now;
        foreach (var window in search.Windows)
        {
            var found = backupTimes.BinarySearch(Now - window?.TotalSeconds ?? -1);
            var read = backups[(found < 0 ? ~found : found)..];
            read.ForEach(search.See);
            arrivesAt = Math.Max(arrivesAt, Deliver(1 + read.Count)) + (4 * Delay());
        }

        return arrivesAt;
    }

    /// <summary>As RabbitMQ does, gives what waits to any consumer with room, busy with a transfer or not.</summary>
    public void Deal()
    {
        foreach (var (name, queue) in q3)
        {
            while (queue.First is { } unit && AnyPeer(peer => peer.HasRoom(name)) is { } free)
            {
                queue.RemoveFirst();
                free.Deliver(unit.Value, name);
            }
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

        while (
            Conditions.HasKeeper
            && watches.First is { Value: var job }
            && AnyPeer(peer => peer.Kept.Count < Keeper.MostJobs) is { } host
        )
        {
            watches.RemoveFirst();
            job.Keeper = new SimulatedKeeper(job, host, this);
        }
    }

    private LinkedList<Unit> QueueOf(Unit unit) => q3[unit.IsRoot ? SimulatedQueue.Roots : SimulatedQueue.Units];

    private SimulatedPeer AnyPeer(Predicate<SimulatedPeer> hasRoom) =>
        Peers.FindAll(hasRoom) is { Count: > 0 } free ? free[Random.Next(free.Count)] : null;

    private sealed class Counted(ISearch search, SimulatedJob job, Simulation world) : ISearch
    {
        public void Expand(Node node)
        {
            world.Expansions++;
            job.Expansions++;
            search.Expand(node);
        }
    }
}
