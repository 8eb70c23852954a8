using BrokerCutting.Peers;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A connection to a fleet's broker, to submit jobs and look after them. It is safe for several threads, and reconnects
/// by itself. Cancelling a call only stops waiting: the job goes on.
/// </summary>
public sealed class FleetClient : IAsyncDisposable
{
    private FleetClient(Broker broker) => Store = new JobStore(broker);

    internal JobStore Store { get; }

    /// <summary>Connects to a broker that is up.</summary>
    /// <param name="url">An AMQP URL, or a cluster's with commas between them.</param>
    /// <param name="log">Hears of lost connections and alarms.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The client.</returns>
    /// <exception cref="InvalidJobException">The URL is wrong.</exception>
    /// <exception cref="BrokerException">The broker cannot be reached, or refuses the login.</exception>
    public static async Task<FleetClient> ConnectAsync(
        string url,
        ILogger? log = null,
        CancellationToken cancellation = default
    )
    {
        var address = new BrokerAddress(url);
        var broker = await Run(() =>
                Broker.ConnectAsync(address, log ?? NullLogger.Instance, patient: false, cancellation)
            )
            .ConfigureAwait(false);
        try
        {
            await Task.Run(() => Takeover.RunAsync(broker, cancellation), cancellation).ConfigureAwait(false);
            return new FleetClient(broker);
        }
        catch
        {
            await broker.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Hands a job to the fleet, where it waits until a peer is free.</summary>
    /// <param name="job">What to cut.</param>
    /// <param name="options">How to search; null for the defaults.</param>
    /// <param name="keep">How long the result is kept: from a second to 30 days. The default is a day.</param>
    /// <param name="cancellation">Gives up. The job may have been submitted all the same.</param>
    /// <returns>The job's id.</returns>
    /// <exception cref="InvalidJobException">The job or an option is wrong or beyond the limits.</exception>
    public Task<string> SubmitAsync(
        Job job,
        SolveOptions? options = null,
        TimeSpan? keep = null,
        CancellationToken cancellation = default
    ) =>
        Run(async () =>
        {
            var submission = Submission.Of(job, options ?? new());
            await Store.SubmitAsync(submission, keep ?? Watch.UsualKeep, cancellation);
            return submission.Job;
        });

    /// <summary>Waits for a job's end.</summary>
    /// <param name="id">The job's id.</param>
    /// <param name="progress">Told of each report from a peer.</param>
    /// <param name="cancellation">Stops waiting.</param>
    /// <returns>The job with its best plan.</returns>
    /// <exception cref="KeyNotFoundException">The broker has no such job, or no longer keeps it.</exception>
    public Task<FleetJob> WatchAsync(
        string id,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellation = default
    ) =>
        Run(async () =>
        {
            var end = await Store.WatchAsync(id, state => Report(Readable(state)), cancellation);
            return FleetJob.Of(end ?? throw NoSuchJob(id));

            void Report(JobState state) => progress?.Report(state.Progress);
        });

    /// <summary>Gets a job as it stands, with its best plan so far.</summary>
    /// <param name="id">The job's id.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The job, or null if the broker keeps no such job that this release can read.</returns>
    public Task<FleetJob?> FetchAsync(string id, CancellationToken cancellation = default) =>
        Run(async () =>
            await Store.ReadAsync(id, cancellation) is { Unreadable: null } state ? FleetJob.Of(state) : null
        );

    /// <summary>Ends a job. Its best plan is kept. A job that has ended stays as it is.</summary>
    /// <param name="id">The job's id.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The job as it has ended.</returns>
    /// <exception cref="KeyNotFoundException">The broker has no such job, or no longer keeps it.</exception>
    public Task<FleetJob> CancelAsync(string id, CancellationToken cancellation = default) =>
        Run(async () =>
        {
            _ = await Store.ReadAsync(id, cancellation) ?? throw NoSuchJob(id);
            await Store.CancelAsync(id, cancellation);
            return await WatchAsync(id, progress: null, cancellation);
        });

    /// <summary>Closes the connection. Jobs go on.</summary>
    /// <returns>A task that ends when it is closed.</returns>
    public ValueTask DisposeAsync() => Store.Broker.DisposeAsync();

    private static KeyNotFoundException NoSuchJob(string id) =>
        new($"The broker has no job '{id}'. Its result may have expired.");

    private static JobState Readable(JobState job) =>
        job.Unreadable is null
            ? job
            : throw new KeyNotFoundException($"Job {job.Submission.Job} cannot be read. {job.Obstacle}");

    /// <summary>Keeps the work off the caller's thread, which may be a window's.</summary>
    private static Task<T> Run<T>(Func<Task<T>> work) => Task.Run(work);
}
