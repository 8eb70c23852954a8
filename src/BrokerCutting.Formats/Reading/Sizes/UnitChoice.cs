namespace BrokerCutting.Formats.Reading;

/// <summary>Settles the one unit that a job is cut in, and what sizes without a unit mean.</summary>
/// <param name="Bare">The unit of sizes that have none; null if no size has one.</param>
/// <param name="Job">The unit of the job and its plan.</param>
internal sealed record UnitChoice(LengthUnit? Bare, LengthUnit? Job)
{
    /// <param name="parts">The sizes of the parts.</param>
    /// <param name="stock">Those of the stock.</param>
    /// <param name="saw">Those in the options, such as the kerf.</param>
    /// <param name="named">What <c>--unit</c> says.</param>
    /// <param name="notes">Hears of every assumption.</param>
    public static UnitChoice Make(
        List<Measure> parts,
        List<Measure> stock,
        List<Measure> saw,
        string? named,
        Notes notes
    )
    {
        List<Measure> all = [.. parts, .. stock, .. saw];
        List<LengthUnit> ofParts = UnitsOf(parts);
        List<LengthUnit> ofAll = UnitsOf(all);
        var bare = named is null ? null : LengthUnit.Named(named);
        if (bare is null && ofAll.Count > 0 && all.Exists(size => size.Unit is null && size.Amount != 0))
        {
            bare = Assume(
                ofParts.Count > 0 ? ofParts
                    : UnitsOf(stock) is [var ofStock] ? [ofStock]
                    : ofAll,
                isOfParts: parts.Exists(size => size.Unit is null),
                notes
            );
        }

        var wanted = ofParts.Count > 0 ? ofParts[0] : bare;
        var choice = new UnitChoice(bare ?? wanted, wanted);
        if (wanted is null || all.TrueForAll(size => !IsExact(size.Amount) || IsExact(choice.Convert(size))))
        {
            return choice;
        }

        notes.Warnings.Add(new(null, $"the plan is in mm, since not every size is an exact number of {wanted.Name}"));
        return choice with { Job = LengthUnit.Millimetre };
    }

    public decimal Convert(Measure size) =>
        (size.Unit is null && Bare != Job ? size with { Unit = Bare } : size).In(Job);

    private static List<LengthUnit> UnitsOf(List<Measure> sizes) =>
        [.. sizes.Select(size => size.Unit).OfType<LengthUnit>().Distinct()];

    private static bool IsExact(decimal size) => decimal.Round(size, Limits.Decimals) == size;

    /// <summary>The unit of bare sizes, if the others leave no choice.</summary>
    private static LengthUnit Assume(List<LengthUnit> candidates, bool isOfParts, Notes notes)
    {
        if (candidates is not [var unit])
        {
            var names = string.Join(" and ", candidates.Select(candidate => candidate.Name));
            var cause = $"Some sizes have no unit, and others are in {names}";
            throw new InputException(new Notice(null, cause, new Remedy("say which with", "unit")));
        }

        if (isOfParts)
        {
            var remedy = new Remedy("if that is wrong, give", "unit");
            notes.Warnings.Add(new Notice(null, $"parts without a unit were read as {unit.Name}", remedy));
        }
        else if (unit != LengthUnit.Millimetre)
        {
            var cause = $"a sheet, kerf or trim without a unit was read as {unit.Name}, like the parts";
            notes.Warnings.Add(new Notice(null, $"{cause}; if that is wrong, write its unit, as in 3mm"));
        }

        return unit;
    }
}
