namespace BrokerCutting.Scaling;

/// <summary>Positions to try, in rising order and each once. Those that find the buffer full are left out.</summary>
/// <param name="buffer">Where they are kept.</param>
/// <param name="range">Only positions from its start up to and including its end are taken.</param>
internal ref struct Candidates(Span<long> buffer, Extent range)
{
    private readonly Span<long> buffer = buffer;
    private int count;

    public readonly Span<long> InOrder => buffer[..count];

    public void Add(long position)
    {
        if (position < range.Start || position > range.End || count == buffer.Length)
        {
            return;
        }

        var place = ~InOrder.BinarySearch(position);
        if (place >= 0)
        {
            buffer[place..count].CopyTo(buffer[(place + 1)..]);
            buffer[place] = position;
            count++;
        }
    }
}
