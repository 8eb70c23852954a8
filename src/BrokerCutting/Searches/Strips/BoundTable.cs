using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Strips;

/// <summary>
/// The paper's upper bound Ū(Y) for every width Y (equation 1): the best strips stacked with no regard to demand,
/// max { Σ f(w)·t : Σ w·t ≤ Y }. Only the width limits t, since a second strip of a width may hold other parts.
/// </summary>
internal sealed class BoundTable(Action poll)
{
    /// <summary>Below this, sums of values are sure to fit in 64 bits.</summary>
    private const double SafeCeiling = 4e18;

    private Knapsack? table;
    private bool complete;

    /// <summary>Whether the table holds true bounds, given exact strips.</summary>
    public bool IsExact => complete && table!.IsExact;

    public long this[int width] => table!.Best(width);

    public void Build(StripList strips, int width)
    {
        double ceiling = 0;
        for (var strip = 0; strip < strips.Count; strip++)
        {
            ceiling = Math.Max(ceiling, 1 + ((double)strips.Value(strip) / strips.Width(strip) * width));
        }

        complete = ceiling < SafeCeiling;
        table = Knapsack.For(table, width, strips.Count, (long)Math.Min(ceiling, SafeCeiling));
        if (!complete)
        {
            return;
        }

        for (var strip = 0; strip < strips.Count; strip++)
        {
            // A strip is of no use where narrower ones are worth as much in its width.
            if (table.Best(strips.Width(strip)) < strips.Value(strip))
            {
                table.Push(new Item(Tag: strip, strips.Width(strip), Copies: int.MaxValue, strips.Value(strip)));
                poll();
            }
        }
    }

    /// <summary>Lists the strips that make up Ū(width), by index.</summary>
    public void Trace(int width, List<Pick> strips) => table!.Trace(width, strips);
}
