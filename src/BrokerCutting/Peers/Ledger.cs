using BrokerCutting.Scaling;

namespace BrokerCutting.Peers;

/// <summary>
/// A job's state, worked out from its log by its keeper or a client. It stops changing at the entry that ends the job,
/// so all readers of a log agree on the result.
/// </summary>
internal sealed class Ledger
{
    private long ceiling;

    /// <exception cref="InvalidJobException">The submission holds no valid job.</exception>
    public Ledger(Submission submission)
    {
        submission.Options.Check();
        Submission = submission;
        Best = Problem.Empty;
        ceiling = Problem.Ceiling;
    }

    public Submission Submission { get; }

    public Problem Problem => Submission.Problem;

    public UnitTree Units { get; } = new();

    /// <summary>Whether a peer has taken the job.</summary>
    public bool IsStarted { get; private set; }

    /// <summary>The time spent on the job: the most that a peer has reported.</summary>
    public TimeSpan Elapsed { get; private set; }

    /// <summary>The best plan in the log. It has been verified.</summary>
    public ScaledPlan Best { get; private set; }

    public long Bound => Math.Max(Best.Score, Math.Min(ceiling, Units.Bound));

    /// <summary>Why the job ended, or null while it runs.</summary>
    public End? End { get; private set; }

    public SolveProgress Progress
    {
        get
        {
            var (total, bound, status) = Problem.Assess(Best, Bound);
            return new SolveProgress(total.Plain(), bound.Plain(), status, Units.Nodes, Elapsed)
            {
                IsFullest = status == PlanStatus.Incomplete && Bound == Best.Score,
            };
        }
    }

    public JobState Snapshot() => new(Submission, Problem.Plans.Name(Best), Progress, IsStarted, End);

    public Plan ToPlan() => Snapshot().ToPlan();

    /// <summary>Takes in the next entry. Returns why it was set aside, or null.</summary>
    public string? Apply(Entry entry)
    {
        if (End is not null)
        {
            return null;
        }

        switch (entry)
        {
            case Claim:
                IsStarted = true;
                break;
            case Improvement improvement:
                if (!Problem.Plans.TryScale(improvement.Plan, out var plan, out var fault))
                {
                    return fault;
                }

                Best = Problem.Merge(Best, plan);
                Count(improvement.Elapsed);
                break;
            case Receipt receipt:
                Units.Add(receipt);
                ceiling = Math.Min(ceiling, receipt.Ceiling);
                Count(receipt.Elapsed);
                break;
            case End end:
                End = end;
                return null;
        }

        if (Units.ClosesAt <= Best.Score)
        {
            End = new End(Submission.Job, EndReason.Finished);
        }

        return null;
    }

    private void Count(TimeSpan reported) => Elapsed = reported > Elapsed ? reported : Elapsed;
}
