using BrokerCutting.Peers;
using BrokerCutting.RabbitMq.Version1;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// Moves what version 1 left in a broker to today's queues. Logs and backups stay where they are, and are migrated as
/// they are read. Every step can be done twice, so whoever connects next finishes a takeover that was cut short.
/// </summary>
internal sealed class Takeover(Broker broker, IChannel channel, CancellationToken cancellation)
{
    /// <summary>An exclusive queue, which only one connection at a time can have.</summary>
    private const string Lock = "brokercut.takeover";

    private readonly JobStore store = new(broker);

    public static async Task RunAsync(Broker broker, CancellationToken cancellation)
    {
        while (await Publisher.ExistsAsync(broker, Legacy.Jobs, cancellation))
        {
            if (await broker.InspectAsync(Legacy.Work, cancellation) is { ConsumerCount: > 0 })
            {
                broker.Log.OldPeersRun();
                return;
            }

            try
            {
                await using var channel = await broker.OpenChannelAsync(cancellation);
                await channel.QueueDeclareAsync(
                    Lock,
                    durable: false,
                    exclusive: true,
                    autoDelete: false,
                    cancellationToken: cancellation
                );
                await new Takeover(broker, channel, cancellation).MoveAsync();
                await channel.QueueDeleteAsync(Lock, cancellationToken: cancellation);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                broker.Log.Waiting(broker.Address, error.Message);
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
    }

    private async Task MoveAsync()
    {
        var jobs = await FindJobsAsync();
        await Publisher.SendAsync(
            broker,
            jobs.SelectMany(job => (Message[])[new Submitted(job.Key), new Watch(job.Key, job.Value)]),
            cancellation
        );
        var units = await MoveUnitsAsync();

        // The stream of jobs goes last, since it is the sign that something is left.
        foreach (var queue in (string[])[Legacy.Work, Legacy.Retention, Legacy.Expired])
        {
            await channel.QueueDeleteAsync(queue, cancellationToken: cancellation);
        }

        foreach (var exchange in (string[])[Legacy.Transfers, Legacy.Work, Legacy.Expired])
        {
            await channel.ExchangeDeleteAsync(exchange, cancellationToken: cancellation);
        }

        await channel.QueueDeleteAsync(Legacy.Jobs, cancellationToken: cancellation);
        broker.Log.TookOver(jobs.Count, units);
    }

    /// <summary>
    /// The jobs, oldest first, with how long to keep each result. One whose submitter died has only a reminder.
    /// </summary>
    private async Task<OrderedDictionary<string, TimeSpan>> FindJobsAsync()
    {
        var jobs = new OrderedDictionary<string, TimeSpan>();
        var listings = await store
            .Streams.ReadAsync(new Reading(Legacy.Jobs), cancellation)
            .OfType<Listing>()
            .ToListAsync(cancellation);
        listings.ForEach(listing => jobs.TryAdd(listing.Job, Watch.LongestKeep));
        foreach (var queue in (string[])[Legacy.Retention, Legacy.Expired])
        {
            await foreach (var (message, _) in TakeAllAsync(queue))
            {
                if (message is Reminder reminder)
                {
                    jobs[reminder.Job] = reminder.Keep;
                }
            }
        }

        foreach (var listing in listings.Where(listing => listing.Deleted))
        {
            jobs.Remove(listing.Job);
        }

        return jobs;
    }

    /// <summary>
    /// Version 1's peers learnt a job's best plan and age from its log. Today a unit brings them along.
    /// </summary>
    private async Task<int> MoveUnitsAsync()
    {
        var moved = 0;
        var states = new Dictionary<string, JobState?>();
        await using var publisher = new Publisher(broker);
        await foreach (var (message, tag) in TakeAllAsync(Legacy.Work))
        {
            if (message is Unit unit)
            {
                if (!states.TryGetValue(unit.Job, out var state))
                {
                    state = await store.ReadAsync(unit.Job, cancellation);
                    states.Add(unit.Job, state);
                }

                if (state is { End: null })
                {
                    await publisher.PublishAsync(
                        unit.Again() with
                        {
                            Best = state.Best,
                            Elapsed = state.Progress.Elapsed,
                        },
                        cancellation
                    );
                    moved++;
                }
            }

            await channel.BasicAckAsync(tag, multiple: false, cancellation);
        }

        return moved;
    }

    /// <summary>A queue's messages, unacknowledged. One that cannot be read is null.</summary>
    private async IAsyncEnumerable<(Message? Message, ulong Tag)> TakeAllAsync(string queue)
    {
        var exists = await broker.InspectAsync(queue, cancellation) is not null;
        while (exists && await channel.BasicGetAsync(queue, autoAck: false, cancellation) is { } got)
        {
            yield return (
                store.Streams.Decode(queue, new Parcel(got.DeliveryTag, 0, null, null, got.Body.ToArray()), job: null),
                got.DeliveryTag
            );
        }
    }
}
