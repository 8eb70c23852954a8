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

    /// <summary>Set if this release cannot read the job. It then has only an id, a name and a state.</summary>
    [JsonIgnore]
    public Unreadable? Unreadable { get; private init; }

    /// <summary>Why not every peer will take the job, or why its plan cannot be given here. Otherwise null.</summary>
    [JsonIgnore]
    public string? Obstacle =>
        Unreadable is not null ? $"It needs a later release, since this one {Unreadable.Cause}."
        : !IsStarted && End is null && Submission.Rules is [_, ..] rules
            ? $"It waits for a free peer that knows {string.Join(" and ", rules.Select(rule => rule.Name))}."
        : null;

    public static JobState Of(Unreadable job) =>
        new(
            new Submission(job.Job, new Job([], []) { Name = job.Name }, new SolveOptions()),
            new StoredPlan([]),
            new SolveProgress(0, 0, PlanStatus.Incomplete, 0, TimeSpan.Zero),
            IsStarted: false,
            End: null
        )
        {
            Unreadable = job,
        };

    /// <summary>The plan with its coordinates, verified once more with its bound.</summary>
    /// <exception cref="InvalidJobException">This release cannot read the job.</exception>
    public Plan ToPlan()
    {
        if (Unreadable is not null)
        {
            throw new InvalidJobException($"Job {Submission.Job} is {State}. {Obstacle}");
        }
        var job = Submission.Spec;
        var layouts = new Placer(job).Place(Best);
        var plan = new Plan(job.Goal, Progress.Status, Progress.Total, Progress.Bound, layouts)
        {
            IsFullest = Progress.IsFullest,
        };
        return Verifier.FindFault(job, plan) is { } fault
            ? throw new InvalidOperationException($"The plan is unsound: {fault}.")
            : plan;
    }
}
