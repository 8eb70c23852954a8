using BrokerCutting.Peers;
using RabbitMQ.Client;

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

    /// <exception cref="InvalidJobException">The message is too large.</exception>
    public async Task PublishAsync(Message message, Route route, CancellationToken cancellation)
    {
        var first = (Wire.Encode(message), route);
        await PublishAsync(first, Again, PropertiesOf(message), cancellation);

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
            await closing.DisposeAsync();
        }
    }

    private async Task PublishAsync(
        (byte[] Body, Route Route) next,
        Func<(byte[], Route)> again,
        BasicProperties properties,
        CancellationToken cancellation
    )
    {
        properties.Persistent = next.Route.IsVital;
        await broker.PersistAsync(TryAsync, cancellation);

        async ValueTask<bool> TryAsync(CancellationToken token)
        {
            channel = channel is { IsOpen: true } ? channel : await broker.OpenChannelAsync(token);
            try
            {
                await channel.BasicPublishAsync(
                    next.Route.Exchange,
                    next.Route.Key,
                    mandatory: false,
                    properties,
                    next.Body,
                    token
                );
                return true;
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
                    await DisposeAsync();
                }

                throw;
            }
        }
    }
}
