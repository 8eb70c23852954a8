using System.Diagnostics;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Jobs;

/// <summary>Runs jobs on the fleet. The broker holds them all, so the server can restart without losing any.</summary>
internal sealed class FleetRunner(JobStore store, FleetBoard fleet) : IRunner
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    public async Task RunAsync(JobBoard board, int most, Action started, CancellationToken stop)
    {
        await store.Broker.OpenAsync(patient: true, stop);
        await Takeover.RunAsync(store.Broker, stop);
        var listedAt = Stopwatch.GetTimestamp();
        var kept = await store.ListIdsAsync(stop);
        foreach (var job in kept.TakeLast(most))
        {
            await board.DiscoverAsync(job);
        }

        var ending = Task.WhenAny(
            FollowJobsAsync(board, [.. kept], Stopwatch.GetElapsedTime(listedAt), stop),
            FollowPeersAsync(stop),
            store.ProbeAsync(stop),
            store.Broker.WatchLoginAsync(stop)
        );
        started();
        await await ending;
    }

    public Task SubmitAsync(Submission submission, CancellationToken stop) =>
        PromptlyAsync(token => store.SubmitAsync(submission, Watch.UsualKeep, token), stop);

    public Task<JobState?> WatchAsync(string job, Action<JobState> watch, CancellationToken stop) =>
        store.WatchAsync(job, watch, stop);

    public async Task<JobState?> ReadAsync(string job, CancellationToken stop)
    {
        JobState? state = null;
        await PromptlyAsync(async token => state = await store.ReadAsync(job, token), stop);
        return state;
    }

    public Task CancelAsync(string job, CancellationToken stop) =>
        PromptlyAsync(token => store.CancelAsync(job, token), stop);

    private async Task PromptlyAsync(Func<CancellationToken, Task> work, CancellationToken stop)
    {
        if (store.Broker.Blocked is { } blocked)
        {
            throw new RefusalException(StatusCodes.Status503ServiceUnavailable, blocked);
        }

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stop);
        patience.CancelAfter(Patience);
        try
        {
            await work(patience.Token);
        }
        catch (OperationCanceledException)
        {
            throw new RefusalException(
                StatusCodes.Status503ServiceUnavailable,
                store.Broker.Blocked ?? "The broker does not answer. Try again shortly."
            );
        }
    }

    /// <summary>The index is followed from just before the jobs were listed.</summary>
    private async Task FollowJobsAsync(JobBoard board, HashSet<string> earlier, TimeSpan since, CancellationToken stop)
    {
        var index = new Reading(Topology.Index) { Window = since + Patience };
        while (true)
        {
            await foreach (var submitted in store.Streams.FollowAsync(index, stop).OfType<Submitted>())
            {
                if (!earlier.Remove(submitted.Job) && board.HasRoom)
                {
                    Task discovery = board.DiscoverAsync(submitted.Job);
                    await discovery.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                }
            }

            // The index is gone until the next connection declares it.
            await Task.Delay(Patience, stop);
        }
    }

    private async Task FollowPeersAsync(CancellationToken stop)
    {
        await foreach (var status in store.Streams.ListenAsync(stop))
        {
            fleet.Note(status);
        }
    }
}
