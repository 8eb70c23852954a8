namespace BrokerCutting.Searches;

/// <summary>
/// Keeps the working state of the few frames last used, so that memory does not grow with the stock list.
/// </summary>
internal sealed class Recent<T>
    where T : class
{
    private const int Size = 2;

    private readonly List<Entry> entries = [];

    public T? Find(int group, int frame)
    {
        foreach (var entry in entries)
        {
            if (entry.Group == group && entry.Frame == frame)
            {
                return entry.State;
            }
        }

        return null;
    }

    public T Add(int group, int frame, T state)
    {
        if (entries.Count == Size)
        {
            entries.RemoveAt(0);
        }

        entries.Add(new Entry(group, frame, state));
        return state;
    }

    private sealed record Entry(int Group, int Frame, T State);
}
