namespace BrokerCutting.RabbitMq;

/// <summary>
/// What the broker's index says of its jobs. Each reading goes on where the last one stopped. The index is capped in
/// size, so where it has dropped entries, the shelves' own indexes are read too: they drop entries only with age.
/// </summary>
internal sealed class JobIndex(Broker broker, Streams streams)
{
    private const ushort Prefetch = 1000;

    private readonly Gate reading = new(1);

    /// <summary>The jobs in the index, oldest first, each with its entry if its result is filed.</summary>
    private OrderedDictionary<string, Filed?> listed = [];

    private OrderedDictionary<string, Filed?> shelved = [];
    private int countWhenPruned;

    /// <summary>Where to go on. It holds for one connection, since a broker may come back without its state.</summary>
    private (long Offset, int Connection) next;

    /// <summary>The jobs that are kept, oldest first.</summary>
    public async Task<List<KeyValuePair<string, Filed?>>> ListAsync(CancellationToken cancellation)
    {
        using var alone = await reading.EnterAsync(cancellation);
        await CatchUpAsync(cancellation);
        return [.. shelved.Where(job => !listed.ContainsKey(job.Key)).Concat(listed).Where(IsKept)];
    }

    /// <summary>Null if the job has not ended, or its result is no longer kept.</summary>
    public async Task<Filed?> FindAsync(string job, CancellationToken cancellation)
    {
        using var alone = await reading.EnterAsync(cancellation);
        if (Find() is null)
        {
            await CatchUpAsync(cancellation);
        }

        return Find() is { IsKept: true } filed ? filed : null;

        Filed? Find() => listed.GetValueOrDefault(job) ?? shelved.GetValueOrDefault(job);
    }

    private static bool IsKept(KeyValuePair<string, Filed?> job) => job.Value?.IsKept ?? true;

    private async Task CatchUpAsync(CancellationToken cancellation)
    {
        // This renews a connection that was lost.
        await broker.OnChannelAsync((_, _) => Task.FromResult(true), cancellation);
        if (next.Connection != broker.Connections)
        {
            (listed, shelved, next) = ([], [], (0, broker.Connections));
        }

        var index = new Reading(Topology.Index) { From = next.Offset, Prefetch = Prefetch };
        await foreach (var parcel in streams.ReadParcelsAsync(index, cancellation))
        {
            if (parcel.Offset > next.Offset)
            {
                await ReadShelvesAsync(cancellation);
            }

            switch (streams.Decode(Topology.Index, parcel, job: null))
            {
                case Filed filed:
                    listed[filed.Job] = filed;
                    break;
                case Submitted submitted:
                    listed.TryAdd(submitted.Job, null);
                    break;
            }

            next.Offset = parcel.Offset + 1;
        }

        if (listed.Count + shelved.Count > 2 * countWhenPruned)
        {
            (listed, shelved) = (new(listed.Where(IsKept)), new(shelved.Where(IsKept)));
            countWhenPruned = listed.Count + shelved.Count;
        }
    }

    private async Task ReadShelvesAsync(CancellationToken cancellation)
    {
        foreach (var shelf in Topology.Shelves.Reverse())
        {
            var entries = streams.ReadAsync(new Reading(Topology.IndexOf(shelf)) { Prefetch = Prefetch }, cancellation);
            await foreach (var filed in entries.OfType<Filed>())
            {
                shelved[filed.Job] = filed;
            }
        }
    }
}
