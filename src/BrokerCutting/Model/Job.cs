namespace BrokerCutting;

/// <summary>What to cut, from what, and by which rules.</summary>
/// <param name="Parts">The parts wanted: 1 to 20,000 types.</param>
/// <param name="Stock">The sheets on offer: 1 to 1,000 sizes.</param>
public sealed record Job(IReadOnlyList<Part> Parts, IReadOnlyList<Sheet> Stock)
{
    /// <summary>The value of <see cref="Stages"/> that allows every guillotine layout.</summary>
    public const int AnyStages = int.MaxValue;

    /// <summary>What makes a plan good. The default is <see cref="Goal.Value"/>.</summary>
    public Goal Goal { get; init; }

    /// <summary>The direction of the strips. The default is <see cref="FirstCut.Best"/>.</summary>
    public FirstCut FirstCut { get; init; }

    /// <summary>
    /// How often the direction of cutting may change, plus one: 2 or more, or <see cref="AnyStages"/>. After the last
    /// stage, a part may still be narrowed by one cut. The default is 2.
    /// </summary>
    public int Stages { get; init; } = 2;

    /// <summary>What the saw removes between parts and between strips, never at an edge. The default is 0.</summary>
    public decimal Kerf { get; init; }

    /// <summary>
    /// Whether the last stage must free every part, so that none is narrowed after it. The default is false.
    /// </summary>
    public bool IsExact { get; init; }

    /// <summary>
    /// The least width of a strip, which is a piece that the first stage frees and that holds parts. A strip may be
    /// wider than its parts to meet it. It does not apply to bars. The default is 0.
    /// </summary>
    public decimal MinStrip { get; init; }

    /// <summary>The greatest width of a strip. The default, null, is any.</summary>
    public decimal? MaxStrip { get; init; }

    /// <summary>
    /// Every piece of waste within the trims is at least so wide, with the kerf taken off. The default is 0.
    /// </summary>
    public decimal MinWaste { get; init; }

    /// <summary>
    /// The least leftover that counts as an offcut, in the search and in the outputs. The default, null, is a tenth of
    /// a sheet's shorter side both ways, or a tenth of a bar.
    /// </summary>
    public MinOffcut? MinOffcut { get; init; }

    /// <summary>The name of the unit that all sizes are in, for display only. The default is empty.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Whether sizes are shown as fractions, as they always are in inches. The default is false.</summary>
    public bool UsesFractions { get; init; }

    /// <summary>What the job is called, on the print and the labels. The default is empty.</summary>
    public string Name { get; init; } = "";

    /// <summary>What its list's sizes were given on top, which the parts' sizes include. The default is 0.</summary>
    public decimal Oversize { get; init; }

    /// <summary>
    /// If tape was taken off its list's sizes: the thickness of one whose name gives none. The default is null.
    /// </summary>
    public decimal? TapeThickness { get; init; }

    /// <summary>
    /// Where its lists may mean something else than they were taken for, at the cost of ruined sheets. Every output
    /// shows these. To answer one, take it off the list.
    /// </summary>
    public IReadOnlyList<Notice> Doubts { get; init; } = [];

    /// <summary>The hardware and other rows of its list that are not cut. The outputs list them.</summary>
    public IReadOnlyList<Extra> Extras { get; init; } = [];

    /// <summary>Whether no output may be written while there is a doubt. The default is false.</summary>
    public bool IsStrict { get; init; }
}

/// <summary>What a plan is judged by.</summary>
public enum Goal
{
    /// <summary>The most valuable parts from one sheet, none above its demand.</summary>
    Value,

    /// <summary>Every part exactly as often as demanded, from the cheapest stock.</summary>
    Order,
}

/// <summary>The direction of the cuts that divide a sheet into strips.</summary>
public enum FirstCut
{
    /// <summary>Whichever is better, sheet by sheet.</summary>
    Best,

    /// <summary>Strips run the sheet's full length.</summary>
    Horizontal,

    /// <summary>Strips run the sheet's full width.</summary>
    Vertical,
}
