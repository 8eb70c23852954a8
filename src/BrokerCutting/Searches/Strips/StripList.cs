using System.Runtime.InteropServices;
using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Strips;

/// <summary>Strips in one reusable buffer, so that the inner loops allocate nothing.</summary>
internal sealed class StripList
{
    private readonly List<Entry> strips = [];

    public int Count => strips.Count;

    public long TotalValue { get; private set; }

    public int TotalWidth { get; private set; }

    /// <summary>All runs. Those added since the last <see cref="Close"/> make the next strip.</summary>
    public List<Run> Runs { get; } = [];

    public ReadOnlySpan<Run> this[int strip] => CollectionsMarshal.AsSpan(Runs)[Start(strip)..strips[strip].End];

    public int Width(int strip) => strips[strip].Width;

    public long Value(int strip) => strips[strip].Value;

    /// <summary>Ends a strip, as wide as its widest part needs, unless it is empty.</summary>
    public void Close(Frame frame, long[] values)
    {
        var width = 0;
        long value = 0;
        foreach (var run in CollectionsMarshal.AsSpan(Runs)[Start(Count)..])
        {
            width = Math.Max(width, frame.StripWidth(run.Shape));
            value += values[run.Part] * run.Count;
        }

        if (width > 0)
        {
            strips.Add(new Entry(Runs.Count, width, value));
            TotalWidth += width;
            TotalValue += value;
        }
    }

    public void Add(ReadOnlySpan<Run> strip, Frame frame, long[] values)
    {
        Runs.AddRange(strip);
        Close(frame, values);
    }

    /// <summary>Keeps the first strips.</summary>
    public void Truncate(int count)
    {
        for (var strip = count; strip < Count; strip++)
        {
            TotalWidth -= Width(strip);
            TotalValue -= Value(strip);
        }

        CollectionsMarshal.SetCount(Runs, Start(count));
        CollectionsMarshal.SetCount(strips, count);
    }

    public Run[][] ToArray()
    {
        var copy = new Run[Count][];
        for (var strip = 0; strip < Count; strip++)
        {
            copy[strip] = this[strip].ToArray();
        }

        return copy;
    }

    public CutTree<Shape> ToTree() => ToArray().ToTree();

    private int Start(int strip) => strip == 0 ? 0 : strips[strip - 1].End;

    private readonly record struct Entry(int End, int Width, long Value);
}
