using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.Scaling;

namespace BrokerCutting.Web.Jobs;

/// <summary>Where a job stands.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Name">The name of its parts file.</param>
/// <param name="Goal">value or order.</param>
/// <param name="State">waiting, running, finished, out of time, cancelled or failed.</param>
/// <param name="Ended">Whether it is over.</param>
/// <param name="Status">The best plan's status.</param>
/// <param name="Total">Its value or cost.</param>
/// <param name="Bound">No plan is better.</param>
/// <param name="Gap">Between the two, as a share.</param>
/// <param name="Nodes">The nodes expanded.</param>
/// <param name="Seconds">Since a peer first took it.</param>
/// <param name="Revision">Rises with each better plan; 0 while there is none.</param>
/// <param name="Error">Why it failed.</param>
internal sealed record JobView(
    string Id,
    string Name,
    string Goal,
    string State,
    bool Ended,
    string Status,
    decimal Total,
    decimal Bound,
    double Gap,
    long Nodes,
    double Seconds,
    int Revision,
    string? Error
);

/// <summary>A copy of a job's ledger that requests can read while the job runs.</summary>
internal sealed class TrackedJob
{
    private const int MostPoints = 400;

    private readonly Problem problem;
    private readonly Provenance provenance;
    private readonly List<JobView> history = [];
    private ScaledPlan best;
    private long bound;

    public TrackedJob(Ledger ledger)
    {
        problem = ledger.Problem;
        best = ledger.Problem.Empty;
        provenance = ledger.Submission.Provenance;
        Update(ledger);
    }

    public JobView View { get; private set; }

    [System.Diagnostics.CodeAnalysis.MemberNotNull(nameof(View))]
    public void Update(Ledger ledger)
    {
        lock (history)
        {
            var submission = ledger.Submission;
            var progress = ledger.Progress;
            var revision = (View?.Revision ?? 0) + (ReferenceEquals(best, ledger.Best) ? 0 : 1);
            var changed = !ReferenceEquals(best, ledger.Best) || bound != ledger.Bound;
            best = ledger.Best;
            bound = ledger.Bound;
            View = new JobView(
                submission.Job,
                submission.Name,
                Formats.Writing.Report.Name(submission.Spec.Goal),
                ledger.State,
                ledger.End is not null,
                Formats.Writing.Report.Name(progress.Status),
                progress.Total,
                progress.Bound,
                progress.Gap,
                progress.Nodes,
                Math.Round(progress.Elapsed.TotalSeconds, 3),
                revision,
                ledger.End is { Reason: EndReason.Failed } end ? end.Detail : null
            );
            if (changed)
            {
                history.Add(View);
            }

            for (var index = history.Count > MostPoints ? history.Count - 2 : 0; index > 0; index -= 2)
            {
                history.RemoveAt(index);
            }
        }
    }

    public void Fail(string cause) => View = View with { State = "failed", Ended = true, Error = cause };

    /// <summary>The changes of plan and bound so far, and last the present.</summary>
    public List<JobView> History()
    {
        lock (history)
        {
            return [.. history.Where(view => view != View && !view.Ended), View];
        }
    }

    public Report Report()
    {
        (ScaledPlan Best, long Bound) now;
        lock (history)
        {
            now = (best, bound);
        }

        return new Report(problem.Job, problem.Plans.Place(now.Best, now.Bound), provenance);
    }
}
