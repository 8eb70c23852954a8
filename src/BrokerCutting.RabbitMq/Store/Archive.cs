using System.Collections.Concurrent;
using BrokerCutting.Peers;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// The results of jobs that have ended. Each stream costs the broker open files, so results share a few, and the index
/// says where each one is.
/// </summary>
internal sealed class Archive(Broker broker, Streams streams)
{
    private static readonly Reading Index = new(Topology.Index) { Prefetch = 1000 };

    /// <summary>What the last reading of the index said, so that fetching many results reads it once.</summary>
    private readonly ConcurrentDictionary<string, Filed> known = [];

    public async Task FileAsync(JobState result, TimeSpan keep, CancellationToken cancellation)
    {
        var body = Wire.Encode(result);
        var (shelf, offset) = await broker.PersistAsync(token => ShelveAsync(result, body, keep, token), cancellation);
        var filed = new Filed(
            result.Submission.Job,
            JobSummary.Of(result),
            shelf,
            offset,
            DateTimeOffset.UtcNow + keep
        );
        await Publisher.SendAsync(broker, [filed], cancellation);
    }

    /// <summary>The jobs that are kept, oldest first, each with its entry if its result is filed.</summary>
    public async Task<List<(string Job, Filed? Filed)>> ListAsync(CancellationToken cancellation)
    {
        var jobs = new OrderedDictionary<string, Filed?>();
        known.Clear();
        await foreach (var entry in streams.ReadAsync(Index, cancellation))
        {
            if (entry is Filed filed)
            {
                jobs[filed.Job] = filed;
                known[filed.Job] = filed;
            }
            else if (entry is Submitted submitted)
            {
                jobs.TryAdd(submitted.Job, null);
            }
        }

        return [.. jobs.Where(job => job.Value is null || IsKept(job.Value)).Select(job => (job.Key, job.Value))];
    }

    /// <summary>Null if the job has not ended, or its result is no longer kept.</summary>
    public async Task<JobState?> FindAsync(string job, CancellationToken cancellation)
    {
        var filed = known.GetValueOrDefault(job)
            ?? await streams
                .ReadAsync(Index with { Subject = job }, cancellation)
                .OfType<Filed>()
                .FirstOrDefaultAsync(cancellation);
        var record =
            filed is not null && IsKept(filed)
                ? await streams.ReadOneAsync(filed.Shelf, filed.Offset, cancellation)
                : null;
        return record switch
        {
            JobState result when result.Submission.Job == job => result,
            Unreadable unreadable => JobState.Of(unreadable with { Job = job }) with
            {
                Progress = filed!.Summary.Progress,
                End = new End(job, Array.Find(Enum.GetValues<EndReason>(), end => end.Name() == filed.Summary.State)),
            },
            _ => null,
        };
    }

    private static bool IsKept(Filed filed) => filed.KeptUntil > DateTimeOffset.UtcNow;

    /// <summary>A confirmation does not say where a message has landed, so this listens for its own.</summary>
    private async ValueTask<(string Shelf, long Offset)> ShelveAsync(
        JobState result,
        byte[] body,
        TimeSpan keep,
        CancellationToken cancellation
    )
    {
        var shelf = "";
        await using var subscription = await Subscription.OpenAsync(
            broker,
            DeclareAsync,
            start: "next",
            prefetch: 8,
            cancellation
        );
        await subscription.Channel.BasicPublishAsync(
            "",
            shelf,
            mandatory: false,
            Publisher.PropertiesOf(result),
            body,
            cancellation
        );
        while (await subscription.NextAsync(cancellation) is { } parcel)
        {
            if (parcel.Subject == result.Submission.Job)
            {
                return (shelf, parcel.Offset);
            }
        }

        throw new BrokerException("The connection was lost while a result was being filed.");

        async Task<string> DeclareAsync(IChannel channel)
        {
            shelf = await Topology.DeclareShelfAsync(channel, keep, cancellation);
            return shelf;
        }
    }
}
