using System.Diagnostics;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// The units that wait in Q3 for each peer that consumes it. Under a backlog every keeper wants to know each second, so
/// the broker is asked only now and then.
/// </summary>
internal sealed class Backlogs(Broker broker)
{
    private static readonly TimeSpan Freshness = TimeSpan.FromSeconds(2);

    private readonly Gate counting = new(1);
    private readonly Dictionary<int, (double Backlog, long At)> counted = [];

    public async Task<double> CountAsync(int edition, CancellationToken cancellation)
    {
        using var alone = await counting.EnterAsync(cancellation);
        if (counted.TryGetValue(edition, out var last) && Stopwatch.GetElapsedTime(last.At) < Freshness)
        {
            return last.Backlog;
        }

        var backlog = 0.0;
        foreach (var name in (string[])[Topology.Work, Topology.Roots])
        {
            if (await broker.InspectAsync(Topology.For(edition, name), cancellation) is { } queue)
            {
                backlog += (double)queue.MessageCount / Math.Max(1, queue.ConsumerCount);
            }
        }

        counted[edition] = (backlog, Stopwatch.GetTimestamp());
        return backlog;
    }
}
