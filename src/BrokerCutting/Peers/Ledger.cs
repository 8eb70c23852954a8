using BrokerCutting.Scaling;

namespace BrokerCutting.Peers;

/// <summary>
/// A job's state, worked out from its log by any peer or client. It stops changing at the entry that ends
/// the job, so all readers of a log agree on the result.
/// </summary>
internal sealed class Ledger
{
    private readonly TimeProvider clock;
    private TimeSpan elapsed;
    private long? elapsedAt;

    /// <exception cref="InvalidJobException">The submission holds no valid job.</exception>
    public Ledger(Submission submission, TimeProvider clock)
    {
        submission.Options.Check();
        Submission = submission;
        this.clock = clock;
        Best = Problem.Empty;
    }

    public Submission Submission { get; }

    public Problem Problem => Submission.Problem;

    public UnitTree Units { get; } = new();

    /// <summary>The best plan in the log. It has been verified.</summary>
    public ScaledPlan Best { get; private set; }

    public long Bound => Math.Max(Best.Score, Math.Min(Problem.Ceiling, Units.Bound));

    /// <summary>Why the job ended, or null while it runs.</summary>
    public End? End { get; private set; }

    /// <summary>Whether a peer has taken the job.</summary>
    public bool IsStarted => elapsedAt is not null;

    /// <summary>
    /// The time since a peer first took the job: the greatest age that any entry reports, plus the time on
    /// this machine's own clock since that entry was read. No two clocks are ever compared.
    /// </summary>
    public TimeSpan Elapsed => elapsedAt is { } at && End is null ? elapsed + clock.GetElapsedTime(at) : elapsed;

    /// <summary>Where the job stands, in the word that lists and summaries use.</summary>
    public string State =>
        End?.Reason switch
        {
            null => IsStarted ? "running" : "waiting",
            EndReason.Finished => "finished",
            EndReason.TimeLimit => "out of time",
            EndReason.Cancelled => "cancelled",
            _ => "failed",
        };

    public SolveProgress Progress
    {
        get
        {
            var (total, bound, status) = Problem.Assess(Best, Bound);
            return new SolveProgress(total.Plain(), bound.Plain(), status, Units.Nodes, Elapsed);
        }
    }

    public Plan ToPlan() => Problem.Plans.Place(Best, Bound);

    /// <summary>Takes in the next entry. Returns why it was set aside, or null.</summary>
    public string? Apply(Entry entry)
    {
        if (End is not null)
        {
            return null;
        }

        switch (entry)
        {
            case Claim claim:
                Units.Add(claim);
                elapsedAt ??= clock.GetTimestamp();
                break;
            case Improvement improvement:
                if (!Problem.Plans.TryScale(improvement.Plan, out var plan, out var fault))
                {
                    return fault;
                }

                Best = Problem.Merge(Best, plan);
                break;
            case Receipt receipt:
                Units.Add(receipt);
                if (receipt.Elapsed > Elapsed)
                {
                    elapsed = receipt.Elapsed;
                    elapsedAt = clock.GetTimestamp();
                }

                break;
            case End end:
                Finish(end);
                return null;
        }

        if (Units.ClosesAt <= Best.Score)
        {
            Finish(new End(Submission.Job, EndReason.Finished));
        }

        return null;
    }

    private void Finish(End end)
    {
        elapsed = Elapsed;
        End = end;
    }
}
