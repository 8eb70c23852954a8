namespace BrokerCutting;

/// <summary>One way to cut a sheet.</summary>
/// <param name="Stock">The sheet's id.</param>
/// <param name="Length">The untrimmed sheet's length, or the length that is taken off a roll.</param>
/// <param name="Width">The untrimmed sheet's width.</param>
/// <param name="Count">How many sheets are cut this way.</param>
/// <param name="FirstCut">Horizontal or vertical.</param>
/// <param name="Placements">The parts on the sheet.</param>
public sealed record Layout(
    string Stock,
    decimal Length,
    decimal Width,
    int Count,
    FirstCut FirstCut,
    IReadOnlyList<Placement> Placements
)
{
    private readonly IReadOnlyList<Piece> pieces = [];

    /// <summary>What the pieces were given for.</summary>
    private readonly Geometry? owner;

    /// <summary>
    /// The cut tree: the strips that the first stage of cuts makes of the trimmed sheet, in order from its corner. It
    /// is empty until it is given, and in a copy with another sheet, first cut or placements.
    /// <see cref="Plan.WithPieces"/> then finds one.
    /// </summary>
    public IReadOnlyList<Piece> Pieces
    {
        get => owner?.IsOf(this) == true ? pieces : [];
        init
        {
            pieces = value;
            owner = new Geometry(Stock, Length, Width, FirstCut, Placements);
        }
    }

    private sealed record Geometry(
        string Stock,
        decimal Length,
        decimal Width,
        FirstCut FirstCut,
        IReadOnlyList<Placement> Placements
    )
    {
        public bool IsOf(Layout layout) =>
            (Stock, Length, Width, FirstCut, Placements)
            == (layout.Stock, layout.Length, layout.Width, layout.FirstCut, layout.Placements);
    }
}

/// <summary>One copy of a part, measured from the untrimmed sheet's corner.</summary>
/// <param name="Part">The part's id.</param>
/// <param name="X">Where it starts along the sheet's length.</param>
/// <param name="Y">Where it starts along the sheet's width.</param>
/// <param name="Length">Its size along x, as placed.</param>
/// <param name="Width">Its size along y, as placed.</param>
/// <param name="Rotated">Whether it is turned by a right angle.</param>
public sealed record Placement(string Part, decimal X, decimal Y, decimal Length, decimal Width, bool Rotated);
