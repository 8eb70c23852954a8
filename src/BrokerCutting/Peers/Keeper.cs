namespace BrokerCutting.Peers;

/// <summary>
/// Watches over one running job by its log, which working peers do not read. It sends again a unit of which nothing
/// is heard, and ends a job whose peers work on past its limit. A unit sent twice does no harm.
/// </summary>
internal sealed class Keeper
{
    /// <summary>A peer keeps so many jobs at once. Others wait, in the order in which they are worked on too.</summary>
    public const int MostJobs = 32;

    /// <summary>A unit that falls silent so often in a row after a peer has taken it hangs its peers.</summary>
    private const int MostHangs = 3;

    /// <summary>How often it should look.</summary>
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>A keeper then hands its job on, long before the broker would take that back.</summary>
    public static readonly TimeSpan Shift = TimeSpan.FromMinutes(5);

    /// <summary>
    /// However long the backlog, a lost unit must be noticed within a shift: the next keeper starts anew.
    /// </summary>
    private static readonly TimeSpan LongestBacklog = Shift - TimeSpan.FromMinutes(1);

    /// <summary>Longer than a turn, for which a unit may wait at a busy peer.</summary>
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(15);

    /// <summary>Peers at work end a job themselves, after sending their last plans and bounds.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    /// <summary>A slow peer gets so much longer to make the first plan.</summary>
    private static readonly TimeSpan GraceWithoutPlan = TimeSpan.FromSeconds(30);

    private readonly TimeProvider clock;
    private readonly Dictionary<string, OpenUnit> open = [];
    private int claims;

    public Keeper(Ledger ledger, TimeProvider clock)
    {
        Ledger = ledger;
        this.clock = clock;
        open[Unit.RootId] = new OpenUnit(ledger.Problem.Ceiling, clock.GetTimestamp());
    }

    public Ledger Ledger { get; }

    /// <summary>Whether some unit has been silent for long. Only then does it matter what waits in Q3.</summary>
    public bool MissesUnits => open.Values.Any(unit => clock.GetElapsedTime(unit.HeardAt) >= Silence - Interval);

    /// <summary>
    /// What every peer must be told once the job has ended. There is nothing to tell if one peer did it all in one
    /// turn.
    /// </summary>
    public JobOver? Announcement =>
        Ledger.End is { } end && (end.Reason != EndReason.Finished || claims > 1)
            ? new JobOver(end.Job, end.Reason)
            : null;

    /// <summary>Takes in the next entry. Returns why it was set aside, or null.</summary>
    public string? Apply(Entry entry)
    {
        var fault = Ledger.Apply(entry);
        claims += entry is Claim ? 1 : 0;
        var heardOf = (entry as Claim)?.Unit ?? (entry as Receipt)?.Unit;
        if (heardOf is not null && open.TryGetValue(heardOf, out var unit))
        {
            unit.Hear(clock.GetTimestamp());
            unit.IsTaken = true;
            unit.Hangs = entry is Receipt ? 0 : unit.Hangs;
        }

        if (entry is Receipt receipt)
        {
            foreach (var child in receipt.Children.Where(child => !Ledger.Units.HasFinalReceipt(child.Id)))
            {
                open.TryAdd(child.Id, new OpenUnit(child.Bound, clock.GetTimestamp()));
            }

            if (receipt.Final)
            {
                open.Remove(receipt.Unit);
            }
        }

        return fault;
    }

    /// <summary>What must be sent now.</summary>
    /// <param name="backlog">The units that wait in Q3, for each peer that consumes it.</param>
    public List<Message> Look(double backlog)
    {
        if (Ledger.End is not null)
        {
            return [];
        }

        var grace = Ledger.Best.Layouts is [] ? GraceWithoutPlan : Grace;
        if (Ledger.Elapsed >= Ledger.Submission.Options.TimeLimit + grace)
        {
            return [new End(Ledger.Submission.Job, EndReason.TimeLimit)];
        }

        var now = clock.GetTimestamp();
        var due = new List<Message>();
        foreach (var (id, unit) in open)
        {
            if (backlog > 0)
            {
                unit.Backlog = Math.Max(unit.Backlog, backlog);
                unit.BacklogSeenAt = now;
            }

            if (IsLost(unit))
            {
                unit.Hear(now);
                unit.Resends++;
                unit.Hangs += unit.IsTaken ? 1 : 0;
                unit.IsTaken = false;
                var hung = $"A peer took unit {id} and then fell silent, {MostHangs} times over.";
                due.Add(
                    unit.Hangs >= MostHangs
                        ? new End(Ledger.Submission.Job, EndReason.Failed, hung)
                        : Replace(id, unit.Bound)
                );
            }
        }

        return due;
    }

    /// <summary>
    /// A silent unit is likely in Q3, until that has run empty, or all that were ahead of the unit have had their
    /// turns.
    /// </summary>
    private bool IsLost(OpenUnit unit)
    {
        var beyondSilence = clock.GetElapsedTime(unit.HeardAt) - (Silence * (1 + unit.Resends));
        var hasRunEmpty = unit.Backlog == 0 || clock.GetElapsedTime(unit.BacklogSeenAt) >= Silence;
        var turnsAhead = (2 + unit.Backlog) * 2 * Turn.LongestTurn;
        return beyondSilence >= (hasRunEmpty ? TimeSpan.Zero : turnsAhead) || beyondSilence >= LongestBacklog;
    }

    /// <summary>A unit that stands for a lost one. Its taker finds the nodes in the backups.</summary>
    private Unit Replace(string id, long bound)
    {
        var root = Ledger.Submission.Root;
        var unit = id == root.Id ? root : root with { Id = id, Nodes = [], GivenUp = bound };
        return unit.Again() with { Best = Ledger.Problem.Plans.Store(Ledger.Best), Elapsed = Ledger.Elapsed };
    }

    private sealed class OpenUnit(long bound, long heardAt)
    {
        public long Bound => bound;

        public long HeardAt { get; private set; } = heardAt;

        public int Resends { get; set; }

        /// <summary>Whether a peer has taken it since it was last sent.</summary>
        public bool IsTaken { get; set; }

        /// <summary>How often it has been taken and then lost since its last receipt.</summary>
        public int Hangs { get; set; }

        /// <summary>The longest backlog since the unit was last heard of.</summary>
        public double Backlog { get; set; }

        public long BacklogSeenAt { get; set; }

        public void Hear(long now) => (HeardAt, Backlog) = (now, 0);
    }
}
