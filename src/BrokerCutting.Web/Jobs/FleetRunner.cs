using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Jobs;

/// <summary>Runs jobs on the fleet. The broker holds them all, so the server can restart without losing any.</summary>
internal sealed class FleetRunner(JobStore store, FleetBoard fleet) : IRunner
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    public async Task StartAsync(JobBoard board, int most, CancellationToken stop)
    {
        var kept = await store.ListAsync(stop);
        foreach (var job in kept.TakeLast(most))
        {
            await board.DiscoverAsync(job);
        }

        _ = FollowJobsAsync(board, [.. kept], stop);
        _ = FollowPeersAsync(stop);
    }

    public Task SubmitAsync(Submission submission, CancellationToken stop) =>
        PromptlyAsync(token => store.SubmitAsync(submission, JobStore.UsualKeep, token), stop);

    public Task<Ledger?> WatchAsync(string job, Action<Ledger> watch, CancellationToken stop) =>
        store.WatchAsync(job, watch, stop);

    public async Task<Ledger?> ReadAsync(string job, CancellationToken stop)
    {
        Ledger? ledger = null;
        await PromptlyAsync(async token => ledger = await store.ReadAsync(job, token), stop);
        return ledger;
    }

    public Task CancelAsync(string job, CancellationToken stop) =>
        PromptlyAsync(token => store.CancelAsync(job, token), stop);

    private static async Task PromptlyAsync(Func<CancellationToken, Task> work, CancellationToken stop)
    {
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
                "The broker does not answer. Try again shortly."
            );
        }
    }

    /// <summary>The list is followed from its start, past the jobs that were dealt with or gone by then.</summary>
    private async Task FollowJobsAsync(JobBoard board, HashSet<string> earlier, CancellationToken stop)
    {
        await foreach (var listing in store.Streams.FollowAsync(Topology.Jobs, null, stop).OfType<JobListed>())
        {
            if (listing.Deleted)
            {
                board.Forget(listing.Job);
            }
            else if (!earlier.Remove(listing.Job) && earlier.Count == 0)
            {
                await ((Task)board.DiscoverAsync(listing.Job)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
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
