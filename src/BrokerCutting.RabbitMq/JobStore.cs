using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>The jobs that the broker holds, for any client or peer. There is no other record of them.</summary>
internal sealed class JobStore(Broker broker)
{
    public static readonly TimeSpan UsualKeep = TimeSpan.FromDays(1);
    public static readonly TimeSpan LongestKeep = TimeSpan.FromDays(30);

    public Streams Streams { get; } = new(broker, broker.Log.SetAside);

    /// <param name="submission">The job.</param>
    /// <param name="keep">Its result is kept this long at the least, and about twice as long at the most.</param>
    /// <param name="cancellation">Gives up.</param>
    public async Task SubmitAsync(Submission submission, TimeSpan keep, CancellationToken cancellation)
    {
        InvalidJobException.Require(
            keep.TotalSeconds >= 1 && keep <= LongestKeep,
            "A result can be kept from 1 second to 30 days."
        );

        // Too large a job must fail before it leaves a log behind.
        _ = Wire.Encode(submission);
        await SendAsync(cancellation, new Reminder(submission.Job, keep, keep, Ended: false));
        await broker.OnChannelAsync(
            (channel, token) => Topology.DeclareLogAsync(channel, submission.Job, token),
            cancellation
        );
        await SendAsync(cancellation, submission, submission.Root, new JobListed(submission.Job, Deleted: false));
    }

    public Task CancelAsync(string job, CancellationToken cancellation) =>
        SendAsync(cancellation, new End(job, EndReason.Cancelled));

    /// <summary>The ids of the jobs that are kept, oldest first.</summary>
    public async Task<List<string>> ListAsync(CancellationToken cancellation)
    {
        var listings = await Streams
            .ReadAsync(Topology.Jobs, null, cancellation)
            .OfType<JobListed>()
            .ToListAsync(cancellation);
        return
        [
            .. listings
                .Select(listing => listing.Job)
                .Except(listings.Where(listing => listing.Deleted).Select(listing => listing.Job)),
        ];
    }

    /// <summary>The job as it stands, or null if the broker has no such job that can be read.</summary>
    public Task<Ledger?> ReadAsync(string job, CancellationToken cancellation) =>
        ReplayAsync(job, Streams.ReadAsync(Topology.LogOf(job), null, cancellation), _ => { });

    /// <summary>Shows the job's ledger after each entry, and returns it at the job's end.</summary>
    public Task<Ledger?> WatchAsync(string job, Action<Ledger> watch, CancellationToken cancellation) =>
        ReplayAsync(job, Streams.FollowAsync(Topology.LogOf(job), null, cancellation), watch);

    /// <summary>Deletes a job that has been over for a whole wait, and otherwise waits again.</summary>
    public async Task ExpireAsync(Reminder reminder, CancellationToken cancellation)
    {
        if (reminder.Left > reminder.Leg)
        {
            await SendAsync(cancellation, reminder with { Left = reminder.Left - reminder.Leg });
            return;
        }

        var ledger = await ReadAsync(reminder.Job, cancellation);
        if (ledger is { End: null } || !reminder.Ended)
        {
            // A submitter that died halfway has left a job without its root. A second root does no harm.
            Message[] root = ledger is { End: null, IsStarted: false } ? [ledger.Submission.Root] : [];
            await SendAsync(
                cancellation,
                [.. root, reminder with { Left = reminder.Keep, Ended = ledger is not { End: null } }]
            );
            return;
        }

        await broker.OnChannelAsync(
            (channel, token) =>
                channel.QueueDeleteAsync(
                    Topology.LogOf(reminder.Job),
                    ifUnused: false,
                    ifEmpty: false,
                    cancellationToken: token
                ),
            cancellation
        );
        await SendAsync(cancellation, new JobListed(reminder.Job, Deleted: true));
        broker.Log.Deleted(reminder.Job);
    }

    /// <summary>Holds the ledger's lock while it changes, so that other threads can take it to read.</summary>
    private static async Task<Ledger?> ReplayAsync(string job, IAsyncEnumerable<Message> log, Action<Ledger> watch)
    {
        if (!Ids.IsJob(job))
        {
            return null;
        }

        Ledger? ledger = null;
        await foreach (var entry in log.OfType<Entry>())
        {
            try
            {
                ledger ??= entry is Submission submission ? new Ledger(submission, TimeProvider.System) : null;
            }
            catch (InvalidJobException)
            {
                return null;
            }

            if (ledger is null)
            {
                return null;
            }

            lock (ledger)
            {
                ledger.Apply(entry);
                watch(ledger);
            }

            if (ledger.End is not null)
            {
                break;
            }
        }

        return ledger;
    }

    private async Task SendAsync(CancellationToken cancellation, params Message[] messages)
    {
        await using var publisher = new Publisher(broker);
        foreach (var message in messages)
        {
            await publisher.PublishAsync(message, cancellation);
        }
    }
}
