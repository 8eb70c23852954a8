using System.Collections.Concurrent;
using BrokerCutting.Peers;

namespace BrokerCutting.Web.Jobs;

/// <summary>Runs each job on threads of its own. No search outlasts the process.</summary>
internal sealed class LocalRunner(FleetBoard fleet, Action<PeerEvent>? observe) : IRunner
{
    private readonly ConcurrentDictionary<
        string,
        (Submission Submission, CancellationTokenSource Cancellation)
    > running = [];

    public Task RunAsync(JobBoard board, int most, Action started, CancellationToken stop)
    {
        started();
        return Task.Delay(Timeout.Infinite, stop);
    }

    public Task SubmitAsync(Submission submission, CancellationToken stop) =>
        Task.FromResult(running.TryAdd(submission.Job, (submission, new CancellationTokenSource())));

    public async Task<JobState?> WatchAsync(string job, Action<JobState> watch, CancellationToken stop)
    {
        var (submission, cancellation) = running[job];
        using var stopping = stop.Register(cancellation.Cancel);
        var settings = new PeerSettings
        {
            Observe = observe + (happening => fleet.Note((happening as StatusSent)?.Status)),
        };
        try
        {
            return await Task.Factory.StartNew(
                () =>
                    LocalFleet
                        .Run(submission, settings, ledger => watch(ledger.Snapshot()), cancellation.Token)
                        .Snapshot(),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        finally
        {
            running.TryRemove(job, out _);
        }
    }

    public Task<JobState?> ReadAsync(string job, CancellationToken stop) => Task.FromResult<JobState?>(null);

    public Task CancelAsync(string job, CancellationToken stop) =>
        running.TryGetValue(job, out var run) ? run.Cancellation.CancelAsync() : Task.CompletedTask;
}
