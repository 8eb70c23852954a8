namespace BrokerCutting.Searches.Exact;

/// <summary>A strip, and how many times a solution cuts it.</summary>
internal sealed record Use(Strip Strip, double Times);

/// <summary>A fractional solution of a <see cref="StripProgram"/>.</summary>
internal sealed class StripSolution(int parts)
{
    private readonly double[] sums = new double[parts];

    /// <summary>The strips that it cuts, widest first.</summary>
    public List<Use> Uses { get; } = [];

    public void Read(StripColumns columns)
    {
        Uses.Clear();
        columns.ListUses(Uses);
        Uses.Sort((a, b) => b.Strip.Width - a.Strip.Width);
    }

    /// <summary>For each part i, Σ ⌊copies(s, i) / divisor⌋·y(s). The next call overwrites the result.</summary>
    public ReadOnlySpan<double> SumCopies(int divisor)
    {
        Array.Clear(sums);
        foreach (var (strip, times) in Uses)
        {
            foreach (var run in strip.Runs)
            {
                sums[run.Part] += times * (run.Count / divisor);
            }
        }

        return sums;
    }
}
