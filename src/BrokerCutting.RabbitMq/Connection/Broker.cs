using System.Collections.Concurrent;
using System.Diagnostics;
using System.Security.Authentication;
using Microsoft.Extensions.Logging;
using Polly;
using Polly.Retry;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A connection for publishing and for reading streams. When it is lost, it is made anew to any live node.
/// </summary>
internal sealed class Broker : IAsyncDisposable
{
    /// <summary>
    /// Opening a channel costs the broker as much as several messages, so some are kept for the next use.
    /// </summary>
    private const int MostIdleChannels = 16;

    /// <summary>A stream that is still recovering may never answer.</summary>
    private static readonly TimeSpan AttemptTimeout = TimeSpan.FromSeconds(15);

    /// <summary>A login that is refused for this long is taken to be wrong for good.</summary>
    private static readonly TimeSpan RefusalPatience = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan BlockedPoll = TimeSpan.FromMilliseconds(100);

    private readonly SemaphoreSlim connecting = new(1);
    private readonly ConcurrentStack<IChannel> idle = [];
    private readonly ResiliencePipeline forever;
    private IConnection? connection;
    private bool isDeclared;
    private int node;
    private string? alarm;
    private (string Cause, long Since)? refusal;

    public Broker(BrokerAddress address, ILogger log)
    {
        Address = address;
        Log = log;

        // Peers spread over a cluster's nodes.
        node = Random.Shared.Next(address.Nodes.Length);
        forever = Pacing(int.MaxValue, error =>
            error is not (OperationCanceledException or InvalidJobException or OutOfMemoryException)
        );
    }

    public BrokerAddress Address { get; }

    /// <summary>The node that it is connected to, or will try next.</summary>
    public ConnectionFactory Node => Address.Nodes[node];

    public ILogger Log { get; }

    /// <summary>How often it has connected.</summary>
    public int Connections { get; private set; }

    public bool IsConnected => connection is { IsOpen: true };

    /// <summary>
    /// Why the broker takes no messages, while a memory or disk alarm lasts. It says so upon a publish.
    /// </summary>
    public string? Blocked => IsConnected && alarm is not null ? $"The broker is blocked: it is {alarm}." : null;

    /// <summary>Why it cannot be used now, or null.</summary>
    public string? Trouble => IsConnected ? Blocked : "The broker is not connected.";

    /// <inheritdoc cref="OpenAsync"/>
    public static async Task<Broker> ConnectAsync(
        BrokerAddress address,
        ILogger log,
        bool patient,
        CancellationToken cancellation
    )
    {
        var broker = new Broker(address, log);
        await broker.OpenAsync(patient, cancellation);
        return broker;
    }

    /// <summary>
    /// Connects and declares the topology. A refusal fails at once; only the patient wait for an absent broker.
    /// </summary>
    /// <exception cref="BrokerException">The broker refuses, or cannot be reached.</exception>
    public async Task OpenAsync(bool patient, CancellationToken cancellation)
    {
        var retries = patient ? int.MaxValue : 3 * Address.Nodes.Length;
        try
        {
            await Pacing(retries, error => error is not OperationCanceledException && Refusal(error) is null)
                .ExecuteAsync(async token => await GiveBackAsync(await OpenChannelAsync(token)), cancellation);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            await DisposeAsync();
            throw new BrokerException(
                Refusal(error) ?? $"The broker at {Address} cannot be reached: {error.GetBaseException().Message}"
            );
        }
    }

    /// <exception cref="BrokerException">The broker has refused every new connection for a while.</exception>
    public async Task WatchLoginAsync(CancellationToken cancellation)
    {
        while (true)
        {
            await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            if (refusal is var (cause, since) && Stopwatch.GetElapsedTime(since) >= RefusalPatience)
            {
                throw new BrokerException(cause);
            }
        }
    }

    /// <summary>
    /// Tries the work until it succeeds, with growing and jittered pauses, and none while an alarm lasts.
    /// </summary>
    public async ValueTask<T> PersistAsync<T>(
        Func<CancellationToken, ValueTask<T>> work,
        CancellationToken cancellation
    ) =>
        await forever.ExecuteAsync(
            async token =>
            {
                while (Blocked is not null)
                {
                    await Task.Delay(BlockedPoll, token);
                }

                return await work(token);
            },
            cancellation
        );

    /// <summary>Does the work on a channel of its own, until it succeeds.</summary>
    public ValueTask<T> OnChannelAsync<T>(
        Func<IChannel, CancellationToken, Task<T>> work,
        CancellationToken cancellation
    ) =>
        PersistAsync(
            async token =>
            {
                var channel = await BorrowChannelAsync(token);
                var isSound = false;
                try
                {
                    var result = await work(channel, token);
                    isSound = true;
                    return result;
                }
                finally
                {
                    await (isSound ? GiveBackAsync(channel) : channel.DisposeAsync());
                }
            },
            cancellation
        );

    /// <summary>What a queue holds and how many consume it; null if there is no such queue.</summary>
    public ValueTask<QueueDeclareOk?> InspectAsync(string queue, CancellationToken cancellation) =>
        OnChannelAsync<QueueDeclareOk?>(
            async (channel, token) =>
            {
                try
                {
                    return await channel.QueueDeclarePassiveAsync(queue, token);
                }
                catch (OperationInterruptedException error) when (IsMissingQueue(error))
                {
                    return null;
                }
            },
            cancellation
        );

    /// <summary>A queue whose node is down has the same code, with other words.</summary>
    public static bool IsMissingQueue(OperationInterruptedException error) =>
        error.ShutdownReason is { ReplyCode: Constants.NotFound } reason && reason.ReplyText.Contains("no queue");

    public async Task<IChannel> BorrowChannelAsync(CancellationToken cancellation)
    {
        while (idle.TryPop(out var channel))
        {
            if (channel.IsOpen)
            {
                return channel;
            }

            await channel.DisposeAsync();
        }

        return await OpenChannelAsync(cancellation);
    }

    /// <summary>Takes a borrowed channel on which nothing is left unfinished.</summary>
    public async ValueTask GiveBackAsync(IChannel channel)
    {
        if (idle.Count < MostIdleChannels)
        {
            idle.Push(channel);
        }
        else
        {
            await channel.DisposeAsync();
        }
    }

    /// <summary>A channel on which a publish completes only once the broker has confirmed it.</summary>
    public async Task<IChannel> OpenChannelAsync(CancellationToken cancellation)
    {
        IConnection open;
        await connecting.WaitAsync(cancellation);
        try
        {
            open = connection is { IsOpen: true } ? connection : await ReconnectAsync(cancellation);

            // A broker may come back without its state, so every new connection declares it.
            if (!isDeclared)
            {
                await using var channel = await open.CreateChannelAsync(cancellationToken: cancellation);
                await Topology.DeclareAsync(channel, cancellation);
                isDeclared = true;
            }
        }
        finally
        {
            connecting.Release();
        }

        var confirmed = new CreateChannelOptions(
            publisherConfirmationsEnabled: true,
            publisherConfirmationTrackingEnabled: true
        );
        return await open.CreateChannelAsync(confirmed, cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        if (connection is not null)
        {
            await connection.AbortAsync(TimeSpan.FromSeconds(1));
            connection.Dispose();
        }
    }

    private async Task<IConnection> ReconnectAsync(CancellationToken cancellation)
    {
        connection?.Dispose();
        connection = null;
        isDeclared = false;
        alarm = null;
        try
        {
            connection = await Node.CreateConnectionAsync("brokercut", cancellation);
        }
        catch (Exception error)
        {
            refusal = Refusal(error) is { } cause ? (cause, refusal?.Since ?? Stopwatch.GetTimestamp()) : null;
            node = (node + 1) % Address.Nodes.Length;
            throw;
        }

        refusal = null;
        Connections++;
        connection.ConnectionBlockedAsync += (_, blocked) => NoteAlarm(blocked.Reason);
        connection.ConnectionUnblockedAsync += (_, _) => NoteAlarm(null);
        return connection;
    }

    private Task NoteAlarm(string? reason)
    {
        alarm = reason;
        if (reason is null)
        {
            Log.Unblocked();
        }
        else
        {
            Log.Blocked(reason);
        }

        return Task.CompletedTask;
    }

    private string? Refusal(Exception error) =>
        error switch
        {
            AuthenticationFailureException when ClientCertificate.IsLogin(Node) =>
                $"The broker at {Address} refused the client certificate as a login.",
            AuthenticationFailureException =>
                $"The broker at {Address} refused the user name or password of '{Node.UserName}'.",
            AuthenticationException => $"The certificate of the broker at {Address} is not trusted: {error.Message}",
            OperationInterruptedException
            {
                ShutdownReason:
                { ReplyCode: Constants.NotAllowed or Constants.AccessRefused or Constants.PreconditionFailed } reason
            } => $"The broker at {Address} refused: {reason.ReplyText}",
            { InnerException: { } inner } => Refusal(inner),
            _ => null,
        };

    private ResiliencePipeline Pacing(int retries, Func<Exception, bool> isPassing)
    {
        const int AttemptsPerWarning = 15;
        var retry = new RetryStrategyOptions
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
                        && (error is OperationCanceledException || isPassing(error))
                ),
            OnRetry = attempt =>
            {
                if (attempt.AttemptNumber % AttemptsPerWarning == 0 && Blocked is null)
                {
                    Log.Waiting(Address, attempt.Outcome.Exception!.GetBaseException().Message);
                }

                return default;
            },
        };
        return new ResiliencePipelineBuilder().AddRetry(retry).AddTimeout(AttemptTimeout).Build();
    }
}
