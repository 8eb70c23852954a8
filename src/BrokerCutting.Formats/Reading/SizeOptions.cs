namespace BrokerCutting.Formats.Reading;

/// <summary>Reads the options that are sizes.</summary>
internal static class SizeOptions
{
    private static readonly char[] Times = ['x', 'X', '×', '*'];

    /// <summary>The stock of <c>--sheet</c>: one size, in any number and of every material.</summary>
    public static SheetDraft Sheet(ListOptions settings)
    {
        if (settings.Sheet!.Split(Times).Length != 2)
        {
            var cause = $"{Words.Quote(settings.Sheet)} is not LENGTHxWIDTH, such as 2440x1220 or 96x48in";
            throw InputException.OfOption("sheet", cause);
        }

        var (length, width) = OneOrTwo("sheet", settings.Sheet, settings);
        return Stock("sheet", length, width);
    }

    /// <summary>The stock of <c>--bar</c>, likewise.</summary>
    public static SheetDraft Bar(ListOptions settings)
    {
        if (settings.Bar!.Split(',', ';') is [_, { Length: > 3 } second, ..] && second[..4].All(char.IsAsciiDigit))
        {
            throw InputException.OfOption("bar", "it takes one length; several go in a stock list");
        }

        var length = Size("bar", settings.Bar, settings);
        return Stock("bar", length, length);
    }

    /// <summary>Sizes without a unit are in the job's.</summary>
    public static MinOffcut MinOffcut(string text, string unit)
    {
        var (length, width) = OneOrTwo("min-offcut", text);
        return new MinOffcut(InJobsUnit(length), InJobsUnit(width));

        decimal InJobsUnit(Measure size) =>
            Math.Min(Limits.Size, decimal.Round(size.In(LengthUnit.Find(unit)), Limits.Decimals));
    }

    /// <summary>Two sizes such as 300x100, or one that stands for both.</summary>
    public static (Measure Length, Measure Width) OneOrTwo(string option, string text, ListOptions? settings = null)
    {
        settings ??= new();
        var sizes = text.Split(Times, 2);
        var length = Size(option, sizes[0], settings);
        var width = Size(option, sizes[^1], settings);

        // In 8x4ft the one unit serves both sizes.
        var suffix = sizes[^1][(sizes[^1].AsSpan().LastIndexOfAnyInRange('0', '9') + 1)..];
        if (length.Unit is null && LengthUnit.Find(suffix.Trim()) is not null)
        {
            length = Size(option, sizes[0] + suffix, settings);
        }

        return (length, width with { Unit = width.Unit ?? length.Unit });
    }

    /// <summary>A size of zero or more; zero if the option is not given.</summary>
    public static Measure Size(string option, string? text, ListOptions settings)
    {
        try
        {
            var mark = settings.Mark() == DecimalMark.Unknown ? DecimalMark.LikelyPoint : settings.Mark();
            var size = Measure.Parse(text ?? "0", mark);
            return size.Amount is >= 0 and <= Limits.Size
                ? size
                : throw new FormatException($"must be from 0 to {Limits.Size}");
        }
        catch (FormatException error)
        {
            var remedy = (error as AmbiguousNumberException)?.Remedy;
            throw new InputException(
                new Notice(InputPlace.OfOption(option), $"{Words.Quote(text!)} {error.Message}", remedy)
            );
        }
    }

    private static SheetDraft Stock(string option, Measure length, Measure width) =>
        length.Amount > 0 && width.Amount > 0
            ? new SheetDraft("1", length, width)
            : throw InputException.OfOption(option, "a size must be above 0");
}
