using BrokerCutting.Peers;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// Publishes one message at a time, and returns once the broker has made it safe. It may arrive twice.
/// </summary>
internal sealed class Publisher(Broker broker) : IAsyncDisposable
{
    private IChannel? channel;

    /// <summary>The header by which a reader of the backups passes over those of other units unread.</summary>
    public static string SubjectOf(string job, string unit) => $"{job}/{unit}";

    /// <summary>Publishes the messages in order, on a channel of their own.</summary>
    public static async Task SendAsync(Broker broker, IEnumerable<Message> messages, CancellationToken cancellation)
    {
        await using var publisher = new Publisher(broker);
        foreach (var message in messages)
        {
            await publisher.PublishAsync(message, cancellation);
        }
    }

    /// <summary>
    /// Puts a marker at a stream's end, and returns whether there is such a stream. Any other way to ask that makes the
    /// broker log an error if there is none.
    /// </summary>
    public static async Task<bool> MarkAsync(
        Broker broker,
        string stream,
        Marker marker,
        CancellationToken cancellation
    )
    {
        await using var publisher = new Publisher(broker);
        return await publisher.PublishAsync(marker, new Route("", stream) { IsMandatory = true }, cancellation);
    }

    public static Task<bool> ExistsAsync(Broker broker, string stream, CancellationToken cancellation) =>
        MarkAsync(broker, stream, new Marker(Ids.New()), cancellation);

    public static BasicProperties PropertiesOf(Message message) =>
        new()
        {
            ContentType = "application/json",
            Type = Wire.KindOf(message.GetType()),
            Persistent = true,
            CorrelationId = message switch
            {
                Backup backup => SubjectOf(backup.Job, backup.Unit),
                Filed filed => filed.Job,
                JobState state => state.Submission.Job,
                Marker marker => marker.Id,
                _ => null,
            },
        };

    public Task PublishAsync(Message message, CancellationToken cancellation) =>
        PublishAsync(message, Topology.RouteOf(message), cancellation);

    /// <summary>Returns false if the message is known not to have arrived.</summary>
    /// <exception cref="InvalidJobException">The message is too large.</exception>
    public async Task<bool> PublishAsync(Message message, Route route, CancellationToken cancellation)
    {
        var first = (Wire.Encode(message), route);
        return await PublishAsync(first, Again, PropertiesOf(message), cancellation);

        // The first try may have arrived. A transfer's receiver may be on a node that is down.
        (byte[], Route) Again() => message is Unit unit ? (Wire.Encode(unit.Again()), Topology.RouteOf(unit)) : first;
    }

    public Task PublishAsync(byte[] body, BasicProperties properties, Route route, CancellationToken cancellation) =>
        PublishAsync((body, route), () => (body, route), properties, cancellation);

    public async ValueTask DisposeAsync()
    {
        var closing = channel;
        channel = null;
        if (closing is not null)
        {
            await broker.GiveBackAsync(closing);
        }
    }

    private async Task<bool> PublishAsync(
        (byte[] Body, Route Route) next,
        Func<(byte[], Route)> again,
        BasicProperties properties,
        CancellationToken cancellation
    )
    {
        properties.Persistent = next.Route.IsVital;
        return await broker.PersistAsync(TryAsync, cancellation);

        async ValueTask<bool> TryAsync(CancellationToken token)
        {
            channel = channel is { IsOpen: true } ? channel : await broker.BorrowChannelAsync(token);
            try
            {
                await channel.BasicPublishAsync(
                    next.Route.Exchange,
                    next.Route.Key,
                    next.Route.IsMandatory,
                    properties,
                    next.Body,
                    token
                );
                return true;
            }
            catch (PublishException refusal) when (refusal.IsReturn)
            {
                return false;
            }
            catch (Exception) when (!next.Route.IsVital && !cancellation.IsCancellationRequested)
            {
                return false;
            }
            catch (Exception) when (!cancellation.IsCancellationRequested)
            {
                next = again();

                // A blocked connection could not even close the channel.
                if (broker.Blocked is null)
                {
                    var failed = channel;
                    channel = null;
                    await failed.DisposeAsync();
                }

                throw;
            }
        }
    }
}
