namespace BrokerCutting.Formats.Reading;

/// <summary>Turns finished sizes into sizes to cut: less the tape, and plus a margin.</summary>
/// <param name="Oversize">Added to each length and width.</param>
/// <param name="Tape">The thickness of a tape whose name gives none; null if tape is not taken off.</param>
internal sealed record Allowance(Measure Oversize, Measure? Tape)
{
    private static string Option => Settings.DeductTape.Name;

    public static Allowance Of(ListOptions options) =>
        new(Settings.Oversize.In(options) ?? Measure.Zero, Settings.DeductTape.In(options));

    /// <summary>The parts in their sizes to cut. The notes say what each tape came to.</summary>
    public List<Part> Apply(List<Part> parts, Rounding rounding, LengthUnit? unit, Notes notes)
    {
        if (Tape is null && Oversize.Amount == 0)
        {
            return parts;
        }

        var thicknesses = Tape is null ? [] : Thicknesses(parts, Tape, rounding, unit, notes);
        var oversize = rounding.Of(Oversize);
        return parts.ConvertAll(part =>
        {
            var edges = part.Banding;
            var longer = oversize - Off(edges.W1) - Off(edges.W2);
            var wider = part.Material.IsBar() ? 0 : oversize - Off(edges.L1) - Off(edges.L2);
            var cut = part with
            {
                Length = part.Length + longer,
                Width = part.Width + wider,
                ExtraLength = longer,
                ExtraWidth = wider,
            };
            return cut is { Length: > 0, Width: > 0 }
                ? cut
                : throw InputException.OfOption(
                    Option,
                    $"the tape leaves nothing of the part {Words.Quote(part.Label())}"
                );
        });

        decimal Off(string tape) => thicknesses.GetValueOrDefault(tape);
    }

    private static Dictionary<string, decimal> Thicknesses(
        List<Part> parts,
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
                ? decimal.Round(named!.In(unit) * Ruler.FinestFraction) / Ruler.FinestFraction
                : rounding.Of(named ?? usual);
            var taken = $"{Words.Quote(tape)} was taken to be {thicknesses[tape].Text().In(unit?.Name ?? "")} thick";
            if (named is null && tape.Any(char.IsDigit))
            {
                notes.Doubts.Add(
                    new Notice(
                        InputPlace.OfOption(Option),
                        $"{taken}, since its name has no thickness in it; write one, as in 'ABS 2 mm'"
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
