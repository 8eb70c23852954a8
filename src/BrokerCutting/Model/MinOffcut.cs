namespace BrokerCutting;

/// <summary>The least leftover that is worth keeping. It may lie either way round.</summary>
/// <param name="Length">One of its sizes.</param>
/// <param name="Width">The other. For a bar, only the larger of the two counts.</param>
public sealed record MinOffcut(decimal Length, decimal Width)
{
    private const int SheetsPerLeast = 10;

    /// <summary>Whether a leftover is worth keeping.</summary>
    /// <param name="length">Its size along x.</param>
    /// <param name="width">Its size along y.</param>
    /// <param name="kind">What it is left of. A bar does not turn.</param>
    /// <returns>True if it is at least this large, one way round or the other.</returns>
    public bool Admits(decimal length, decimal width, MaterialKind kind) =>
        (length >= Length && width >= Width) || (kind == MaterialKind.Sheet && length >= Width && width >= Length);

    /// <summary>The least that is kept of one kind of stock.</summary>
    /// <param name="stock">A sheet or a bar.</param>
    /// <param name="given">What the user asks for. Null is a tenth of a sheet's shorter side, or of a bar.</param>
    /// <returns>The least. For a bar it has no width.</returns>
    public static MinOffcut For(Sheet stock, MinOffcut? given)
    {
        if (stock.Material.Kind == MaterialKind.Bar)
        {
            return new MinOffcut(
                given is null ? stock.Length / SheetsPerLeast : Math.Max(given.Length, given.Width),
                0
            );
        }

        var usual = (stock.IsRoll ? stock.Width : Math.Min(stock.Length, stock.Width)) / SheetsPerLeast;
        return given ?? new MinOffcut(usual, usual);
    }
}
