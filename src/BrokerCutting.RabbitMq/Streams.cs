using System.Runtime.CompilerServices;
using System.Text.Json;
using BrokerCutting.Peers;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// Reads streams in order and across reconnections. They are read with the plain client, since MassTransit runs
/// handlers out of order and starts over after a reconnection.
/// </summary>
internal sealed class Streams(Broker broker, Action<string, string> rejected)
{
    /// <summary>The job that the streams read are about. A job's own log says so itself.</summary>
    public Job? Job { get; init; }

    /// <summary>
    /// The stream's messages from the first on, and those to come. It ends only if the stream does not exist.
    /// </summary>
    public async IAsyncEnumerable<Message> FollowAsync(
        string stream,
        Predicate<Parcel>? wanted,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        long offset = 0;
        var job = Job;
        while (await broker.PersistAsync(token => OpenAsync(stream, offset, token), cancellation) is { } subscription)
        {
            await using var closing = subscription;
            while (await subscription.NextAsync(cancellation) is { } parcel)
            {
                offset = parcel.Offset + 1;
                if ((wanted is null || wanted(parcel)) && Decode(stream, parcel, job) is { } message)
                {
                    job ??= (message as Submission)?.Spec;
                    yield return message;
                }
            }
        }
    }

    /// <summary>The messages that the stream holds now; with a subject, only those about it.</summary>
    public async IAsyncEnumerable<Message> ReadAsync(
        string stream,
        string? subject,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var marker = new Marker(Ids.New());
        await using (var publisher = new Publisher(broker))
        {
            await publisher.PublishAsync(marker, new Route("", stream), cancellation);
        }

        await foreach (
            var message in FollowAsync(
                stream,
                parcel => subject is null || parcel.Subject == subject || parcel.Subject == marker.Id,
                cancellation
            )
        )
        {
            if (message == marker)
            {
                yield break;
            }

            yield return message;
        }
    }

    /// <summary>The statuses that peers send from now on.</summary>
    public async IAsyncEnumerable<Status> ListenAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        while (true)
        {
            await using var subscription = await broker.PersistAsync(
                async token => await Subscription.OpenAsync(broker, Bind, null, token),
                cancellation
            );
            while (await subscription.NextAsync(cancellation) is { } parcel)
            {
                if (parcel.Kind == Wire.KindOf(typeof(Status)) && Decode(Topology.Incumbents, parcel) is Status status)
                {
                    yield return status;
                }
            }
        }

        async Task<string> Bind(IChannel channel)
        {
            var queue = await channel.QueueDeclareAsync(
                Topology.IncumbentsOf($"client-{Ids.New()}"),
                durable: false,
                exclusive: true,
                autoDelete: true,
                cancellationToken: cancellation
            );
            await channel.QueueBindAsync(queue, Topology.Incumbents, "", cancellationToken: cancellation);
            return queue;
        }
    }

    private async ValueTask<Subscription?> OpenAsync(string stream, long offset, CancellationToken cancellation)
    {
        try
        {
            return await Subscription.OpenAsync(broker, _ => Task.FromResult(stream), offset, cancellation);
        }
        catch (OperationInterruptedException error)
            when (error.ShutdownReason is { ReplyCode: Constants.NotFound } reason
                && reason.ReplyText.Contains("no queue")
            )
        {
            // A stream whose node is down has the same code, with other words.
            return null;
        }
    }

    private Message? Decode(string source, Parcel parcel, Job? job = null)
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
}
