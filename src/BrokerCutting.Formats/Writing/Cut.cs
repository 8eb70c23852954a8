namespace BrokerCutting.Formats.Writing;

internal enum CutKind
{
    /// <summary>Takes the trim off an edge.</summary>
    Edge,

    /// <summary>Takes the length off a roll that is then ripped.</summary>
    Length,

    /// <summary>The first stage: frees a strip.</summary>
    Strip,

    /// <summary>A later stage: frees a part, or a piece that holds some.</summary>
    Piece,

    /// <summary>Brings a part that is narrower than its piece to size.</summary>
    Narrow,
}

/// <summary>What a cut frees: a part, a piece that is cut further, or waste.</summary>
/// <param name="Area">Where it lies on the sheet.</param>
/// <param name="Name">The name of a piece, or the edge of a trim.</param>
/// <param name="Place">For a part, its index among the layout's placements.</param>
internal sealed record Yield(Area Area, string Name = "", int? Place = null);

/// <summary>One pass of the saw.</summary>
/// <param name="Kind">What it is for.</param>
/// <param name="From">The name of the piece that is cut. The sheet's is empty.</param>
/// <param name="Line">Where it runs, along the edge of the piece that is kept.</param>
/// <param name="Size">What the fence is set to: the size of what comes off.</param>
/// <param name="Yield">What comes off.</param>
internal sealed record Cut(CutKind Kind, string From, Area Line, decimal Size, Yield Yield)
{
    /// <summary>Whether it runs along the sheet's length.</summary>
    public bool IsRip => Line.Width == 0;

    /// <summary>What stays, if that has its size already.</summary>
    public Yield? Rest { get; init; }
}
