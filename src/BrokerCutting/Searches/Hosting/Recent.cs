namespace BrokerCutting.Searches.Hosting;

/// <summary>
/// Keeps the working state of the few frames last used, so that memory does not grow with the stock list.
/// </summary>
internal sealed class Recent<T>
    where T : class
{
    private const int Size = 2;

    private readonly List<Entry> entries = [];

    public T? Find(int material, int frame)
    {
        foreach (var entry in entries)
        {
            if (entry.Material == material && entry.Frame == frame)
            {
                return entry.State;
            }
        }

        return null;
    }

    public T Add(int material, int frame, T state)
    {
        if (entries.Count == Size)
        {
            entries.RemoveAt(0);
        }

        entries.Add(new Entry(material, frame, state));
        return state;
    }

    private sealed record Entry(int Material, int Frame, T State);
}
