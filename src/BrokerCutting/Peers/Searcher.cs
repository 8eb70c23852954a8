using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Peers;

/// <summary>Runs a peer's search on its turns, and is that search's host.</summary>
/// <param name="peer">The peer's id.</param>
/// <param name="settings">Makes searches, and hears of better plans.</param>
/// <param name="attend">Lets the peer do its other duties. It may stop the turn.</param>
internal sealed class Searcher(string peer, PeerSettings settings, Action attend) : ISearchHost
{
    /// <summary>That of the job at hand, and of one that it has interrupted.</summary>
    private const int MostKept = 2;

    /// <summary>The latest jobs' searches are kept from turn to turn, for their tables and pools.</summary>
    private readonly List<Kept> kept = [];

    private Turn? turn;

    /// <summary>The nodes that it has ever expanded.</summary>
    public long Nodes { get; private set; }

    ScaledPlan ISearchHost.Best => Turn.Job.Best;

    bool ISearchHost.IsShortOfNodes => Turn.Lists.Count < 2;

    double ISearchHost.TimeUsed => Turn.Job.Clock.Elapsed / Turn.Job.Options.TimeLimit;

    bool ISearchHost.HasStalled => Turn.Job.Lull.IsLong;

    private Turn Turn => turn ?? throw new InvalidOperationException("No node is being expanded.");

    /// <exception cref="OperationCanceledException">The turn was stopped meanwhile.</exception>
    public void Expand(Turn working, Node node)
    {
        turn = working;
        var job = working.Job;
        // A search that throws is left in no state to be used again.
        var earlier = kept.Find(other => other.Job == job);
        kept.RemoveAll(other => other.Job == job);
        if (kept.Count == MostKept)
        {
            kept.RemoveAt(0);
        }

        var search = earlier?.Search ?? settings.Searches(job.Problem, job.Options, this);
        working.Current = node;
        var before = working.Busy;
        search.Expand(node);
        job.Lull.Count(working.Busy - before, job.Best.Score, job.Ceilings.Total);
        working.Current = null;
        working.Expanded++;
        Nodes++;
        kept.Add(earlier ?? new Kept(job, search));
    }

    /// <summary>Frees the searches of jobs that have ended.</summary>
    public void Tidy()
    {
        kept.RemoveAll(other => other.Job.IsOver);
        if (turn is { IsStopped: true, Job.IsOver: true })
        {
            turn = null;
        }
    }

    Ceilings ISearchHost.CeilingsOf(Problem problem) => Turn.Job.Ceilings;

    void ISearchHost.Offer(ScaledPlan plan)
    {
        var score = Turn.Job.Best.Score;
        Turn.Job.Find(plan);
        if (Turn.Job.Best.Score > score)
        {
            settings.Observe?.Invoke(new PlanImproved(peer, Turn));
        }
    }

    void ISearchHost.Branch(Node child) => Turn.Add(child);

    void ISearchHost.GiveUp(long bound) => Turn.GiveUp(bound);

    void ISearchHost.Tighten(long bound) => Turn.Tighten(bound);

    void ISearchHost.Poll()
    {
        var working = Turn;
        attend();
        if (working.IsStopped)
        {
            throw new OperationCanceledException();
        }
    }

    private sealed record Kept(KnownJob Job, ISearch Search);
}
