namespace BrokerCutting.Peers;

/// <summary>
/// Watches over one running job by its log, which working peers do not read. It sends again a unit of which nothing
/// is heard, and ends a job whose peers work on past its limit. A unit sent twice does no harm.
/// </summary>
internal sealed class Keeper
{
    /// <summary>How often it should look.</summary>
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>Longer than a turn, for which a unit may wait at a busy peer.</summary>
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(15);

    /// <summary>While units queue in Q3, a silent one is likely among them.</summary>
    private static readonly TimeSpan SilenceWithBacklog = TimeSpan.FromSeconds(45);

    /// <summary>Peers at work end a job themselves, after sending their last plans and bounds.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    /// <summary>A slow peer gets so much longer to make the first plan.</summary>
    private static readonly TimeSpan GraceWithoutPlan = TimeSpan.FromSeconds(30);

    private readonly TimeProvider clock;
    private readonly Dictionary<string, OpenUnit> open = [];

    public Keeper(Ledger ledger, TimeProvider clock)
    {
        Ledger = ledger;
        this.clock = clock;
        open[Unit.RootId] = new OpenUnit(ledger.Problem.Ceiling, clock.GetTimestamp());
    }

    public Ledger Ledger { get; }

    /// <summary>Whether some unit has been silent for long. Only then does it matter what waits in Q3.</summary>
    public bool MissesUnits => open.Values.Any(unit => clock.GetElapsedTime(unit.HeardAt) >= Silence - Interval);

    /// <summary>Takes in the next entry. Returns why it was set aside, or null.</summary>
    public string? Apply(Entry entry)
    {
        var fault = Ledger.Apply(entry);
        var heardOf = (entry as Claim)?.Unit ?? (entry as Receipt)?.Unit;
        if (heardOf is not null && open.TryGetValue(heardOf, out var unit))
        {
            open[heardOf] = unit with { HeardAt = clock.GetTimestamp() };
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
    /// <param name="hasBacklog">Whether units wait in Q3.</param>
    public List<Message> Look(bool hasBacklog)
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

        var patience = hasBacklog ? SilenceWithBacklog : Silence;
        var lost = open.Where(unit => clock.GetElapsedTime(unit.Value.HeardAt) >= patience * (1 + unit.Value.Resends))
            .ToList();
        foreach (var (id, unit) in lost)
        {
            open[id] = unit with { HeardAt = clock.GetTimestamp(), Resends = unit.Resends + 1 };
        }

        return lost.ConvertAll(Message (unit) => Replace(unit.Key, unit.Value.Bound));
    }

    /// <summary>A unit that stands for a lost one. Its taker finds the nodes in the backups.</summary>
    private Unit Replace(string id, long bound)
    {
        var submission = Ledger.Submission;
        var unit = id == Unit.RootId ? submission.Root : new Unit(submission.Job, id, []) { GivenUp = bound };
        return unit.Again() with { Best = Ledger.Problem.Plans.Store(Ledger.Best), Elapsed = Ledger.Elapsed };
    }

    private sealed record OpenUnit(long Bound, long HeardAt, int Resends = 0);
}
