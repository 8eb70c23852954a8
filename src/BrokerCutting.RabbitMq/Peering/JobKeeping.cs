using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// Runs a <see cref="Keeper"/> for each watch that a peer takes. The watch stays unacknowledged meanwhile, so the
/// broker gives it to another peer if this one dies. At the job's end, its result is filed and its log deleted.
/// </summary>
internal sealed class JobKeeping(string peer, PeerHost host, Action<PeerEvent>? observe)
{
    /// <summary>Keeps a job that no peer has the memory to keep from troubling them all the time.</summary>
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(30);

    /// <summary>A watch is sent just before its job's log is made.</summary>
    private static readonly TimeSpan LogWait = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan LogPoll = TimeSpan.FromMilliseconds(100);
    private readonly Broker broker = host.Broker;
    private readonly Streams streams = new(host.Broker, (source, cause) =>
        observe?.Invoke(new MessageRejected(peer, source, cause))
    );

    public async Task KeepAsync(Watch watch, CancellationToken cancellation)
    {
        if (!await AwaitLogAsync(watch.Job, cancellation))
        {
            return;
        }

        try
        {
            if (await KeepForShiftAsync(watch, cancellation) is { } keeper)
            {
                await Publisher.SendAsync(broker, keeper.Announcement is { } over ? [over] : [], cancellation);
                await FileAsync(keeper.Ledger.Snapshot(), watch, cancellation);
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            observe?.Invoke(new KeepingFailed(peer, watch.Job, error));
            await Task.Delay(PauseAfterFailure, cancellation);
            await Publisher.SendAsync(broker, [watch], cancellation);
        }
    }

    /// <summary>
    /// Returns the keeper if the job has ended. Otherwise its watch has been passed on, or its log is gone.
    /// </summary>
    private async Task<Keeper?> KeepForShiftAsync(Watch watch, CancellationToken cancellation)
    {
        using var shift = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        shift.CancelAfter(Keeper.Shift);
        var log = streams.FollowAsync(new Reading(Topology.LogOf(watch.Job)), shift.Token).EntriesOf(watch.Job);
        await using var entries = log.GetAsyncEnumerator(shift.Token);
        Entry? first = null;
        try
        {
            first = await entries.MoveNextAsync() ? entries.Current : null;
            if (first is Submission job)
            {
                var keeper = new Keeper(new Ledger(job), TimeProvider.System);
                return await FollowAsync(keeper, watch, entries, shift.Token) ? keeper : null;
            }

            if (first is Unreadable)
            {
                await Publisher.SendAsync(broker, [watch with { Edition = Need.NextEdition }], cancellation);
            }
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // A log that is still empty was left by a submitter that died.
            await (
                first is null
                    ? DeleteLogAsync(watch.Job, cancellation)
                    : Publisher.SendAsync(broker, [watch], cancellation)
            );
        }

        return null;
    }

    private async Task<bool> AwaitLogAsync(string job, CancellationToken cancellation)
    {
        for (var pause = LogPoll; pause < LogWait; pause *= 2)
        {
            await Task.Delay(pause, cancellation);
            if (await Publisher.ExistsAsync(broker, Topology.LogOf(job), cancellation))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns true at the job's end, and false if its log is gone.</summary>
    private async Task<bool> FollowAsync(
        Keeper keeper,
        Watch watch,
        IAsyncEnumerator<Entry> entries,
        CancellationToken shift
    )
    {
        using var done = CancellationTokenSource.CreateLinkedTokenSource(shift);
        var looking = host.Breakdown.Guard(() => LookAsync(keeper, watch, done.Token), done.Token);
        try
        {
            while (keeper.Ledger.End is null && await entries.MoveNextAsync())
            {
                lock (keeper)
                {
                    if (keeper.Apply(entries.Current) is { } fault)
                    {
                        observe?.Invoke(new MessageRejected(peer, $"job {entries.Current.Job}", fault));
                    }
                }
            }

            return keeper.Ledger.End is not null;
        }
        finally
        {
            await done.CancelAsync();
            await looking;
        }
    }

    private async Task LookAsync(Keeper keeper, Watch watch, CancellationToken cancellation)
    {
        var edition = keeper.Ledger.Submission.Root.Edition;
        while (true)
        {
            await Task.Delay(Keeper.Interval, cancellation);
            var backlog = MissesUnits(keeper) ? await host.Backlogs.CountAsync(edition, cancellation) : 0;
            List<Message> due;
            lock (keeper)
            {
                due = keeper.Look(backlog);
                observe?.Invoke(new JobKept(peer, keeper.Ledger.Snapshot(), watch.SubmittedAt));
            }

            await Publisher.SendAsync(broker, due, cancellation);
            foreach (var unit in due.OfType<Unit>())
            {
                observe?.Invoke(new UnitReplaced(peer, unit));
            }
        }
    }

    private static bool MissesUnits(Keeper keeper)
    {
        lock (keeper)
        {
            return keeper.MissesUnits;
        }
    }

    private async Task FileAsync(JobState result, Watch watch, CancellationToken cancellation)
    {
        var job = result.Submission.Job;
        observe?.Invoke(new JobKept(peer, result, watch.SubmittedAt));
        try
        {
            await host.Filing.FileAsync(result, watch.Keep, cancellation);
        }
        catch (InvalidJobException error)
        {
            // Too large for one message. Its log stays, and still gives the result.
            observe?.Invoke(new MessageRejected(peer, $"job {job}", error.Message));
            return;
        }

        await DeleteLogAsync(job, cancellation);
    }

    private async Task DeleteLogAsync(string job, CancellationToken cancellation) =>
        await broker.OnChannelAsync(
            (channel, token) =>
                channel.QueueDeleteAsync(
                    Topology.LogOf(job),
                    ifUnused: false,
                    ifEmpty: false,
                    cancellationToken: token
                ),
            cancellation
        );
}
