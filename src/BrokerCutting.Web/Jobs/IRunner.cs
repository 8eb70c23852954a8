using BrokerCutting.Peers;

namespace BrokerCutting.Web.Jobs;

/// <summary>Where the server's jobs run.</summary>
internal interface IRunner
{
    /// <summary>
    /// Puts the latest jobs that exist on the board, says that it has started, and keeps the board told of jobs that
    /// others submit. It ends only when it is stopped or has failed.
    /// </summary>
    Task RunAsync(JobBoard board, int most, Action started, CancellationToken stop);

    /// <summary>Returns once the job is taken on for certain.</summary>
    Task SubmitAsync(Submission submission, CancellationToken stop);

    /// <summary>Shows the job's state as it changes, and returns it at the job's end.</summary>
    Task<JobState?> WatchAsync(string job, Action<JobState> watch, CancellationToken stop);

    /// <summary>A job that is not on the board, if there is one.</summary>
    Task<JobState?> ReadAsync(string job, CancellationToken stop);

    Task CancelAsync(string job, CancellationToken stop);
}
