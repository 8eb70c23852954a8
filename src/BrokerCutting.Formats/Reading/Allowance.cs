namespace BrokerCutting.Formats.Reading;

/// <summary>Turns finished sizes into sizes to cut: less the tape, and plus a margin.</summary>
/// <param name="Oversize">Added to each length and width.</param>
/// <param name="Tape">The thickness of a tape whose name gives none; null if tape is not taken off.</param>
internal sealed record Allowance(Measure Oversize, Measure? Tape)
{
    public Measure[] Sizes => Tape is null ? [Oversize] : [Oversize, Tape];

    public static Allowance Of(JobSettings settings) =>
        new(
            SizeOptions.Size("oversize", settings.Oversize, settings),
            settings.DeductTape is null ? null : SizeOptions.Size("deduct-tape", settings.DeductTape, settings)
        );

    /// <summary>A part's details, with what its cut size has over its finished one.</summary>
    public PartDetails AddTo(PartDetails details, Rounding rounding, bool isLinear)
    {
        var edges = details.Banding;
        var oversize = rounding.Of(Oversize);
        return details with
        {
            ExtraLength = oversize - Thickness(edges.W1) - Thickness(edges.W2),
            ExtraWidth = isLinear ? 0 : oversize - Thickness(edges.L1) - Thickness(edges.L2),
        };

        decimal Thickness(string tape) =>
            Tape is null || tape.Length == 0 ? 0 : rounding.Of(EdgeBanding.ThicknessOf(tape) ?? Tape);
    }
}
