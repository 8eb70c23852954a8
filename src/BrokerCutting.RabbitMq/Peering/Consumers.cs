using System.Text.Json;
using BrokerCutting.Peers;
using MassTransit;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>What a peer takes from a queue.</summary>
/// <param name="Belongs">Whether a message is of the right kind.</param>
/// <param name="Handle">Ends once the message may be acknowledged.</param>
/// <param name="Later">The queue in whose next edition a later release's messages wait. Null to drop them.</param>
internal sealed record Inlet(Predicate<Message> Belongs, Func<Message, CancellationToken, Task> Handle, string? Later);

/// <summary>Consumes the messages of one queue, and refuses those that do not belong there.</summary>
internal sealed class QueueConsumer(Inlet inlet, Broker broker, Action<Unreadable> deferred, CancellationToken stopping)
    : IConsumer<Envelope>
{
    public async Task Consume(ConsumeContext<Envelope> context)
    {
        var message = Wire.Decode(context.Message);
        if (message is Unreadable unreadable)
        {
            await PassOnAsync(unreadable, context.ReceiveContext);
            return;
        }

        if (!inlet.Belongs(message))
        {
            throw new JsonException($"A {context.Message.Kind} does not belong in this queue.");
        }

        // A transfer whose receiver died comes back through its queue's dead-letter exchange.
        var hadOwner =
            context.ReceiveContext.Redelivered
            || context.ReceiveContext.TransportHeaders.TryGetHeader("x-first-death-reason", out _);
        using var revoked = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, stopping);
        await inlet.Handle(hadOwner && message is Unit unit ? unit.Again() : message, revoked.Token);
    }

    private async Task PassOnAsync(Unreadable message, ReceiveContext context)
    {
        if (inlet.Later is { } queue)
        {
            deferred(message);
            await using var publisher = new Publisher(broker);
            await publisher.PublishAsync(
                context.Body.GetBytes(),
                new BasicProperties { ContentType = context.ContentType.MediaType },
                new Route(Topology.For(Need.NextEdition, queue)),
                context.CancellationToken
            );
        }
    }
}

/// <summary>
/// Stands in for MassTransit's error queues, where a unit would be lost. What cannot be read is moved to the
/// rejected queue and counted. Any other fault sends the message back to the broker, and a lack of memory ends the
/// peer too, since the message would come straight back.
/// </summary>
internal sealed class SetAsideFilter(Broker broker, Breakdown breakdown, Action<string> rejected)
    : IFilter<ExceptionReceiveContext>,
        IFilter<ReceiveContext>
{
    public Task Send(ExceptionReceiveContext context, IPipe<ExceptionReceiveContext> next)
    {
        var cause = context.Exception.GetBaseException();
        if (cause is OutOfMemoryException)
        {
            breakdown.Report(cause);
        }

        return cause is not OutOfMemoryException && IsUnreadable(context.Exception)
            ? SetAsideAsync(context, cause.Message)
            : Task.FromException(context.Exception);
    }

    /// <summary>A message that could not be read also arrives here, as one that nobody consumed.</summary>
    public Task Send(ReceiveContext context, IPipe<ReceiveContext> next) =>
        context.IsFaulted || context.HasPayloadType(typeof(SetAsideFilter))
            ? Task.CompletedTask
            : SetAsideAsync(context, "The message is of no known type.");

    public void Probe(ProbeContext context) => context.CreateFilterScope("setAside");

    private static bool IsUnreadable(Exception? error) =>
        error is JsonException or System.Runtime.Serialization.SerializationException or FormatException
        || (error is not null && IsUnreadable(error.InnerException));

    private async Task SetAsideAsync(ReceiveContext context, string cause)
    {
        context.GetOrAddPayload(() => this);
        rejected(cause);
        await using var publisher = new Publisher(broker);
        var properties = new BasicProperties
        {
            Headers = new Dictionary<string, object?> { ["cause"] = cause[..Math.Min(cause.Length, 500)] },
        };
        await publisher.PublishAsync(
            context.Body.GetBytes(),
            properties,
            new Route("", Topology.Rejected),
            context.CancellationToken
        );
    }
}
