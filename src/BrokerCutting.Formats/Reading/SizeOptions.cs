namespace BrokerCutting.Formats.Reading;

/// <summary>Reads the options that are sizes.</summary>
internal static class SizeOptions
{
    /// <summary>The stock of <c>--sheet</c>: one size, in any number and of every material.</summary>
    public static SheetDraft Sheet(JobSettings settings)
    {
        if (settings.Sheet!.Split('x', 'X', '×', '*') is not [var first, var second])
        {
            var cause = $"{Words.Quote(settings.Sheet)} is not LENGTHxWIDTH, such as 2440x1220 or 96x48in";
            throw InputException.OfOption("sheet", cause);
        }

        var length = Size("sheet", first, settings);
        var width = Size("sheet", second, settings);
        if (length.Amount == 0 || width.Amount == 0)
        {
            throw InputException.OfOption("sheet", "a size must be above 0");
        }

        // In 8x4ft the one unit serves both sizes.
        var suffix = second[(second.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)..];
        if (length.Unit is null && LengthUnit.Find(suffix.Trim()) is not null)
        {
            length = Size("sheet", first + suffix, settings);
        }

        return new SheetDraft("1", length, width with { Unit = width.Unit ?? length.Unit });
    }

    /// <summary>A size of zero or more; zero if the option is not given.</summary>
    public static Measure Size(string option, string? text, JobSettings settings)
    {
        try
        {
            var mark = settings.Decimal == DecimalMark.Unknown ? DecimalMark.LikelyPoint : settings.Decimal;
            var size = Measure.Parse(text ?? "0", mark);
            return size.Amount is >= 0 and <= Limits.Size
                ? size
                : throw new FormatException($"must be from 0 to {Limits.Size}");
        }
        catch (FormatException error)
        {
            var remedy = (error as AmbiguousNumberException)?.Remedy;
            throw new InputException(
                new Notice(Place.OfOption(option), $"{Words.Quote(text!)} {error.Message}", remedy)
            );
        }
    }
}
