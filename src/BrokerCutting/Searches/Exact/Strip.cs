using BrokerCutting.Scaling;
using BrokerCutting.Searches.Beam;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Exact;

/// <summary>A strip as a column. Its first run is its leader, and no part has two runs.</summary>
internal sealed class Strip : IEquatable<Strip>
{
    public Strip(Run[] runs, SheetTask task)
    {
        Runs = runs;
        Width = task.Frame.StripWidth(runs[0].Shape);
        foreach (var run in runs)
        {
            Value += task.Values[run.Part] * run.Count;
        }
    }

    public Run[] Runs { get; }

    public int Width { get; }

    public long Value { get; }

    public bool FitsIn(int width, int[] demand) =>
        Width <= width && Array.TrueForAll(Runs, run => run.Count <= demand[run.Part]);

    public void TakeFrom(int[] demand, int times)
    {
        foreach (var run in Runs)
        {
            demand[run.Part] -= run.Count * times;
        }
    }

    public int Copies(int part)
    {
        foreach (var run in Runs)
        {
            if (run.Part == part)
            {
                return run.Count;
            }
        }

        return 0;
    }

    public bool Equals(Strip? other) => other is not null && Runs.AsSpan().SequenceEqual(other.Runs);

    public override bool Equals(object? obj) => Equals(obj as Strip);

    public override int GetHashCode() => BeamNode.Hash(Runs);
}
