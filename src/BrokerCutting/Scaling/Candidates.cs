namespace BrokerCutting.Scaling;

/// <summary>Positions to try, in rising order and each once. If there are too many, it keeps the first.</summary>
/// <param name="buffer">Where they are kept.</param>
/// <param name="range">Only positions from its start up to and including its end are taken.</param>
internal ref struct Candidates(Span<long> buffer, Extent range)
{
    private readonly Span<long> buffer = buffer;
    private int count;

    public readonly Span<long> InOrder => buffer[..count];

    /// <summary>If some may have been left out: the position from which to gather the rest.</summary>
    public readonly long? Next => count == buffer.Length ? buffer[^1] + 1 : null;

    public void Add(long position)
    {
        var place = count;
        while (place > 0 && buffer[place - 1] > position)
        {
            place--;
        }

        if (
            position < range.Start
            || position > range.End
            || place == buffer.Length
            || (place > 0 && buffer[place - 1] == position)
        )
        {
            return;
        }

        count = Math.Min(count + 1, buffer.Length);
        for (var later = count - 1; later > place; later--)
        {
            buffer[later] = buffer[later - 1];
        }

        buffer[place] = position;
    }
}
