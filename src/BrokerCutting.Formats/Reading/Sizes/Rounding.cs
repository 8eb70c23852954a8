namespace BrokerCutting.Formats.Reading;

/// <summary>
/// Puts sizes into the job's unit. A size stays exact if the searches can take it so. A calculated one, such as 713/3,
/// is rounded to a step of about a hundred-thousandth of the sheet.
/// </summary>
internal sealed class Rounding
{
    private const int DigitsKept = 6;

    private const int NominalDecimals = 6;

    /// <summary>Fractions of an inch down to this are meant as they stand.</summary>
    private const int FinestFraction = 256;

    private readonly UnitChoice units;
    private readonly Remarks remarks;
    private readonly decimal step = 1;
    private readonly bool isTooFine;

    /// <param name="parts">The sizes that make the searches' grid: the parts' and the kerf.</param>
    /// <param name="longest">The longest side of any sheet, in the job's unit.</param>
    /// <param name="units">The job's unit.</param>
    /// <param name="remarks">Hears which lines were rounded.</param>
    public Rounding(Measure[] parts, decimal longest, UnitChoice units, Remarks remarks)
    {
        this.units = units;
        this.remarks = remarks;
        var digits = (int)Math.Floor(Math.Log10((double)longest)) + 1;
        for (var decimals = 0; decimals < Math.Min(DigitsKept - digits, Limits.Decimals); decimals++)
        {
            step /= 10;
        }

        isTooFine = Limits.AreTooFine(Array.ConvertAll(parts, Of), longest);
    }

    /// <summary>The job's unit, if it has one.</summary>
    public LengthUnit? Unit => units.Job;

    public decimal Of(Measure measure)
    {
        var size = units.Convert(measure);
        var isFraction = size * FinestFraction % 1 == 0;
        if (isFraction || (!isTooFine && decimal.Round(size, Limits.Decimals) == size))
        {
            return size;
        }

        // Down, so that three thirds still fit the whole; but 15.999999 is 16.
        var steps = decimal.Floor((size / step) + 0.01m);
        return (Math.Max(steps, 1) * step).Trimmed();
    }

    /// <summary>A size that only tells materials apart may be rounded when it changes its unit.</summary>
    public decimal OfNominal(Measure measure) => decimal.Round(units.Convert(measure), NominalDecimals);

    public decimal OfPart(Measure measure, int line)
    {
        var size = Of(measure);
        if (size != units.Convert(measure))
        {
            remarks.Warn(line, $"a calculated size was rounded to a step of {step.Text().In(units.Job?.Name ?? "")}");
        }

        return size;
    }
}
