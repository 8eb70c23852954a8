using System.Security.Authentication;
using Microsoft.Extensions.Logging;
using Polly;
using Polly.Retry;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace BrokerCutting.RabbitMq;

/// <summary>A connection for publishing and for reading streams, which is made anew whenever it is lost.</summary>
internal sealed class Broker : IAsyncDisposable
{
    /// <summary>A stream that is still recovering may never answer.</summary>
    private static readonly TimeSpan AttemptTimeout = TimeSpan.FromSeconds(15);

    private readonly SemaphoreSlim connecting = new(1);
    private readonly ResiliencePipeline forever;
    private IConnection? connection;
    private bool declared;

    private Broker(BrokerAddress address, ILogger log)
    {
        Address = address;
        Log = log;
        forever = Pacing(int.MaxValue, error => error is not (OperationCanceledException or InvalidJobException));
    }

    public BrokerAddress Address { get; }

    public ILogger Log { get; }

    public bool IsConnected => connection is { IsOpen: true };

    /// <summary>
    /// Connects and declares the topology. A refusal fails at once; an absent broker is waited for only by the patient.
    /// </summary>
    /// <exception cref="BrokerException">The broker refuses, or cannot be reached.</exception>
    public static async Task<Broker> ConnectAsync(
        BrokerAddress address,
        ILogger log,
        bool patient,
        CancellationToken cancellation
    )
    {
        var broker = new Broker(address, log);
        try
        {
            await broker
                .Pacing(patient ? int.MaxValue : 3, error =>
                    error is not OperationCanceledException && broker.Refusal(error) is null
                )
                .ExecuteAsync(async token => await (await broker.OpenChannelAsync(token)).DisposeAsync(), cancellation);
            return broker;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            await broker.DisposeAsync();
            throw new BrokerException(
                broker.Refusal(error)
                    ?? $"The broker at {address} cannot be reached: {error.GetBaseException().Message}"
            );
        }
    }

    /// <summary>Tries the work until it succeeds, with growing and jittered pauses.</summary>
    public ValueTask<T> PersistAsync<T>(Func<CancellationToken, ValueTask<T>> work, CancellationToken cancellation) =>
        forever.ExecuteAsync(work, cancellation);

    /// <summary>Does the work on a channel of its own, until it succeeds.</summary>
    public async Task OnChannelAsync(Func<IChannel, CancellationToken, Task> work, CancellationToken cancellation) =>
        await PersistAsync(
            async token =>
            {
                await using var channel = await OpenChannelAsync(token);
                await work(channel, token);
                return true;
            },
            cancellation
        );

    /// <summary>A channel on which a publish completes only once the broker has confirmed it.</summary>
    public async Task<IChannel> OpenChannelAsync(CancellationToken cancellation)
    {
        await connecting.WaitAsync(cancellation);
        try
        {
            if (connection is not { IsOpen: true })
            {
                connection?.Dispose();
                connection = null;
                declared = false;
                connection = await Address.Factory.CreateConnectionAsync("brokercut", cancellation);
            }

            // A broker may come back without its state, so every new connection declares it.
            if (!declared)
            {
                await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
                await Topology.DeclareAsync(channel, cancellation);
                declared = true;
            }

            return await connection.CreateChannelAsync(
                new CreateChannelOptions(
                    publisherConfirmationsEnabled: true,
                    publisherConfirmationTrackingEnabled: true
                ),
                cancellation
            );
        }
        finally
        {
            connecting.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (connection is not null)
        {
            await connection.AbortAsync(TimeSpan.FromSeconds(1));
            connection.Dispose();
        }
    }

    private string? Refusal(Exception error) =>
        error switch
        {
            AuthenticationFailureException =>
                $"The broker at {Address} refused the user name or password of '{Address.Factory.UserName}'.",
            AuthenticationException => $"The certificate of the broker at {Address} is not trusted: {error.Message}",
            OperationInterruptedException
            {
                ShutdownReason:
                { ReplyCode: Constants.NotAllowed or Constants.AccessRefused or Constants.PreconditionFailed } reason
            } => $"The broker at {Address} refused: {reason.ReplyText}",
            { InnerException: { } inner } => Refusal(inner),
            _ => null,
        };

    private ResiliencePipeline Pacing(int retries, Func<Exception, bool> passing) =>
        new ResiliencePipelineBuilder()
            .AddRetry(
                new RetryStrategyOptions
                {
                    MaxRetryAttempts = retries,
                    BackoffType = DelayBackoffType.Exponential,
                    UseJitter = true,
                    Delay = TimeSpan.FromMilliseconds(200),
                    MaxDelay = TimeSpan.FromSeconds(2),
                    ShouldHandle = attempt =>
                        ValueTask.FromResult(
                            attempt.Outcome.Exception is { } error
                                && !attempt.Context.CancellationToken.IsCancellationRequested
                                && (error is OperationCanceledException || passing(error))
                        ),
                    OnRetry = attempt =>
                    {
                        if (attempt.AttemptNumber % 15 == 0)
                        {
                            Log.Waiting(Address, attempt.Outcome.Exception!.GetBaseException().Message);
                        }

                        return default;
                    },
                }
            )
            .AddTimeout(AttemptTimeout)
            .Build();
}
