namespace BrokerCutting.Scaling;

/// <summary>
/// The saw's rules and the sheet's defects, in a frame's steps. Like all its sizes, they include a kerf.
/// </summary>
internal sealed record FrameRules
{
    public static readonly FrameRules None = new();

    /// <summary>The depth at which a part must reach right across its piece; 0 if cuts need not be exact.</summary>
    public int ExactDepth { get; init; }

    public int MinStrip { get; init; }

    public int MaxStrip { get; init; } = int.MaxValue;

    /// <summary>Beside a piece there is no waste at all, or at least so much.</summary>
    public int LeastGap { get; init; }

    public Flaw[] Flaws { get; init; } = [];

    /// <summary>The size of a step in the job's unit.</summary>
    public decimal Step { get; init; }

    /// <summary>In the job's unit.</summary>
    public decimal Kerf { get; init; }

    /// <summary>Whether a strip's parts must all be as wide as the strip.</summary>
    public bool HasExactStrips => ExactDepth == 2;

    /// <summary>Whether a stack's parts must all be as long as the stack.</summary>
    public bool HasExactStacks => ExactDepth == 3;

    /// <summary>
    /// Whether a layout's parts may fit the frame and still have no place. The tables of the searches know neither
    /// defects nor a least waste, so they then give bounds and proposals, and the <see cref="Fitter"/> has the last
    /// word.
    /// </summary>
    public bool HasObstacles => LeastGap > 0 || Flaws.Length > 0;

    /// <summary>Whether a layout may need gaps.</summary>
    public bool NeedsSpots => HasObstacles || MinStrip > 0;

    public bool IsAny => NeedsSpots || ExactDepth > 0 || MaxStrip < int.MaxValue;

    public bool AllowsGap(long gap) => gap == 0 || gap >= LeastGap;

    /// <summary>The width of a strip whose parts need so much.</summary>
    public int StripWidth(int needed) => Math.Max(needed, MinStrip);

    /// <summary>Whether a strip may be led by a part of this width.</summary>
    public bool AllowsStrip(int needed) => needed <= MaxStrip && (needed >= MinStrip || !HasExactStrips);
}
