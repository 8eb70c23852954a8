using System.Diagnostics;
using BrokerCutting.Peers;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// Files the results of jobs that have ended. Each stream costs the broker open files, so results share a few shelves,
/// and the indexes say where each one is. Learning that place is dear, so results that end together are filed together.
/// </summary>
internal sealed class Filing(Broker broker)
{
    /// <summary>The least time between two batches.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(400);

    private readonly Gate filing = new(1);
    private readonly List<Record> waiting = [];
    private long filedAt;

    /// <summary>Whichever call's turn it is files all that wait for the same shelf.</summary>
    /// <exception cref="InvalidJobException">The result is too large for a message.</exception>
    public async Task FileAsync(JobState result, TimeSpan keep, CancellationToken cancellation)
    {
        var record = new Record(result, keep);
        lock (waiting)
        {
            waiting.Add(record);
        }

        try
        {
            await ShelveInTurnAsync(record, cancellation);
        }
        finally
        {
            lock (waiting)
            {
                waiting.Remove(record);
            }
        }

        var filed = new Filed(
            record.Job,
            JobSummary.Of(result),
            record.Shelf,
            record.Offset!.Value,
            DateTimeOffset.UtcNow + keep
        );
        await using var publisher = new Publisher(broker);
        await publisher.PublishAsync(filed, new Route("", Topology.IndexOf(record.Shelf)), cancellation);
        await publisher.PublishAsync(filed, cancellation);
    }

    private async Task ShelveInTurnAsync(Record record, CancellationToken cancellation)
    {
        using var alone = await filing.EnterAsync(cancellation);
        if (record.Offset is null)
        {
            var rest = Pause - Stopwatch.GetElapsedTime(filedAt);
            await Task.Delay(rest > TimeSpan.Zero ? rest : TimeSpan.Zero, cancellation);
            await broker.PersistAsync(token => ShelveAsync(record.Shelf, token), cancellation);
            filedAt = Stopwatch.GetTimestamp();
        }
    }

    /// <summary>A confirmation does not say where a message has landed, so this listens for its own.</summary>
    private async ValueTask<bool> ShelveAsync(string shelf, CancellationToken cancellation)
    {
        List<Record> batch;
        lock (waiting)
        {
            batch = waiting.FindAll(record => record.Shelf == shelf && record.Offset is null);
        }

        await using var subscription = await Subscription.OpenAsync(
            broker,
            channel => Topology.DeclareShelfAsync(channel, shelf, cancellation),
            start: "next",
            prefetch: 8,
            cancellation
        );
        await Task.WhenAll(
            batch.Select(record =>
                subscription
                    .Channel.BasicPublishAsync(
                        "",
                        shelf,
                        mandatory: false,
                        record.Properties,
                        record.Body,
                        cancellation
                    )
                    .AsTask()
            )
        );
        while (batch.Exists(record => record.Offset is null))
        {
            var parcel = await subscription.NextAsync(cancellation)
                ?? throw new BrokerException("The connection was lost while a result was being filed.");
            batch.Find(record => record.Job == parcel.Subject && record.Offset is null)?.Offset = parcel.Offset;
        }

        return true;
    }

    private sealed class Record(JobState result, TimeSpan keep)
    {
        public string Job { get; } = result.Submission.Job;

        public string Shelf { get; } = Topology.ShelfFor(keep);

        public BasicProperties Properties { get; } = Publisher.PropertiesOf(result);

        public byte[] Body { get; } = Wire.Encode(result);

        public long? Offset { get; set; }
    }
}
