using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Peers;

/// <summary>
/// A peer's knowledge of one job: the time spent on it, and the best plan and ceilings that the peer has found or heard
/// of.
/// </summary>
internal sealed class KnownJob
{
    private readonly ILink link;

    /// <summary>The best of the plans that are known to be in the job's log.</summary>
    private ScaledPlan logged;

    public KnownJob(Submission submission, ILink link, TimeProvider clock)
    {
        Submission = submission;
        this.link = link;
        Clock = new JobClock(clock);
        Lull = new Lull(Options.TimeLimit);
        Best = Problem.Empty;
        logged = Best;
        Ceilings = new Ceilings(Problem.Ceilings);
    }

    public Submission Submission { get; }

    public Problem Problem => Submission.Problem;

    public string Id => Submission.Job;

    public SolveOptions Options => Submission.Options;

    public JobClock Clock { get; }

    public Lull Lull { get; }

    public ScaledPlan Best { get; private set; }

    public Ceilings Ceilings { get; }

    public bool HasPlan => Best.Layouts.Length > 0;

    public StoredPlan StoredBest => Problem.Plans.Store(Best);

    /// <summary>Whether this peer has found a plan that it has not yet sent.</summary>
    public bool HasNews => !ReferenceEquals(Best, logged);

    /// <summary>
    /// Whether other peers may be at work on it. Until then they are told nothing, or a fleet with a job for each peer
    /// would make deliveries by the square of its size.
    /// </summary>
    public bool IsShared { get; set; }

    /// <summary>Whether the job has ended, or this peer has asked for that.</summary>
    public bool IsOver { get; set; }

    /// <summary>Takes a plan from this peer's own search.</summary>
    public void Find(ScaledPlan plan) => Best = Problem.Merge(Best, plan);

    /// <summary>Takes a plan from elsewhere, once it is verified. Returns why it was set aside, or null.</summary>
    /// <param name="stored">The plan.</param>
    /// <param name="isLogged">Whether its sender has seen to it that the log holds it.</param>
    public string? Hear(StoredPlan stored, bool isLogged)
    {
        if (!Problem.Plans.TryScale(stored, out var plan, out var fault))
        {
            return fault;
        }

        var hadNews = HasNews;
        Find(plan);
        if (isLogged && (!hadNews || ReferenceEquals(Best, plan)))
        {
            logged = Best;
        }

        return null;
    }

    /// <summary>Puts the best plan in the log, and only then tells the other peers.</summary>
    public void Publish()
    {
        if (!HasNews)
        {
            return;
        }

        if (Problem.Plans.FindFault(Best) is { } fault)
        {
            Best = logged;
            throw new InvalidOperationException($"The search made an unsound plan: {fault}.");
        }

        link.Send(new Improvement(Id, StoredBest) { Elapsed = Clock.Elapsed });
        logged = Best;
        if (IsShared)
        {
            link.Send(new Incumbent(Id, StoredBest));
        }
    }

    /// <summary>Tells the other peers of lower ceilings, along with a plan that is in the log.</summary>
    public void PublishCeilings()
    {
        if (IsShared && !HasNews && Ceilings.TakeNews() is { } news)
        {
            link.Send(new Incumbent(Id, StoredBest) { Ceilings = news });
        }
    }

    public void End(EndReason reason, string detail = "")
    {
        IsOver = true;
        link.Send(new End(Id, reason, detail));
    }
}
