using System.Threading.Channels;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace BrokerCutting.RabbitMq;

/// <summary>A queue's deliveries in order, until the channel or the queue is lost.</summary>
internal sealed class Subscription(IChannel channel, ushort prefetch)
    : AsyncDefaultBasicConsumer(channel),
        IAsyncDisposable
{
    private const string OffsetHeader = "x-stream-offset";

    private readonly Channel<Parcel> parcels = System.Threading.Channels.Channel.CreateUnbounded<Parcel>();
    private ulong taken;
    private ulong acknowledged;
    private string consumer = "";

    /// <param name="broker">The broker.</param>
    /// <param name="prepare">Gives the queue's name.</param>
    /// <param name="start">Where to start, if the queue is a stream.</param>
    /// <param name="prefetch">How many messages the broker may send ahead.</param>
    /// <param name="cancellation">Gives up.</param>
    public static async Task<Subscription> OpenAsync(
        Broker broker,
        Func<IChannel, Task<string>> prepare,
        object? start,
        ushort prefetch,
        CancellationToken cancellation
    )
    {
        var subscription = new Subscription(await broker.OpenChannelAsync(cancellation), prefetch);
        try
        {
            var channel = subscription.Channel;
            var queue = await prepare(channel);
            var arguments = start is null ? null : new Dictionary<string, object?> { [OffsetHeader] = start };
            await channel.BasicQosAsync(0, prefetch, global: false, cancellation);
            subscription.consumer = await channel.BasicConsumeAsync(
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

    /// <summary>
    /// The next delivery, or null once there will be no more. Earlier ones are acknowledged in batches.
    /// </summary>
    public async Task<Parcel?> NextAsync(CancellationToken cancellation)
    {
        try
        {
            if (2 * (taken - acknowledged) >= prefetch)
            {
                await Channel.BasicAckAsync(taken, multiple: true, cancellation);
                acknowledged = taken;
            }

            var parcel = await parcels.Reader.ReadAsync(cancellation);
            taken = parcel.Tag;
            return parcel;
        }
        catch (ChannelClosedException closed) when (closed.InnerException is OutOfMemoryException cause)
        {
            // Reading it again would end the same way.
            throw cause;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Takes no further delivery, and acknowledges those taken.</summary>
    public async Task FinishAsync(CancellationToken cancellation)
    {
        await Channel.BasicCancelAsync(consumer, noWait: false, cancellation);
        await Channel.BasicAckAsync(taken, multiple: true, cancellation);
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
        object? offset = null;
        properties.Headers?.TryGetValue(OffsetHeader, out offset);
        try
        {
            parcels.Writer.TryWrite(
                new Parcel(deliveryTag, offset as long? ?? 0, properties.Type, properties.CorrelationId, body.ToArray())
            );
        }
        catch (OutOfMemoryException error)
        {
            // The client would swallow it, and the reader would wait for ever.
            parcels.Writer.TryComplete(error);
        }

        return Task.CompletedTask;
    }

    public override Task HandleChannelShutdownAsync(object channel, ShutdownEventArgs reason) =>
        Task.FromResult(parcels.Writer.TryComplete(reason.Exception?.GetBaseException()));

    public override Task HandleBasicCancelAsync(string consumerTag, CancellationToken cancellationToken = default) =>
        Task.FromResult(parcels.Writer.TryComplete());

    public ValueTask DisposeAsync() => Channel.DisposeAsync();
}

internal sealed record Parcel(ulong Tag, long Offset, string? Kind, string? Subject, byte[] Body);
