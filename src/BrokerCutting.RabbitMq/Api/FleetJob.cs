using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>A job on a fleet.</summary>
/// <param name="Id">Its id.</param>
/// <param name="State">Whether it runs, or why it ended.</param>
/// <param name="Job">What it cuts.</param>
/// <param name="Plan">Its best plan, which is verified. It has no layouts until a peer has found some.</param>
/// <param name="Error">Why it failed, if it did.</param>
public sealed record FleetJob(string Id, FleetJobState State, Job Job, Plan Plan, string? Error)
{
    internal static FleetJob Of(JobState job)
    {
        var state = job.End?.Reason switch
        {
            null => job.IsStarted ? FleetJobState.Running : FleetJobState.Waiting,
            EndReason.Finished => FleetJobState.Finished,
            EndReason.TimeLimit => FleetJobState.OutOfTime,
            EndReason.Cancelled => FleetJobState.Cancelled,
            _ => FleetJobState.Failed,
        };
        return new FleetJob(
            job.Submission.Job,
            state,
            job.Submission.Spec,
            job.ToPlan(),
            state == FleetJobState.Failed ? job.End?.Detail : null
        );
    }
}

/// <summary>Where a job on a fleet stands.</summary>
public enum FleetJobState
{
    /// <summary>No peer has taken it yet.</summary>
    Waiting,

    /// <summary>It is being searched.</summary>
    Running,

    /// <summary>Its search has run out.</summary>
    Finished,

    /// <summary>It has reached its time limit.</summary>
    OutOfTime,

    /// <summary>A client has ended it.</summary>
    Cancelled,

    /// <summary>Its search could not go on.</summary>
    Failed,
}
