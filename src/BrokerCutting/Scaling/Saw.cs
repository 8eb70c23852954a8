namespace BrokerCutting.Scaling;

/// <summary>What a frame's whole numbers leave out, and yet decides which cuts it takes. Sizes are in steps.</summary>
/// <param name="Stages">How deep a cut tree may be.</param>
/// <param name="Kerf">A cut that takes off no more than this leaves nothing but dust: it shaves a sliver.</param>
/// <param name="SpareLength">What was rounded off the sheet's length.</param>
/// <param name="SpareWidth">What was rounded off its width.</param>
internal sealed record Saw(int Stages, double Kerf, double SpareLength, double SpareWidth)
{
    /// <summary>Nothing is gained beyond this depth, and stored trees stay shallow enough for any reader.</summary>
    public const int MostStages = 24;

    public static readonly Saw TwoStaged = new(2, 0, 0, 0);

    /// <summary>A sliver is as bad as so many more cuts.</summary>
    public const int SliverPenalty = 5;

    /// <summary>What is really left of a piece at some depth, of which so many whole steps are left.</summary>
    public double Rest(long steps, int depth) =>
        steps
        + (
            depth == 0 ? SpareWidth
            : depth == 1 ? SpareLength
            : 0
        );

    public bool IsSliver(double rest) => rest > 0 && rest <= Kerf;

    /// <summary>
    /// What the end of a piece adds to the effort: a cut is saved if nothing is left, and a sliver costs more.
    /// </summary>
    public int EndEffort(int steps, int depth) =>
        Rest(steps, depth) is var rest && rest > Kerf ? 0
        : rest == 0 ? -1
        : SliverPenalty;
}

/// <summary>Passes of the saw, edge trims aside, and how many of them shave a sliver.</summary>
internal readonly record struct Passes(long Cuts, long Slivers)
{
    public long Effort => Cuts + (Saw.SliverPenalty * Slivers);

    public Passes Plus(Passes other, int times) => new(Cuts + (other.Cuts * times), Slivers + (other.Slivers * times));
}
