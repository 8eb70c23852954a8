namespace BrokerCutting.Formats.Reading;

/// <summary>Turns finished sizes into sizes to cut: less the tape, and plus a margin.</summary>
/// <param name="Oversize">Added to each length and width.</param>
/// <param name="Tape">The thickness of a tape whose name gives none; null if tape is not taken off.</param>
internal sealed record Allowance(Measure Oversize, Measure? Tape)
{
    private const string Option = "deduct-tape";
    private const int StepsPerInch = 64;

    public Measure[] Sizes => Tape is null ? [Oversize] : [Oversize, Tape];

    public static Allowance Of(ListOptions settings) =>
        new(
            SizeOptions.Size("oversize", settings.Oversize, settings),
            settings.DeductTape is null ? null : SizeOptions.Size(Option, settings.DeductTape, settings)
        );

    /// <summary>
    /// The parts, with what their cut sizes have over their finished ones. The notes say what each tape came to.
    /// </summary>
    public List<PartDraft> Apply(List<PartDraft> parts, Rounding rounding, LengthUnit? unit, bool isLinear, Notes notes)
    {
        if (Tape is null && Oversize.Amount == 0)
        {
            return parts;
        }

        var thicknesses = Tape is null ? [] : Measure(parts, Tape, rounding, unit, notes);
        var oversize = rounding.Of(Oversize);
        return parts.ConvertAll(part =>
        {
            var edges = part.Banding;
            var cut = part with
            {
                ExtraLength = oversize - Off(edges.W1) - Off(edges.W2),
                ExtraWidth = isLinear ? 0 : oversize - Off(edges.L1) - Off(edges.L2),
            };
            return rounding.Of(part.Length) + cut.ExtraLength > 0 && rounding.Of(part.Width) + cut.ExtraWidth > 0
                ? cut
                : throw InputException.OfOption(Option, $"the tape leaves nothing of the part in line {part.Line}");
        });

        decimal Off(string tape) => thicknesses.GetValueOrDefault(tape);
    }

    private static Dictionary<string, decimal> Measure(
        List<PartDraft> parts,
        Measure usual,
        Rounding rounding,
        LengthUnit? unit,
        Notes notes
    )
    {
        var thicknesses = new Dictionary<string, decimal>();
        foreach (var tape in parts.SelectMany(part => part.Banding.Edges()).Select(edge => edge.Tape).Distinct())
        {
            var named = TapeName.Thickness(tape, unit);

            // A metric tape must not give an inch list sizes that no rule shows.
            var isForeign = unit == LengthUnit.Inch && named?.Unit == LengthUnit.Millimetre;
            thicknesses[tape] = isForeign
                ? decimal.Round(named!.In(unit) * StepsPerInch) / StepsPerInch
                : rounding.Of(named ?? usual);
            var taken = $"{Words.Quote(tape)} was taken to be {thicknesses[tape].Text().In(unit?.Name ?? "")} thick";
            if (named is null && tape.Any(char.IsDigit))
            {
                notes.Doubts.Add(
                    new Notice(
                        InputPlace.OfOption(Option),
                        $"{taken}, since its name gives no tape's thickness, as 'ABS 2 mm' does"
                    )
                );
            }
            else if (unit is null && named?.Unit is not null)
            {
                notes.Doubts.Add(
                    new Notice(
                        InputPlace.OfOption(Option),
                        $"{taken}, though the list has no unit",
                        new Remedy("say which with", "unit")
                    )
                );
            }
            else
            {
                notes.Account.Add($"the tape {taken}");
            }
        }

        if (thicknesses.Count == 0)
        {
            notes.Doubts.Add(
                new Notice(
                    InputPlace.OfOption(Option),
                    "no banded edge was found in the list, so nothing was taken off"
                )
            );
        }

        return thicknesses;
    }
}
