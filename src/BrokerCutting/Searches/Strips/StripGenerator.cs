using BrokerCutting.Scaling;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Strips;

/// <summary>
/// The strip generation procedure (SGP, section III.A): for every width w, the most valuable strip
/// f(w) = max { Σ c·x : Σ l·x ≤ L, x ≤ b, over the parts no wider than w }.
/// </summary>
internal sealed class StripGenerator
{
    private readonly Frame frame;
    private readonly long[] values;
    private readonly Sweep sweep;
    private readonly Sweep.Visitor visit;

    public StripGenerator(Frame frame, long[] values, Sweep sweep)
    {
        this.frame = frame;
        this.values = values;
        this.sweep = sweep;
        visit = Visit;
    }

    /// <summary>
    /// The strips, narrowest first. A width that adds no value to a narrower one has none, unless cuts are exact: its
    /// parts have no other strip then.
    /// </summary>
    public StripList Strips { get; } = new();

    /// <summary>Whether the strips are known to be the best.</summary>
    public bool IsExact { get; private set; }

    public void Generate(int width, int[] demand)
    {
        Strips.Truncate(0);
        sweep.Run(frame, width, demand, values, byCopies: null, visit);
        IsExact = sweep.IsExact;
    }

    private void Visit(in Item leader, Knapsack followers)
    {
        var last = Strips.Count - 1;
        var (copies, worth) = Sweep.BestLedBy(leader, followers);
        var isAsWide = last >= 0 && Strips.Width(last) == frame.StripWidth(leader.ToShape());
        var toBeat = isAsWide || (last >= 0 && !frame.Rules.HasExactStrips) ? Strips.Value(last) : 0;
        if (worth <= toBeat)
        {
            return;
        }

        if (isAsWide)
        {
            Strips.Truncate(last);
        }

        sweep.Trace(leader, copies, followers, Strips.Runs);
        Strips.Close(frame, values);
    }
}
