using BrokerCutting.Scaling;

namespace BrokerCutting.Peers;

/// <summary>A peer's knowledge of one job: its ledger, and the best solution that it has found or heard of.</summary>
internal sealed class FollowedJob(Ledger ledger, ILink link)
{
    private Solution shared = ledger.Best;
    private Solution logged = ledger.Best;

    public Ledger Ledger => ledger;

    public string Id => ledger.Submission.Job;

    public SolveOptions Options => ledger.Submission.Options;

    public Solution Best { get; private set; } = ledger.Best;

    /// <summary>Whether this peer has found a solution that it has not yet sent.</summary>
    public bool HasNews => !ReferenceEquals(Best, shared);

    /// <summary>Whether this peer has asked for the job to end.</summary>
    public bool IsEnding { get; private set; }

    /// <summary>Takes a solution from this peer's own search.</summary>
    public void Find(Solution solution) => Best = ledger.Problem.Merge(Best, solution);

    /// <summary>Takes a solution from elsewhere, once it is verified. Returns why it was set aside, or null.</summary>
    public string? Hear(Solution solution)
    {
        if (ledger.Problem.FindFault(solution) is { } fault)
        {
            return fault;
        }

        var news = HasNews;
        Find(solution);
        shared = news && !ReferenceEquals(Best, solution) ? shared : Best;
        return null;
    }

    /// <summary>
    /// Makes sure that the log will hold the best solution, and tells the other peers of one found here.
    /// </summary>
    public void Publish()
    {
        if (!ReferenceEquals(Best, logged) && !ReferenceEquals(ledger.Problem.Merge(ledger.Best, Best), ledger.Best))
        {
            if (ledger.Problem.FindFault(Best) is { } fault)
            {
                Best = shared = logged = ledger.Best;
                throw new InvalidOperationException($"The search made an unsound plan: {fault}.");
            }

            link.Send(new Improvement(Id, Best));
            if (HasNews)
            {
                link.Send(new Incumbent(Id, Best));
            }
        }

        shared = logged = Best;
    }

    public void End(EndReason reason, string detail = "")
    {
        IsEnding = true;
        link.Send(new End(Id, reason, detail));
    }
}
