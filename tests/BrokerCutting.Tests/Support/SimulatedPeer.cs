using BrokerCutting.Peers;

namespace BrokerCutting.Tests.Support;

/// <summary>The queues that bring a peer its units.</summary>
internal enum SimulatedQueue
{
    Roots,
    Units,
    Transfers,
}

/// <summary>A real peer, its link to the simulated broker, and the faults that can befall it.</summary>
internal sealed class SimulatedPeer : ILink
{
    /// <summary>A peer searches this long in one event.</summary>
    private const double Slice = 0.001;
    private const double IdleWait = 0.05;

    private readonly Simulation world;
    private readonly Peer peer;
    private readonly Dictionary<long, (Unit Unit, SimulatedQueue Queue)> unacknowledged = [];
    private readonly int[] heldFrom = new int[3];
    private double sentUntil;
    private double busyUntil;
    private double frozenUntil;
    private long tags;
    private int wakes;
    private bool dead;
    private bool left;

    public SimulatedPeer(string id, Simulation world)
    {
        this.world = world;
        var clock = new SkewedClock(world, world.Random.NextInt64(1L << 50));
        peer = new Peer(id, this, new PeerSettings { Clock = clock, Searches = world.Search }.OnBroker());
        Wake(world.Now);
    }

    public string Address => peer.Id;

    public bool IsAlive => !dead && !left;

    /// <summary>The jobs whose keeper it is.</summary>
    public List<SimulatedJob> Kept { get; } = [];

    /// <summary>The process is killed: what it has not yet sent is lost.</summary>
    public void Crash()
    {
        dead = true;
        world.Peers.Remove(this);
        world.Requeue(TakeBack(), Kept);
    }

    /// <summary>The process is told to stop.</summary>
    public void Dismiss()
    {
        left = true;
        world.Peers.Remove(this);
        peer.Leave();
        InOrder(Crash);
    }

    /// <summary>
    /// The process stalls. The broker takes its units back, and it may work on before it learns of that.
    /// </summary>
    public void Freeze(double seconds)
    {
        frozenUntil = world.Now + seconds;
        foreach (var tag in unacknowledged.Keys)
        {
            Receive(new Revocation(tag), frozenUntil + world.Random.NextDouble());
        }

        world.Requeue(TakeBack(), []);
        world.At(frozenUntil, world.Deal);
    }

    public bool HasRoom(SimulatedQueue queue) =>
        world.Now >= frozenUntil && heldFrom[(int)queue] < (queue == SimulatedQueue.Units ? 1 : 2);

    public void Deliver(Unit unit, SimulatedQueue queue)
    {
        heldFrom[(int)queue]++;
        unacknowledged[++tags] = (unit, queue);
        Receive(new Delivery(tags, unit), world.Deliver());
    }

    public void Receive(Message message, double time)
    {
        world.At(time, () =>
        {
            peer.Post(message);
            Wake(Math.Max(world.Now, busyUntil));
        });
    }

    public void Send(Message message) => Publish(message, null);

    public void Transfer(Unit unit, string address) => Publish(unit, address);

    public void Acknowledge(Delivery delivery)
    {
        if (world.Conditions.AcknowledgesEarly)
        {
            Forget(delivery.Tag);
        }

        InOrder(() =>
        {
            Forget(delivery.Tag);
            world.Deal();
        });
    }

    public void SeekAsk() => world.At(world.Now + (3 * world.Delay()), () => world.SeekAsk(this));

    public void FetchJob(string job)
    {
        var first = world.Jobs[job] is { IsFiled: false } logged ? logged.Ledger.Submission : null;
        Receive(new JobRead(job, first), world.Deliver() + (3 * world.Delay()));
    }

    public void FetchBackup(BackupSearch search)
    {
        var arrivesAt = world.Read(search);
        Receive(new Restoration(search.Claim, search.Latest), arrivesAt);
    }

    private void Publish(Message message, string receiver) =>
        InOrder(() =>
        {
            world.Route(message, receiver);
            if (world.Random.NextDouble() < world.Conditions.Duplication)
            {
                // A publisher that tries again knows that it does.
                world.At(world.Now + world.Delay(), () => world.Route(message is Unit unit ? unit.Again() : message));
            }
        });

    private void InOrder(Action call) => world.At(sentUntil = Math.Max(sentUntil, world.Now) + world.Delay(), () =>
        {
            if (!dead)
            {
                call();
            }
        });

    private List<Unit> TakeBack()
    {
        var units = unacknowledged.Values.Select(held => held.Unit).ToList();
        unacknowledged.Keys.ToList().ForEach(Forget);
        return units;
    }

    private void Forget(long tag)
    {
        if (unacknowledged.Remove(tag, out var held))
        {
            heldFrom[(int)held.Queue]--;
        }
    }

    /// <summary>Only the latest wake counts.</summary>
    private void Wake(double time)
    {
        var wake = ++wakes;
        world.At(Math.Max(time, frozenUntil), () =>
        {
            if (wake != wakes || dead || left)
            {
                return;
            }

            var before = world.Expansions;
            var working = true;
            while (working && (world.Expansions - before) * world.Conditions.NodeCost < Slice)
            {
                working = peer.Step();
            }

            busyUntil = world.Now + ((world.Expansions - before) * world.Conditions.NodeCost);
            Wake(working ? busyUntil : busyUntil + IdleWait);
        });
    }

    private sealed class SkewedClock(Simulation world, long offset) : TimeProvider
    {
        public override long TimestampFrequency => world.TimestampFrequency;

        public override long GetTimestamp() => world.GetTimestamp() + offset;
    }
}
