namespace BrokerCutting.Peers;

/// <summary>One job on peers that are threads of this process. Their link is a few lists under a lock.</summary>
internal sealed class LocalFleet
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly object gate = new();
    private readonly List<Link> links = [];
    private readonly List<Entry> log = [];
    private readonly Queue<Unit> work = [];
    private long deliveries;

    /// <summary>Runs the job to its end, and shows its ledger to the watcher as it changes.</summary>
    public static Ledger Run(Submission submission, Action<Ledger> watch, CancellationToken cancellation) =>
        Run(submission, new PeerSettings(), watch, cancellation);

    public static Ledger Run(
        Submission submission,
        PeerSettings settings,
        Action<Ledger> watch,
        CancellationToken cancellation
    )
    {
        using var dismissal = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var fleet = new LocalFleet();
        for (var index = 1; index <= submission.Options.Threads; index++)
        {
            fleet.links.Add(new Link(fleet, $"local-{submission.Job[..4]}-{index}", settings, dismissal.Token));
        }

        fleet.Route(submission);
        fleet.Route(submission.Root);
        fleet.links.ForEach(link => link.Thread.Start());
        try
        {
            return fleet.Watch(new Ledger(submission, settings.Clock), watch, cancellation);
        }
        finally
        {
            dismissal.Cancel();
            fleet.links.ForEach(link => link.Thread.Join());
        }
    }

    private Ledger Watch(Ledger ledger, Action<Ledger> watch, CancellationToken cancellation)
    {
        using var registration = cancellation.Register(Wake);
        for (var read = 0; ledger.End is null; watch(ledger))
        {
            if (cancellation.IsCancellationRequested)
            {
                // Peers that leave send their best plans and bounds first.
                links.ForEach(link => link.Thread.Join());
                Route(new End(ledger.Submission.Job, EndReason.Cancelled));
            }

            List<Entry> entries;
            lock (gate)
            {
                if (read == log.Count && !cancellation.IsCancellationRequested)
                {
                    Monitor.Wait(gate, Tick);
                }

                entries = log[read..];
                read = log.Count;
            }

            entries.ForEach(entry => ledger.Apply(entry));
        }

        return ledger;
    }

    private void Wake()
    {
        lock (gate)
        {
            Monitor.Pulse(gate);
        }
    }

    private void Route(Message message)
    {
        lock (gate)
        {
            switch (message)
            {
                case Unit unit:
                    work.Enqueue(unit);
                    Deal();
                    break;
                case Entry entry:
                    log.Add(entry);
                    links.ForEach(link => link.Relay(entry));
                    Monitor.Pulse(gate);
                    break;
                case Incumbent or Status:
                    links.ForEach(link => link.Thread.Post(message));
                    break;
            }
        }
    }

    private void Deal()
    {
        while (work.Count > 0 && links.Find(link => link.Unacknowledged == 0) is { } free)
        {
            Deliver(work.Dequeue(), free);
        }
    }

    private void Deliver(Unit unit, Link link)
    {
        link.Unacknowledged++;
        link.Thread.Post(new Delivery(++deliveries, unit));
    }

    private sealed class Link : ILink
    {
        private readonly LocalFleet fleet;
        private readonly string id;
        private int? following;

        public Link(LocalFleet fleet, string id, PeerSettings settings, CancellationToken dismissal)
        {
            this.fleet = fleet;
            this.id = id;
            Thread = new PeerThread(new Peer(id, this, settings) { Dismissal = dismissal });
        }

        public PeerThread Thread { get; }

        public int Unacknowledged { get; set; }

        public void Send(Message message) => fleet.Route(message);

        public void Transfer(Unit unit, string peer)
        {
            lock (fleet.gate)
            {
                fleet.Deliver(unit, fleet.links.First(link => link.id == peer));
            }
        }

        public void Acknowledge(Delivery delivery)
        {
            lock (fleet.gate)
            {
                Unacknowledged--;
                fleet.Deal();
            }
        }

        public void Follow(string job, int following)
        {
            lock (fleet.gate)
            {
                this.following = following;
                fleet.log.ForEach(Relay);
            }
        }

        public void Relay(Entry entry)
        {
            if (following is { } number)
            {
                Thread.Post(new Logged(number, entry));
            }
        }

        public void Unfollow(string job)
        {
            lock (fleet.gate)
            {
                following = null;
            }
        }

        /// <summary>Threads do not die alone, so backups are not kept.</summary>
        public void FetchBackup(Claim claim, Job job) => Thread.Post(new Restoration(claim, null));
    }
}
