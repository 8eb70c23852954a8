namespace BrokerCutting.Scaling;

/// <summary>How good a material's plan is: by its score, and then by three merits that the preference picks.</summary>
internal sealed record Rating(long Score, double First, double Second, double Third)
{
    /// <summary>In the balance, an offcut of a whole sheet is worth so many cuts.</summary>
    private const double CutsPerSheet = 60;

    /// <param name="prefer">The job's preference.</param>
    /// <param name="score">The plan's score.</param>
    /// <param name="layouts">Its different layouts.</param>
    /// <param name="offcut">Its largest offcut, as a share of the largest sheet.</param>
    /// <param name="work">Its cuts.</param>
    public static Rating Of(Preference prefer, long score, int layouts, double offcut, SawWork work) =>
        prefer switch
        {
            Preference.Cuts => new(score, -work.Cuts, -layouts - work.Slivers, offcut),
            Preference.Offcut => new(score, offcut, -work.Effort, -layouts),
            Preference.Layouts => new(score, -layouts, -work.Effort, offcut),
            _ => new(score, -layouts - work.Slivers, -work.Slivers, (CutsPerSheet * offcut) - work.Cuts),
        };

    public bool Beats(Rating other) =>
        Score != other.Score ? Score > other.Score
        : First != other.First ? First > other.First
        : Second != other.Second ? Second > other.Second
        : Third > other.Third;
}
