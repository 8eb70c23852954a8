namespace BrokerCutting.Formats.Writing;

/// <summary>
/// A layout at the saw: what it takes and leaves and, once they are asked for, its passes one by one.
/// </summary>
/// <param name="layout">A layout with its cut tree.</param>
/// <param name="stock">Its sheet, bar or roll.</param>
/// <param name="job">Its job.</param>
internal sealed class Sawing(Layout layout, Sheet stock, Job job)
{
    private SawRun? counted;
    private SawRun? listed;

    public Layout Layout => layout;

    /// <summary>The number of passes, trims included.</summary>
    public int Passes => Counted.Passes;

    public decimal CutLength => Counted.CutLength;

    /// <summary>The leftovers that are worth keeping.</summary>
    public List<Leftover> Offcuts => Counted.Offcuts;

    public List<Cut> Cuts => Listed.Cuts;

    /// <summary>The pieces that come straight from the sheet and are cut further.</summary>
    public List<Yield> Strips => Listed.Strips;

    /// <summary>All pieces that are cut further, in the order in which they come free. Each has a name.</summary>
    public List<Yield> Pieces =>
        [
            .. Cuts.SelectMany(cut => (Yield?[])[cut.Kind == CutKind.Edge ? null : cut.Yield, cut.Rest])
                .OfType<Yield>()
                .Where(piece => piece.Name.Length > 0),
        ];

    /// <summary>The placements' indexes, in the order in which their parts come free.</summary>
    public List<int> Order => Listed.Order;

    private SawRun Counted => listed ?? (counted ??= new SawRun(layout, stock, job, isListed: false));

    private SawRun Listed => listed ??= new SawRun(layout, stock, job, isListed: true);
}

/// <summary>A piece that holds no part.</summary>
/// <param name="Usable">It without the sheet's trims.</param>
/// <param name="Whole">It as it comes off the saw, with any far edge of the sheet still on it.</param>
/// <param name="Defects">What lies on it of the sheet's defects, measured like the sheet.</param>
internal sealed record Leftover(Area Usable, Area Whole, List<Area> Defects);
