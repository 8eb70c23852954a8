using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Peers;

/// <summary>One peer's work on one unit, from its claim to its final receipt.</summary>
internal sealed class Turn
{
    /// <summary>
    /// A turn ends after so many backup periods, so that jobs alternate and no delivery stays open for long.
    /// </summary>
    private const int PeriodsPerTurn = 4;

    /// <summary>
    /// A job's last turn may be longer by this share, so that a job with the usual limit and backup period takes one
    /// turn.
    /// </summary>
    private const double Overrun = 0.3;

    /// <summary>The nodes in one message take at most about this much memory.</summary>
    private const int BatchBytes = 2 << 20;

    /// <summary>Verifying a large plan takes a while. The search gets so many times that before the next.</summary>
    private const int SearchPerVerification = 4;

    /// <summary>No job's backup period keeps other jobs waiting for longer.</summary>
    public static readonly TimeSpan LongestTurn = TimeSpan.FromSeconds(8);

    private static readonly TimeSpan NewsInterval = TimeSpan.FromMilliseconds(10);

    private readonly ILink link;
    private readonly PeerSettings settings;
    private readonly TimeProvider clock;
    private readonly List<Offshoot> children = [];
    private readonly long startedAt;
    private readonly TimeSpan length;
    private readonly int edition;
    private long reportedAt;
    private long backedUpAt;
    private long newsAt;
    private int backups;
    private bool isOutgrown;
    private int unitsMade;
    private long givenUp;

    public Turn(Claim claim, KnownJob job, Unit unit, Backup? backup, ILink link, PeerSettings settings)
    {
        Claim = claim;
        Job = job;
        IsResumed = backup is not null;
        Attempt = 1 + Math.Max(unit.Attempts, backup?.Attempt ?? 0);
        Lists = new NodeLists(job.Options.ListCapacity);
        this.link = link;
        this.settings = settings;
        clock = settings.Clock;
        edition = unit.Edition;
        Interruptions = unit.Interruptions;
        startedAt = clock.GetTimestamp();
        reportedAt = startedAt;
        backedUpAt = startedAt;
        job.Clock.Start();
        job.IsShared = !unit.IsRoot || Attempt > 1;

        // A resumed turn closes early, so that work which advances moves to a fresh unit and is not taken for one
        // that kills its peers.
        var periods = (IsResumed ? 1 : PeriodsPerTurn) * job.Options.BackupPeriod;
        length = periods < LongestTurn ? periods : LongestTurn;
        givenUp = backup?.GivenUp ?? unit.GivenUp;
        children.AddRange(backup?.Children ?? []);
        Array.ForEach(backup?.Nodes ?? unit.Nodes, Add);
        if (Attempt > 1)
        {
            // This is how the attempt is counted, should it kill the peer.
            BackUp();
        }
    }

    public Claim Claim { get; }

    public KnownJob Job { get; }

    /// <summary>Whether the turn started from a backup.</summary>
    public bool IsResumed { get; }

    /// <summary>Which owner of the unit this peer is, from 1.</summary>
    public int Attempt { get; }

    /// <inheritdoc cref="Unit.Interruptions"/>
    public int Interruptions { get; private set; }

    public NodeLists Lists { get; }

    /// <summary>The node being expanded. It counts as open until its expansion is complete.</summary>
    public Node? Current { get; set; }

    public long Expanded { get; set; }

    /// <summary>Whether the peer has let go of the unit.</summary>
    public bool IsStopped { get; private set; }

    /// <summary>The time spent searching.</summary>
    public TimeSpan Busy => clock.GetElapsedTime(startedAt);

    /// <summary>Whether it is time to close. Lists too large for a backup are made safe by closing too.</summary>
    public bool IsLong => isOutgrown || (Busy >= length && !IsLast);

    /// <summary>
    /// Whether the job reaches its time limit within this turn, or so soon after that the turn goes on.
    /// </summary>
    public bool IsLast => TimeLeft <= (length * (1 + Overrun)) - Busy;

    public TimeSpan TimeLeft => Job.Options.TimeLimit - Job.Clock.Elapsed;

    /// <summary>However short the time limit, the first node may run until it has made a plan.</summary>
    public bool IsOutOfTime => TimeLeft <= TimeSpan.Zero && (Job.HasPlan || Expanded > 0);

    /// <summary>The nodes that other peers could be working on.</summary>
    public int SpareNodes => Math.Max(0, Lists.Count - (Current is null ? 1 : 0));

    public bool CanShare => SpareNodes > 0 && !IsAlone;

    private bool IsAlone => !Job.IsShared && Busy < settings.TimeAlone;

    private IEnumerable<Node> Open =>
        (Current is null ? Lists.All : Lists.All.Append(Current)).Where(node => node.Bound > Job.Best.Score);

    public void Add(Node node)
    {
        if (node.Bound > Job.Best.Score && !Lists.TryAdd(node))
        {
            GiveUp(node.Bound);
        }
    }

    public void Tighten(long bound) => Current = Current! with { Bound = Math.Min(Current.Bound, bound) };

    public void GiveUp(long bound) => givenUp = Math.Max(givenUp, bound);

    /// <summary>
    /// Sends whatever is due: a better plan, lower ceilings, an interim receipt, a backup. Returns whether it has
    /// reported.
    /// </summary>
    public bool KeepUp(long now)
    {
        if (Job.HasNews && !IsAlone && clock.GetElapsedTime(newsAt, now) >= NewsInterval)
        {
            Job.Publish();
            var done = clock.GetTimestamp();
            newsAt = done + (SearchPerVerification * (done - now));
        }

        Job.PublishCeilings();
        var isReportDue = clock.GetElapsedTime(reportedAt, now) >= settings.ReportInterval;
        if (isReportDue)
        {
            Report(final: false);
        }

        if (clock.GetElapsedTime(backedUpAt, now) >= Job.Options.BackupPeriod)
        {
            backedUpAt = now;
            BackUp();
        }

        return isReportDue;
    }

    /// <summary>
    /// Sends half the nodes to an idle peer over Q2. If all turn out to be pruned, its ask goes back.
    /// </summary>
    public void Share(Ask ask)
    {
        var half = Lists.Split(Job.Best.Score);
        if (half.Count == 0)
        {
            link.Send(ask);
        }

        SplitOff(half, unit => link.Transfer(unit, ask.Address));
    }

    /// <summary>
    /// Hands the open nodes to Q3 and sends the final receipt. Only after this may the unit be acknowledged. Returns
    /// whether there were any nodes.
    /// </summary>
    public bool Close()
    {
        var open = Lists.Drain(Job.Best.Score);
        Interruptions = Current is null ? 0 : Interruptions + 1;
        if (Current is not null)
        {
            open.Insert(0, Current);
            Current = null;
        }

        SplitOff(open, link.Send);
        Report(final: true);
        if (Job.IsShared || backups > 0)
        {
            link.Send(
                new Backup(Job.Id, Claim.Unit, Attempt, backups + 1, [], [], givenUp, Best: null) { IsClosed = true }
            );
        }
        return open.Count > 0;
    }

    public void Stop()
    {
        IsStopped = true;
        Job.Clock.Stop();
    }

    public void Report(bool final)
    {
        reportedAt = clock.GetTimestamp();
        var rest = BestBound(Open, givenUp);
        Job.Publish();
        Job.PublishCeilings();
        link.Send(
            new Receipt(
                Job.Id,
                Claim.Unit,
                Claim.Turn,
                final,
                [.. children],
                rest,
                Job.Best.Score,
                Expanded,
                Job.Clock.Elapsed
            )
            {
                Ceiling = Job.Ceilings.Total,
            }
        );
    }

    private void BackUp()
    {
        Node[] open = [.. Open];
        isOutgrown = open.Sum(node => (long)node.Bytes) > BatchBytes;
        if (!isOutgrown)
        {
            backups++;
            link.Send(
                new Backup(Job.Id, Claim.Unit, Attempt, backups, open, [.. children], givenUp, Job.StoredBest)
                {
                    Elapsed = Job.Clock.Elapsed,
                }
            );
        }
    }

    private void SplitOff(List<Node> nodes, Action<Unit> send)
    {
        Job.Publish();
        foreach (var batch in Batches(nodes))
        {
            unitsMade++;
            Job.IsShared = true;
            var unit = new Unit(Job.Id, $"{Claim.Turn}.{unitsMade}", batch)
            {
                Edition = edition,
                Interruptions = Interruptions,
                Best = Job.StoredBest,
                Ceilings = Job.Ceilings.ToArray(),
                Elapsed = Job.Clock.Elapsed,
            };
            children.Add(new Offshoot(unit.Id, BestBound(batch, long.MinValue)));
            link.Send(Backup.Of(unit));
            send(unit);
        }
    }

    private static IEnumerable<Node[]> Batches(List<Node> nodes)
    {
        var batch = new List<Node>();
        long bytes = 0;
        foreach (var node in nodes)
        {
            batch.Add(node);
            bytes += node.Bytes;
            if (bytes >= BatchBytes)
            {
                yield return [.. batch];
                batch.Clear();
                bytes = 0;
            }
        }

        if (batch.Count > 0)
        {
            yield return [.. batch];
        }
    }

    private static long BestBound(IEnumerable<Node> nodes, long least)
    {
        foreach (var node in nodes)
        {
            least = Math.Max(least, node.Bound);
        }

        return least;
    }
}
