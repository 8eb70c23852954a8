namespace BrokerCutting.Formats.Reading;

/// <summary>Gathers what is to be said of a file's rows, so that rows with the same remark share one notice.</summary>
internal sealed class Remarks(string file)
{
    private readonly OrderedDictionary<Remark, SortedSet<int>> lines = [];

    public void Warn(int line, string cause, Remedy? remedy = null) =>
        Add(line, new Remark(cause, remedy, IsDoubt: false));

    public void Doubt(int line, string cause, Remedy? remedy = null) =>
        Add(line, new Remark(cause, remedy, IsDoubt: true));

    /// <summary>Forgets what was said of a line.</summary>
    public void Withdraw(int line)
    {
        foreach (var all in lines.Values)
        {
            all.Remove(line);
        }
    }

    public void Report(Notes notes)
    {
        foreach (var (remark, all) in lines)
        {
            if (all.Count == 0)
            {
                continue;
            }

            var place = new InputPlace(file, all.Min) { MoreLines = [.. all.Skip(1)] };
            (remark.IsDoubt ? notes.Doubts : notes.Warnings).Add(new Notice(place, remark.Cause, remark.Remedy));
        }
    }

    private void Add(int line, Remark remark)
    {
        lines.TryAdd(remark, []);
        lines[remark].Add(line);
    }

    private sealed record Remark(string Cause, Remedy? Remedy, bool IsDoubt);
}
