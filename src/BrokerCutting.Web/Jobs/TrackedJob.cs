using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;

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
/// <param name="Seconds">The time spent on it, without its waits.</param>
/// <param name="Revision">Rises with each better plan; 0 while there is none.</param>
/// <param name="Measure">What the total is: value, cost or, where the stock has no prices, its area or length.</param>
/// <param name="Error">Why it failed, or why its plan could not be saved.</param>
/// <param name="Obstacle">Why it must wait for a newer peer, or why this server cannot give its plan.</param>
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
    string Measure,
    string? Error,
    string? Obstacle
);

/// <summary>A job's latest state and its history, which requests can read while the job runs.</summary>
internal sealed class TrackedJob
{
    private const int MostPoints = 400;

    private readonly List<JobView> history = [];
    private JobState state;

    public TrackedJob(JobState state)
    {
        this.state = state;
        View = ViewOf(state, revision: state.Best.Layouts.Length > 0 ? 1 : 0);
    }

    public JobView View { get; private set; }

    /// <summary>Whether it was submitted to this server.</summary>
    public bool IsOwn { get; init; }

    /// <summary>Those of the library, if it is a project's job, which the database keeps. Otherwise null.</summary>
    public Prices? Prices { get; init; }

    /// <param name="next">Its state now.</param>
    /// <param name="error">What has gone wrong beside the search, if anything.</param>
    public void Update(JobState next, string? error = null)
    {
        lock (history)
        {
            var isBetter = !ReferenceEquals(state.Best, next.Best) && next.Best.Layouts.Length > 0;
            var hasChanged = isBetter || state.Progress.Bound != next.Progress.Bound;
            state = next;
            var view = ViewOf(next, View.Revision + (isBetter ? 1 : 0));
            View = view with { Error = error ?? view.Error };
            if (hasChanged)
            {
                history.Add(View);
            }

            // A long history loses every second point.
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

    public Report Report(OutputOptions settings) => ReportOf(state, settings);

    public Report ReportOf(JobState now, OutputOptions? settings = null) =>
        new(now.Submission.Spec, now.ToPlan(), settings) { Search = now.Submission.Options, Prices = Prices ?? new() };

    private static JobView ViewOf(JobState state, int revision)
    {
        var (submission, _, progress, _, end) = state;
        return new JobView(
            submission.Job,
            submission.Name,
            Syntax.Goals.Write(submission.Spec.Goal),
            state.State,
            Ended: end is not null,
            Syntax.Statuses.Write(progress.Status),
            progress.Total,
            progress.Bound,
            progress.Gap,
            progress.Nodes,
            Math.Round(progress.Elapsed.TotalSeconds, 3),
            revision,
            submission.Spec.Measure(),
            end?.Reason == EndReason.Failed ? end.Detail : null,
            state.Obstacle
        );
    }
}
