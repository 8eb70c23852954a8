using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// The columns of a <see cref="StripProgram"/>, one for each strip. A column is either in play, or resting: held at 0,
/// so that the simplex method passes it over.
/// </summary>
internal sealed class StripColumns(Relaxation relaxation)
{
    private static readonly Interval Resting = new(Least: 0, Most: 0);

    private readonly Dictionary<Strip, int> columns = [];
    private readonly List<int> inPlay = [];

    /// <summary>By column.</summary>
    public List<Strip> Strips { get; } = [];

    public IEnumerable<Strip> InPlay => inPlay.Select(column => Strips[column]);

    public int? Find(Strip strip) => columns.TryGetValue(strip, out var column) ? column : null;

    public void Add(Strip strip, Term[] terms)
    {
        var column = Strips.Count;
        columns[strip] = column;
        inPlay.Add(column);
        Strips.Add(strip);
        relaxation.AddColumn(strip.Value, terms);
    }

    /// <summary>Brings a column back into play. Returns false if it was not resting.</summary>
    public bool Wake(int column)
    {
        if (relaxation.ColumnLimits(column).Most != 0)
        {
            return false;
        }

        relaxation.LimitColumn(column, Interval.AtLeast(0));
        inPlay.Add(column);
        return true;
    }

    /// <summary>
    /// Takes the columns that lose most out of play, since every pivot looks at all the others. Pricing can bring them
    /// back.
    /// </summary>
    public void Rest()
    {
        var kept = ExactTuning.Programs.ColumnsKept + (int)(ExactTuning.Programs.ColumnsKeptPerRow * relaxation.Rows);
        if (inPlay.Count < (int)(ExactTuning.Programs.Crowding * kept))
        {
            return;
        }

        int[] ranked = [.. inPlay];
        Array.Sort(keys: Array.ConvertAll(ranked, LossPerWidth), ranked);
        inPlay.Clear();
        inPlay.AddRange(ranked.AsSpan(0, kept));
        foreach (var column in ranked.AsSpan(kept))
        {
            relaxation.LimitColumn(column, Resting);
        }
    }

    /// <summary>Lists the strips that the last solution cuts.</summary>
    public void ListUses(List<Use> uses)
    {
        foreach (var column in inPlay)
        {
            var times = relaxation.Value(column);
            if (times > IntegerSearch.Tolerance)
            {
                uses.Add(new Use(Strips[column], times));
            }
        }
    }

    private double LossPerWidth(int column)
    {
        var isInUse = relaxation.Value(column) > 0;
        return isInUse ? double.NegativeInfinity : -(double)relaxation.ReducedProfit(column) / Strips[column].Width;
    }
}
