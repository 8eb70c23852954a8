using System.Runtime.CompilerServices;
using System.Text.Json;
using BrokerCutting.Peers;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace BrokerCutting.RabbitMq;

/// <summary>Which of a stream's messages to read.</summary>
/// <param name="Stream">The stream's name.</param>
internal sealed record Reading(string Stream)
{
    /// <summary>The offset to start at.</summary>
    public long From { get; init; }

    /// <summary>Instead of an offset: how far back to start, by the broker's clock.</summary>
    public TimeSpan? Window { get; init; }

    /// <summary>How many messages the broker may send ahead.</summary>
    public ushort Prefetch { get; init; } = 32;
}

/// <summary>
/// Reads streams in order and across reconnections. They are read with the plain client, since MassTransit runs
/// handlers out of order and starts over after a reconnection.
/// </summary>
internal sealed class Streams(Broker broker, Action<string, string> rejected)
{
    /// <summary>The stream's messages, and those to come. It ends only if the stream does not exist.</summary>
    public IAsyncEnumerable<Message> FollowAsync(Reading reading, CancellationToken cancellation) =>
        DecodeAsync(reading, FollowParcelsAsync(reading, cancellation));

    /// <summary>The messages that the stream holds now.</summary>
    public IAsyncEnumerable<Message> ReadAsync(Reading reading, CancellationToken cancellation) =>
        DecodeAsync(reading, ReadParcelsAsync(reading, cancellation));

    /// <summary>The same, undecoded.</summary>
    public async IAsyncEnumerable<Parcel> ReadParcelsAsync(
        Reading reading,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var marker = new Marker(Ids.New());
        if (!await Publisher.MarkAsync(broker, reading.Stream, marker, cancellation))
        {
            yield break;
        }

        var parcels = FollowParcelsAsync(reading, cancellation);
        await foreach (var parcel in parcels.TakeWhile(parcel => parcel.Subject != marker.Id))
        {
            yield return parcel;
        }
    }

    /// <summary>The message at an offset, or null if there is no such stream.</summary>
    public ValueTask<Message?> ReadOneAsync(string stream, long offset, CancellationToken cancellation) =>
        FollowAsync(new Reading(stream) { From = offset, Prefetch = 1 }, cancellation)
            .FirstOrDefaultAsync(cancellation);

    /// <summary>The statuses that peers send from now on.</summary>
    public async IAsyncEnumerable<Status> ListenAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        while (true)
        {
            await using var subscription = await broker.PersistAsync(
                async token => await Subscription.OpenAsync(broker, BindAsync, start: null, prefetch: 64, token),
                cancellation
            );
            while (await subscription.NextAsync(cancellation) is { } parcel)
            {
                if (Decode(Topology.Statuses, parcel, job: null) is Status status)
                {
                    yield return status;
                }
            }
        }

        async Task<string> BindAsync(IChannel channel)
        {
            var name = $"{Topology.Statuses}.{Ids.New()}";
            var classic = new Dictionary<string, object?> { ["x-queue-type"] = "classic" };
            await channel.QueueDeclareAsync(
                name,
                durable: false,
                exclusive: true,
                autoDelete: true,
                classic,
                cancellationToken: cancellation
            );
            await channel.QueueBindAsync(name, Topology.Statuses, "", cancellationToken: cancellation);
            return name;
        }
    }

    public Message? Decode(string source, Parcel parcel, Job? job)
    {
        try
        {
            return Wire.Decode(parcel.Body, job);
        }
        catch (JsonException error)
        {
            rejected(source, error.Message);
            return null;
        }
    }

    private async IAsyncEnumerable<Message> DecodeAsync(Reading reading, IAsyncEnumerable<Parcel> parcels)
    {
        // A log starts with its job, without which the plans of version 1 cannot be read.
        Job? job = null;
        await foreach (var parcel in parcels)
        {
            if (Decode(reading.Stream, parcel, job) is { } message)
            {
                job ??= (message as Submission)?.Spec;
                yield return message;
            }
            else if (job is null && Topology.IsLog(reading.Stream))
            {
                yield return new Unreadable("", "", "cannot read its log");
            }
        }
    }

    private async IAsyncEnumerable<Parcel> FollowParcelsAsync(
        Reading reading,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        object start = reading.Window is { } window ? $"{(long)window.TotalSeconds}s" : reading.From;
        while (await broker.PersistAsync(token => OpenAsync(reading, start, token), cancellation) is { } subscription)
        {
            await using var closing = subscription;
            while (await subscription.NextAsync(cancellation) is { } parcel)
            {
                start = parcel.Offset + 1;
                yield return parcel;
            }
        }
    }

    private async ValueTask<Subscription?> OpenAsync(Reading reading, object start, CancellationToken cancellation)
    {
        try
        {
            return await Subscription.OpenAsync(
                broker,
                _ => Task.FromResult(reading.Stream),
                start,
                reading.Prefetch,
                cancellation
            );
        }
        catch (OperationInterruptedException error) when (Broker.IsMissingQueue(error))
        {
            return null;
        }
    }
}
