using BrokerCutting.Scaling;

namespace BrokerCutting.Peers;

/// <summary>A peer's knowledge of one job: its ledger, and the best plan that it has found or heard of.</summary>
internal sealed class FollowedJob(Ledger ledger, ILink link)
{
    private ScaledPlan shared = ledger.Best;
    private ScaledPlan logged = ledger.Best;

    public Ledger Ledger => ledger;

    public string Id => ledger.Submission.Job;

    public SolveOptions Options => ledger.Submission.Options;

    public ScaledPlan Best { get; private set; } = ledger.Best;

    public StoredPlan StoredBest => ledger.Problem.Plans.Store(Best);

    /// <summary>Whether this peer has found a plan that it has not yet sent.</summary>
    public bool HasNews => !ReferenceEquals(Best, shared);

    /// <summary>Whether this peer has asked for the job to end.</summary>
    public bool IsEnding { get; private set; }

    /// <summary>Takes a plan from this peer's own search.</summary>
    public void Find(ScaledPlan plan) => Best = ledger.Problem.Merge(Best, plan);

    /// <summary>Takes a plan from elsewhere, once it is verified. Returns why it was set aside, or null.</summary>
    public string? Hear(StoredPlan stored)
    {
        if (!ledger.Problem.Plans.TryScale(stored, out var plan, out var fault))
        {
            return fault;
        }

        var news = HasNews;
        Find(plan);
        shared = news && !ReferenceEquals(Best, plan) ? shared : Best;
        return null;
    }

    /// <summary>
    /// Makes sure that the log will hold the best plan, and tells the other peers of one found here.
    /// </summary>
    public void Publish()
    {
        if (!ReferenceEquals(Best, logged) && !ReferenceEquals(ledger.Problem.Merge(ledger.Best, Best), ledger.Best))
        {
            if (ledger.Problem.Plans.FindFault(Best) is { } fault)
            {
                Best = ledger.Best;
                shared = Best;
                logged = Best;
                throw new InvalidOperationException($"The search made an unsound plan: {fault}.");
            }

            link.Send(new Improvement(Id, StoredBest));
            if (HasNews)
            {
                link.Send(new Incumbent(Id, StoredBest));
            }
        }

        shared = Best;
        logged = Best;
    }

    public void End(EndReason reason, string detail = "")
    {
        IsEnding = true;
        link.Send(new End(Id, reason, detail));
    }
}
