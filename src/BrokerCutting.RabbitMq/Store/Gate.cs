using System.Threading.Channels;

namespace BrokerCutting.RabbitMq;

/// <summary>Lets so many callers in at once, in the order in which they came.</summary>
internal sealed class Gate(int places)
{
    private readonly Channel<bool> inside = Channel.CreateBounded<bool>(places);

    /// <summary>Waits for a place, which is free again once it is disposed of.</summary>
    public async Task<IDisposable> EnterAsync(CancellationToken cancellation)
    {
        await inside.Writer.WriteAsync(true, cancellation);
        return new Place(inside.Reader);
    }

    private sealed class Place(ChannelReader<bool> inside) : IDisposable
    {
        public void Dispose() => inside.TryRead(out _);
    }
}
