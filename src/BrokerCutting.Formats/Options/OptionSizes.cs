using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats;

/// <summary>Reads and writes the sizes in options.</summary>
internal static class OptionSizes
{
    public static readonly char[] Times = ['x', 'X', '×', '*'];

    /// <summary>The sizes of <c>--sheet</c>.</summary>
    public static (Measure Length, Measure Width) Sheet(string text, DecimalMark mark)
    {
        var option = Settings.Sheet.Name;
        if (text.Split(Times).Length != 2)
        {
            throw InputException.OfOption(
                option,
                $"{Words.Quote(text)} is not LENGTHxWIDTH, such as 2440x1220 or 96x48in"
            );
        }

        var (length, width) = OneOrTwo(option, text, mark);
        return (AboveZero(option, length), AboveZero(option, width));
    }

    /// <summary>The length of <c>--bar</c>.</summary>
    public static Measure Bar(string text, DecimalMark mark)
    {
        var option = Settings.Bar.Name;
        if (text.Split(',', ';') is [_, { Length: > 3 } second, ..] && second[..4].All(char.IsAsciiDigit))
        {
            throw InputException.OfOption(option, "it takes one length; several go in a stock list");
        }

        return AboveZero(option, One(option, text, mark));
    }

    /// <summary>The width of <c>--roll</c>.</summary>
    public static Measure Roll(string text, DecimalMark mark) =>
        AboveZero(Settings.Roll.Name, One(Settings.Roll.Name, text, mark));

    /// <summary>Sizes without a unit are in the job's.</summary>
    public static MinOffcut MinOffcut(string text, string unit)
    {
        var (length, width) = OneOrTwo(Settings.MinOffcut.Name, text);
        return new MinOffcut(InJobsUnit(length), InJobsUnit(width));

        decimal InJobsUnit(Measure size) =>
            Math.Min(Limits.Size, decimal.Round(size.In(LengthUnit.Find(unit)), Limits.Decimals));
    }

    public static string? WriteMinOffcut(Job job) =>
        job.MinOffcut is var (length, width) ? $"{Write(length, job)} x {Write(width, job)}" : null;

    /// <summary>A size of a job, with the job's unit.</summary>
    public static string Write(decimal size, Job job) =>
        Numbers.Write(size, job.ShowsFractions()).In(LengthUnit.Find(job.Unit)?.Name ?? "");

    /// <summary>Two sizes such as 300x100, or one that stands for both.</summary>
    public static (Measure Length, Measure Width) OneOrTwo(string option, string text, DecimalMark mark = default)
    {
        var sizes = text.Split(Times, 2);
        var length = One(option, sizes[0], mark);
        var width = One(option, sizes[^1], mark);

        // In 8x4ft the one unit serves both sizes.
        var suffix = sizes[^1][(sizes[^1].AsSpan().LastIndexOfAnyInRange('0', '9') + 1)..];
        if (length.Unit is null && LengthUnit.Find(suffix.Trim()) is not null)
        {
            length = One(option, sizes[0] + suffix, mark);
        }

        return (length, width with { Unit = width.Unit ?? length.Unit });
    }

    /// <summary>A size of zero or more.</summary>
    public static Measure One(string option, string text, DecimalMark mark)
    {
        try
        {
            var size = Measure.Parse(text, mark == DecimalMark.Unknown ? DecimalMark.LikelyPoint : mark);
            return size.Amount is >= 0 and <= Limits.Size
                ? size
                : throw new FormatException($"must be from 0 to {Limits.Size}");
        }
        catch (FormatException error)
        {
            var remedy = (error as AmbiguousNumberException)?.Remedy;
            throw new InputException(
                new Notice(InputPlace.OfOption(option), $"{Words.Quote(text)} {error.Message}", remedy)
            );
        }
    }

    private static Measure AboveZero(string option, Measure size) =>
        size.Amount > 0 ? size : throw InputException.OfOption(option, "a size must be above 0");
}
