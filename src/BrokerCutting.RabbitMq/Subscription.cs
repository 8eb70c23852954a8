using System.Threading.Channels;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace BrokerCutting.RabbitMq;

/// <summary>A queue's deliveries in order, until the channel or the queue is lost.</summary>
internal sealed class Subscription(IChannel channel) : AsyncDefaultBasicConsumer(channel), IAsyncDisposable
{
    public const string OffsetHeader = "x-stream-offset";

    private const int Prefetch = 32;

    private readonly Channel<Parcel> parcels = System.Threading.Channels.Channel.CreateUnbounded<Parcel>();

    /// <param name="broker">The broker.</param>
    /// <param name="prepare">Gives the queue's name.</param>
    /// <param name="offset">Where to start, if the queue is a stream.</param>
    /// <param name="cancellation">Gives up.</param>
    public static async Task<Subscription> OpenAsync(
        Broker broker,
        Func<IChannel, Task<string>> prepare,
        long? offset,
        CancellationToken cancellation
    )
    {
        var subscription = new Subscription(await broker.OpenChannelAsync(cancellation));
        try
        {
            var queue = await prepare(subscription.Channel);
            var arguments = offset is null ? null : new Dictionary<string, object?> { [OffsetHeader] = offset };
            await subscription.Channel.BasicQosAsync(0, Prefetch, global: false, cancellation);
            await subscription.Channel.BasicConsumeAsync(
                queue,
                autoAck: false,
                "",
                noLocal: false,
                exclusive: false,
                arguments,
                subscription,
                cancellation
            );
            return subscription;
        }
        catch
        {
            await subscription.DisposeAsync();
            throw;
        }
    }

    /// <summary>The next delivery, or null once there will be no more.</summary>
    public async Task<Parcel?> NextAsync(CancellationToken cancellation)
    {
        if (!await parcels.Reader.WaitToReadAsync(cancellation) || !parcels.Reader.TryRead(out var parcel))
        {
            return null;
        }

        try
        {
            if (parcel.Tag % (Prefetch / 2) == 0)
            {
                await Channel.BasicAckAsync(parcel.Tag, multiple: true, cancellation);
            }

            return parcel;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return null;
        }
    }

    public override Task HandleBasicDeliverAsync(
        string consumerTag,
        ulong deliveryTag,
        bool redelivered,
        string exchange,
        string routingKey,
        IReadOnlyBasicProperties properties,
        ReadOnlyMemory<byte> body,
        CancellationToken cancellationToken = default
    )
    {
        var offset =
            properties.Headers is { } headers
            && headers.TryGetValue(OffsetHeader, out var value)
            && value is long number
                ? number
                : 0;
        parcels.Writer.TryWrite(
            new Parcel(deliveryTag, offset, properties.Type, properties.CorrelationId, body.ToArray())
        );
        return Task.CompletedTask;
    }

    public override Task HandleChannelShutdownAsync(object channel, ShutdownEventArgs reason) =>
        Task.FromResult(parcels.Writer.TryComplete());

    public override Task HandleBasicCancelAsync(string consumerTag, CancellationToken cancellationToken = default) =>
        Task.FromResult(parcels.Writer.TryComplete());

    public ValueTask DisposeAsync() => Channel.DisposeAsync();
}

internal sealed record Parcel(ulong Tag, long Offset, string? Kind, string? Subject, byte[] Body);
