using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Peers;

/// <summary>One peer's work on one unit, from its claim to its final receipt.</summary>
internal sealed class Turn
{
    /// <summary>
    /// A turn ends after so many backup periods, so that jobs alternate and no delivery stays unacknowledged for long.
    /// </summary>
    private const int PeriodsPerTurn = 4;

    /// <summary>The nodes in one message take at most about this much memory.</summary>
    private const int BatchBytes = 2 << 20;

    private static readonly TimeSpan NewsInterval = TimeSpan.FromMilliseconds(10);

    private readonly ILink link;
    private readonly TimeProvider clock;
    private readonly List<Offshoot> children = [];
    private readonly int attempt;
    private readonly long startedAt;
    private long reportedAt;
    private long backedUpAt;
    private long newsAt;
    private int backups;
    private bool outgrown;
    private int unitsMade;
    private long givenUp = long.MinValue;

    public Turn(Claim claim, FollowedJob job, Unit unit, Backup? backup, ILink link, TimeProvider clock)
    {
        Claim = claim;
        Job = job;
        IsResumed = backup is not null;
        this.link = link;
        this.clock = clock;
        attempt = job.Ledger.Units.Claims(unit.Id);
        Lists = new NodeLists(job.Options.ListCapacity);
        startedAt = reportedAt = backedUpAt = clock.GetTimestamp();
        children.AddRange(backup?.Children ?? []);
        GiveUp(backup?.GivenUp ?? long.MinValue);
        foreach (var node in backup?.Nodes ?? unit.Nodes)
        {
            Add(node);
        }
    }

    public Claim Claim { get; }

    public FollowedJob Job { get; }

    /// <summary>Whether the turn started from a backup.</summary>
    public bool IsResumed { get; }

    public NodeLists Lists { get; }

    /// <summary>The node being expanded. It counts as open until its expansion is complete.</summary>
    public Node? Current { get; set; }

    public long Expanded { get; set; }

    /// <summary>Whether the peer has let go of the unit.</summary>
    public bool IsStopped { get; set; }

    /// <summary>The time spent searching.</summary>
    public TimeSpan Busy => clock.GetElapsedTime(startedAt);

    /// <summary>
    /// Whether it is time to close. A resumed turn closes early, so that work which advances moves to a fresh unit and
    /// is not taken for one that kills its peers. Lists too large for a backup are made safe by closing too.
    /// </summary>
    public bool IsLong => outgrown || Busy >= (IsResumed ? 1 : PeriodsPerTurn) * Job.Options.BackupPeriod;

    /// <summary>Whether there is a node to spare.</summary>
    public bool CanShare => Lists.Count >= (Current is null ? 2 : 1);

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
    /// Sends whatever is due: a better plan, an interim receipt, a backup. Returns whether it has reported.
    /// </summary>
    public bool KeepUp(long now, TimeSpan reportInterval)
    {
        if (Job.HasNews && clock.GetElapsedTime(newsAt, now) >= NewsInterval)
        {
            Job.Publish();

            // Verifying a large plan takes a while; it must not crowd out the search.
            var done = clock.GetTimestamp();
            newsAt = done + (4 * (done - now));
        }

        var reporting = clock.GetElapsedTime(reportedAt, now) >= reportInterval;
        if (reporting)
        {
            Report(final: false);
        }

        if (clock.GetElapsedTime(backedUpAt, now) >= Job.Options.BackupPeriod)
        {
            backedUpAt = now;
            Node[] open = [.. Open];
            outgrown = open.Sum(node => (long)node.Bytes) > BatchBytes;
            if (!outgrown)
            {
                link.Send(
                    new Backup(Job.Id, Claim.Unit, attempt, ++backups, open, [.. children], givenUp, Job.StoredBest)
                );
            }
        }

        return reporting;
    }

    /// <summary>Sends half the nodes to an idle peer over Q2.</summary>
    public void Share(string peer) => SplitOff(Lists.Split(Job.Best.Score), unit => link.Transfer(unit, peer));

    /// <summary>
    /// Hands the open nodes to Q3 and sends the final receipt. Only after this may the unit be acknowledged.
    /// </summary>
    public void Close()
    {
        var open = Lists.Drain(Job.Best.Score);
        if (Current is not null)
        {
            open.Insert(0, Current);
            Current = null;
        }

        SplitOff(open, link.Send);
        Report(final: true);
    }

    public void Report(bool final)
    {
        reportedAt = clock.GetTimestamp();
        var rest = givenUp;
        foreach (var node in Open)
        {
            rest = Math.Max(rest, node.Bound);
        }

        Job.Publish();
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
                Job.Ledger.Elapsed
            )
        );
    }

    private void SplitOff(List<Node> nodes, Action<Unit> send)
    {
        for (int first = 0, next; first < nodes.Count; first = next)
        {
            long bytes = 0;
            long bound = long.MinValue;
            for (next = first; next < nodes.Count && bytes < BatchBytes; next++)
            {
                bytes += nodes[next].Bytes;
                bound = Math.Max(bound, nodes[next].Bound);
            }

            var unit = new Unit(Job.Id, $"{Claim.Turn}.{++unitsMade}", [.. nodes[first..next]]);
            children.Add(new Offshoot(unit.Id, bound));
            send(unit);
        }
    }
}
