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

    public Task PublishAsync(Message message, CancellationToken cancellation) =>
        PublishAsync(message, Topology.RouteOf(message), cancellation);

    /// <exception cref="InvalidJobException">The message is too large.</exception>
    public Task PublishAsync(Message message, Route route, CancellationToken cancellation)
    {
        var properties = new BasicProperties
        {
            ContentType = "application/json",
            Type = Wire.KindOf(message.GetType()),
            CorrelationId = message switch
            {
                Backup backup => SubjectOf(backup.Job, backup.Unit),
                Marker marker => marker.Id,
                _ => null,
            },
        };
        return PublishAsync(Wire.Encode(message), properties, route, cancellation);
    }

    public async Task PublishAsync(byte[] body, BasicProperties properties, Route route, CancellationToken cancellation)
    {
        properties.Persistent = route.Persistent;
        properties.Expiration = route.Expiration is { } wait ? ((long)wait.TotalMilliseconds).ToString() : null;
        await broker.PersistAsync(
            async token =>
            {
                try
                {
                    channel ??= await broker.OpenChannelAsync(token);
                    await channel.BasicPublishAsync(
                        route.Exchange,
                        route.Key,
                        mandatory: false,
                        properties,
                        body,
                        token
                    );
                    return true;
                }
                catch
                {
                    await DisposeAsync();
                    throw;
                }
            },
            cancellation
        );
    }

    public async ValueTask DisposeAsync()
    {
        var closing = channel;
        channel = null;
        if (closing is not null)
        {
            await closing.DisposeAsync();
        }
    }
}
