namespace BrokerCutting.Peers;

/// <summary>One job on peers that are threads of this process. Their link is a few lists under a lock.</summary>
internal sealed class LocalFleet
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Submission submission;
    private readonly object gate = new();
    private readonly List<Link> links = [];
    private readonly List<Entry> unread = [];
    private readonly Queue<Unit> work = [];
    private readonly List<string> askers = [];
    private readonly Queue<Link> donors = [];
    private long deliveries;

    private LocalFleet(Submission submission) => this.submission = submission;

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
        var fleet = new LocalFleet(submission);
        for (var index = 1; index <= submission.Options.Threads; index++)
        {
            fleet.links.Add(new Link(fleet, $"local-{submission.Job[..4]}-{index}", settings, dismissal.Token));
        }

        fleet.Route(submission.Root);
        fleet.links.ForEach(link => link.Thread.Start());
        try
        {
            return fleet.Watch(new Ledger(submission), watch, cancellation);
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
        while (ledger.End is null)
        {
            if (cancellation.IsCancellationRequested)
            {
                // Peers that leave send their best plans and bounds first.
                links.ForEach(link => link.Thread.Join());
                Route(new End(submission.Job, EndReason.Cancelled));
            }

            foreach (var entry in AwaitEntries(cancellation))
            {
                ledger.Apply(entry);
            }

            watch(ledger);
        }

        return ledger;
    }

    private Entry[] AwaitEntries(CancellationToken cancellation)
    {
        lock (gate)
        {
            if (unread.Count == 0 && !cancellation.IsCancellationRequested)
            {
                Monitor.Wait(gate, Tick);
            }

            Entry[] entries = [.. unread];
            unread.Clear();
            return entries;
        }
    }

    private void Wake()
    {
        lock (gate)
        {
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Threads do not die alone, so backups are not kept.</summary>
    private void Route(Message message)
    {
        lock (gate)
        {
            switch (message)
            {
                case Unit unit:
                    work.Enqueue(unit);
                    break;
                case Ask ask when !askers.Contains(ask.Address):
                    askers.Add(ask.Address);
                    break;
                case Entry entry:
                    unread.Add(entry);
                    Monitor.Pulse(gate);
                    break;
                case Incumbent:
                    links.ForEach(link => link.Thread.Post(message));
                    break;
            }

            Deal();
        }
    }

    private void Deal()
    {
        while (work.Count > 0 && links.Find(link => link.Unacknowledged == 0) is { } free)
        {
            Deliver(work.Dequeue(), free);
        }

        while (askers.Count > 0 && donors.TryDequeue(out var donor))
        {
            donor.Thread.Post(new Ask(askers[0]) { Edition = Need.LatestEdition });
            askers.RemoveAt(0);
        }
    }

    private void Deliver(Unit unit, Link link)
    {
        deliveries++;
        link.Unacknowledged++;
        askers.Remove(link.Address);
        link.Thread.Post(new Delivery(deliveries, unit));
    }

    private sealed class Link : ILink
    {
        private readonly LocalFleet fleet;

        public Link(LocalFleet fleet, string id, PeerSettings settings, CancellationToken dismissal)
        {
            this.fleet = fleet;
            Address = id;
            Thread = new PeerThread(new Peer(id, this, settings) { Dismissal = dismissal });
        }

        public string Address { get; }

        public PeerThread Thread { get; }

        public int Unacknowledged { get; set; }

        public void Send(Message message) => fleet.Route(message);

        public void Transfer(Unit unit, string address)
        {
            lock (fleet.gate)
            {
                fleet.Deliver(unit, fleet.links.First(link => link.Address == address));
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

        public void SeekAsk()
        {
            lock (fleet.gate)
            {
                fleet.donors.Enqueue(this);
                fleet.Deal();
            }
        }

        public void FetchJob(string job) => Thread.Post(new JobRead(job, fleet.submission));

        public void FetchBackup(BackupSearch search) => Thread.Post(new Restoration(search.Claim, Backup: null));
    }
}
