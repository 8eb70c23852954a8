using BrokerCutting.Formats;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Cli;

/// <summary>Follows a job on the fleet to its end, with live progress and a count of the peers.</summary>
internal static class FleetWatch
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan CancelPatience = TimeSpan.FromSeconds(3);

    public static InvalidJobException NoSuchJob(string job) =>
        new($"The broker has no job {Words.Quote(job)}. Its result may have expired; see 'brokercut jobs list'.");

    /// <param name="store">The broker's jobs.</param>
    /// <param name="job">The job's id.</param>
    /// <param name="interrupt">Cancels the job. Its best plan is still returned.</param>
    public static async Task<JobState> RunAsync(JobStore store, string job, CancellationToken interrupt)
    {
        using var progress = new ProgressLine();
        using var done = new CancellationTokenSource();
        var roster = new Roster(TimeProvider.System);
        JobState? seen = null;
        var watching = store.WatchAsync(job, state => seen = state, done.Token);
        var listening = ListenAsync(store, roster, done.Token);
        var probing = store.ProbeAsync(done.Token);
        try
        {
            var waited = TimeSpan.Zero;
            while (
                await Task.WhenAny(watching, Task.Delay(Tick, interrupt)) != watching
                && !interrupt.IsCancellationRequested
            )
            {
                waited += Tick;

                // Until every peer has had time for a heartbeat, none seen does not mean none there.
                var peers = roster.Present().Count;
                var isCounted = peers > 0 || waited > 1.2 * Roster.Heartbeat;
                if (seen is { } state)
                {
                    progress.Show(() => state, isCounted ? peers : null, store.Broker.Blocked);
                }
            }

            if (!watching.IsCompleted)
            {
                done.CancelAfter(CancelPatience);
                await store.CancelAsync(job, done.Token);
            }

            return await watching ?? throw NoSuchJob(job);
        }
        catch (OperationCanceledException) when (seen is not null)
        {
            Terminal.Warn($"the broker is away, so job {job} may go on; this is its best plan so far");
            return seen;
        }
        finally
        {
            await done.CancelAsync();
            await Task.WhenAll(listening, watching, probing)
                .WaitAsync(CancelPatience, CancellationToken.None)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task ListenAsync(JobStore store, Roster roster, CancellationToken cancellation)
    {
        await foreach (var status in store.Streams.ListenAsync(cancellation))
        {
            roster.Note(status);
        }
    }
}
