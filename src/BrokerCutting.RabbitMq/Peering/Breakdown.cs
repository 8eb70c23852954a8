using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// The first error that a peer's background work could not deal with. The peer can no longer keep its promises then, so
/// its process must end, and the broker gives its work to others.
/// </summary>
internal sealed class Breakdown
{
    private readonly TaskCompletionSource first = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Never ends but with a <see cref="BrokerException"/>.</summary>
    public Task Task => first.Task;

    public void Report(Exception error) =>
        first.TrySetException(new BrokerException($"The peers cannot go on. {Failures.Describe(error)}"));

    /// <summary>Starts work for which nobody waits. Being cancelled is its only way to fail unnoticed.</summary>
    public Task Guard(Func<Task> work, CancellationToken cancellation) =>
        Task.Run(
            async () =>
            {
                try
                {
                    await work();
                }
                catch (Exception error)
                {
                    if (!cancellation.IsCancellationRequested)
                    {
                        Report(error);
                    }
                }
            },
            CancellationToken.None
        );
}
