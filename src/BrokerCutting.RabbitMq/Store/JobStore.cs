using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// The jobs that the broker holds, for any client: a log for each that runs, and a record for each that has ended.
/// </summary>
internal sealed class JobStore
{
    /// <summary>A list reads so many running jobs' logs at once.</summary>
    private const int LogsAtOnce = 8;

    private const int MostBytesInRoot = 32 << 10;

    /// <summary>More submissions at once would only open more channels, and lose their order.</summary>
    private readonly Gate submitting = new(4);

    private readonly JobIndex index;

    public JobStore(Broker broker)
    {
        Broker = broker;
        Streams = new Streams(broker, broker.Log.SetAside);
        index = new JobIndex(broker, Streams);
    }

    public Broker Broker { get; }

    public Streams Streams { get; }

    /// <param name="submission">The job.</param>
    /// <param name="keep">How long its result is kept.</param>
    /// <param name="cancellation">Gives up.</param>
    public async Task SubmitAsync(Submission submission, TimeSpan keep, CancellationToken cancellation)
    {
        InvalidJobException.Require(
            keep.TotalSeconds >= 1 && keep <= Watch.LongestKeep,
            "A result can be kept from 1 second to 30 days."
        );

        // Too large a job must fail before it leaves a log behind.
        var isSmall = Wire.Encode(submission).Length <= MostBytesInRoot;
        var root = submission.Root with { Submission = isSmall ? submission : null };

        using var place = await submitting.EnterAsync(cancellation);

        // The watch goes first, so that its keeper finishes or clears away whatever a submitter that dies has left.
        var watch = new Watch(submission.Job, keep)
        {
            Edition = Need.EditionOf(submission.Needs),
            SubmittedAt = DateTimeOffset.UtcNow,
        };
        await Publisher.SendAsync(Broker, [watch], cancellation);
        await Broker.OnChannelAsync(
            (channel, token) => Topology.DeclareLogAsync(channel, submission.Job, token),
            cancellation
        );
        await Publisher.SendAsync(Broker, [submission, root, new Submitted(submission.Job)], cancellation);
    }

    /// <summary>The peers are told directly, since the job may have no keeper yet.</summary>
    public Task CancelAsync(string job, CancellationToken cancellation) =>
        Publisher.SendAsync(
            Broker,
            [new End(job, EndReason.Cancelled), new JobOver(job, EndReason.Cancelled)],
            cancellation
        );

    /// <summary>The ids of the jobs that are kept, oldest first.</summary>
    public async Task<List<string>> ListIdsAsync(CancellationToken cancellation) =>
        (await index.ListAsync(cancellation)).ConvertAll(job => job.Key);

    /// <summary>The jobs that are kept, oldest first.</summary>
    public async Task<List<JobSummary>> ListAsync(CancellationToken cancellation)
    {
        var jobs = await index.ListAsync(cancellation);
        var summaries = jobs.ConvertAll(job => job.Value?.Summary);
        var running = Enumerable.Range(0, jobs.Count).Where(place => jobs[place].Value is null);
        var options = new ParallelOptions { MaxDegreeOfParallelism = LogsAtOnce, CancellationToken = cancellation };
        await Parallel.ForEachAsync(running, options, async (place, token) =>
            summaries[place] = await ReadAsync(jobs[place].Key, token) is { } state ? JobSummary.Of(state) : null
        );
        return [.. summaries.OfType<JobSummary>()];
    }

    /// <summary>The job as it stands, or null if the broker has no such job.</summary>
    public Task<JobState?> ReadAsync(string job, CancellationToken cancellation) =>
        ReplayAsync(job, Streams.ReadAsync(new Reading(Topology.LogOf(job)), cancellation), watch: null, cancellation);

    /// <summary>Shows the job after each entry of its log, and returns it at its end.</summary>
    public Task<JobState?> WatchAsync(string job, Action<JobState> watch, CancellationToken cancellation) =>
        ReplayAsync(job, Streams.FollowAsync(new Reading(Topology.LogOf(job)), cancellation), watch, cancellation);

    /// <summary>
    /// Publishes into the void until it is cancelled, since the broker tells only publishers of an alarm.
    /// </summary>
    public async Task ProbeAsync(CancellationToken cancellation)
    {
        await using var publisher = new Publisher(Broker);
        while (true)
        {
            await Task.Delay(Roster.Heartbeat, cancellation);
            await publisher.PublishAsync(
                new Marker(Ids.New()),
                new Route("", Topology.Nowhere, IsVital: false),
                cancellation
            );
        }
    }

    /// <summary>
    /// Gives the job's state after each entry. Of an unreadable job, only its start and its end can be told.
    /// </summary>
    private static Func<Entry, JobState> Follow(Entry first)
    {
        if (first is Unreadable unreadable)
        {
            var state = JobState.Of(unreadable);
            return entry => state = state with { IsStarted = state.IsStarted || entry is Claim, End = entry as End };
        }

        var ledger = new Ledger((Submission)first);
        return entry =>
        {
            ledger.Apply(entry);
            return ledger.Snapshot();
        };
    }

    private async Task<JobState?> ReplayAsync(
        string job,
        IAsyncEnumerable<Message> log,
        Action<JobState>? watch,
        CancellationToken cancellation
    )
    {
        if (!Ids.IsJob(job))
        {
            return null;
        }

        Func<Entry, JobState>? follow = null;
        JobState? state = null;
        await foreach (var entry in log.EntriesOf(job))
        {
            follow ??= Follow(entry);
            state = follow(entry);
            watch?.Invoke(state);
            if (state.End is not null)
            {
                return state;
            }
        }

        if (state is not null && await Publisher.ExistsAsync(Broker, Topology.LogOf(job), cancellation))
        {
            return state;
        }

        // The log is deleted once the result is filed, perhaps while it was being read.
        var result = await FindResultAsync(job, cancellation);
        if (result is not null)
        {
            watch?.Invoke(result);
        }

        return result;
    }

    private async Task<JobState?> FindResultAsync(string job, CancellationToken cancellation)
    {
        if (await index.FindAsync(job, cancellation) is not { } filed)
        {
            return null;
        }

        return await Streams.ReadOneAsync(filed.Shelf, filed.Offset, cancellation) switch
        {
            JobState result when result.Submission.Job == job => result,
            Unreadable unreadable => JobState.Of(unreadable with { Job = job }) with
            {
                Progress = filed.Summary.Progress,
                End = new End(job, Array.Find(Enum.GetValues<EndReason>(), end => end.Name() == filed.Summary.State)),
            },
            _ => null,
        };
    }
}
