namespace BrokerCutting.Formats.Reading;

/// <summary>A unit of length. Every one is an exact decimal number of millimetres.</summary>
internal sealed record LengthUnit(string Name, decimal Millimetres)
{
    public static readonly LengthUnit Millimetre = new("mm", 1);
    public static readonly LengthUnit Inch = new("in", 25.4m);

    private static readonly LengthUnit Centimetre = new("cm", 10);
    private static readonly LengthUnit Metre = new("m", 1000);
    private static readonly LengthUnit Foot = new("ft", 304.8m);

    /// <exception cref="InputException">The option's text is no unit.</exception>
    public static LengthUnit Named(string text, string option = "unit") =>
        Find(text) ?? throw InputException.OfOption(option, $"{Words.Quote(text)} is not mm, cm, m or in");

    public static LengthUnit? Find(string word) =>
        word.ToLowerInvariant().TrimEnd('.') switch
        {
            "mm" or "мм" or "millimetres" or "millimeters" or "millimeter" => Millimetre,
            "cm" or "см" or "centimetres" or "centimeters" or "centimeter" => Centimetre,
            "m" or "м" or "metres" or "meters" => Metre,
            "in" or "inch" or "inches" or "\"" or "″" or "”" or "“" or "''" or "zoll" => Inch,
            "ft" or "foot" or "feet" or "'" or "′" or "’" => Foot,
            _ => null,
        };
}

/// <summary>A size as it was written. With no unit it is in the job's.</summary>
internal sealed record Measure(decimal Amount, LengthUnit? Unit)
{
    public static readonly Measure Zero = new(0, null);

    /// <summary>Reads 600, 600 mm, 23 1/2", 23-1/2, 23½ or 1' 1 1/2". Feet come back as inches.</summary>
    /// <exception cref="FormatException">The text is no size. The message says why.</exception>
    public static Measure Parse(string text, DecimalMark mark)
    {
        text = text.Trim().TrimStart('~', ' ');
        var end = text.Length;
        while (end > 0 && !char.IsNumber(text[end - 1]))
        {
            end--;
        }

        var suffix = text[end..].Trim();
        var unit = suffix is "" or "." ? null : LengthUnit.Find(suffix) ?? throw new FormatException("is not a size");
        var amount = text[..end];
        if (
            amount.Replace("ft", "'").Split(['\'', '′', '’'], 2) is [var feet, var inches]
            && feet.Length > 0
            && (unit == LengthUnit.Inch || (unit is null && !IsThousands(inches)))
        )
        {
            return new Measure(
                (12 * Numbers.Parse(feet, mark)) + Numbers.ParseMixed(inches.TrimStart(' ', '-'), mark),
                LengthUnit.Inch
            );
        }

        var number = Numbers.ParseMixed(amount, mark);
        return unit?.Name == "ft" ? new Measure(12 * number, LengthUnit.Inch) : new Measure(number, unit);
    }

    /// <summary>The Swiss write 1'200.50.</summary>
    private static bool IsThousands(string afterApostrophe) =>
        afterApostrophe.TakeWhile(char.IsAsciiDigit).Count() == 3;

    /// <summary>The size in another unit. It may then have more decimals than a job allows.</summary>
    public decimal In(LengthUnit? unit) =>
        Unit is null || unit is null || unit == Unit ? Amount : Amount * Unit.Millimetres / unit.Millimetres;
}
