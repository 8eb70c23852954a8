using System.Text.Json.Serialization;

namespace BrokerCutting.Peers;

/// <summary>
/// Where a job stands, in the job's own terms. For a job that has ended, this is its whole record, and reading it
/// needs no knowledge of how jobs are scaled.
/// </summary>
/// <param name="Submission">The job.</param>
/// <param name="Best">The best plan.</param>
/// <param name="Progress">Its total, the bound, and the effort so far.</param>
/// <param name="IsStarted">Whether a peer has taken the job.</param>
/// <param name="End">Why it ended, or null while it runs.</param>
internal sealed record JobState(
    Submission Submission,
    StoredPlan Best,
    SolveProgress Progress,
    bool IsStarted,
    End? End
) : Message
{
    /// <summary>The word that lists and summaries use.</summary>
    [JsonIgnore]
    public string State => End?.Reason.Name() ?? (IsStarted ? "running" : "waiting");

    /// <summary>The plan with its coordinates, verified once more with its bound.</summary>
    public Plan ToPlan()
    {
        var job = Submission.Spec;
        var layouts = Array.ConvertAll(Best.Layouts, new Placer(job).Place);
        var plan = new Plan(job.Goal, Progress.Status, Progress.Total, Progress.Bound, layouts)
        {
            IsFullest = Progress.IsFullest,
        };
        return Verifier.FindFault(job, plan) is { } fault
            ? throw new InvalidOperationException($"The plan is unsound: {fault}.")
            : plan;
    }
}
