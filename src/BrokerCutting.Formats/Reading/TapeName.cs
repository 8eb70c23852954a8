using System.Text.RegularExpressions;

namespace BrokerCutting.Formats.Reading;

/// <summary>Finds a tape's thickness in its name.</summary>
internal static partial class TapeName
{
    /// <summary>In millimetres. A larger size is the tape's width.</summary>
    private const int Thickest = 6;

    private const string Size = @"(?<size>\d{1,3}(?:[.,]\d{1,4})?)";

    /// <summary>
    /// As in "ABS 2 mm", "22x2", "Maple 1/8 in" and "0.8". A plain number is in the job's unit, or in millimetres if no
    /// tape could be that thick.
    /// </summary>
    public static Measure? Thickness(string tape, LengthUnit? unit)
    {
        var inches = Inches()
            .Matches(tape)
            .Select(match => new Measure(
                Numbers.ParseMixed(match.Groups[1].Value, DecimalMark.Point),
                LengthUnit.Inch
            ));
        var metric = Metric()
            .Matches(tape)
            .SelectMany(match => match.Groups["size"].Captures)
            .Select(capture =>
            {
                var size = Numbers.Parse(capture.Value.Replace(',', '.'), DecimalMark.Point);
                var isInJobsUnit = capture.Value == tape && size * (unit?.Millimetres ?? 1) <= Thickest;
                return new Measure(size, isInJobsUnit ? unit : LengthUnit.Millimetre);
            });
        return inches
            .Concat(metric)
            .Where(size => size.In(LengthUnit.Millimetre) is > 0 and <= Thickest)
            .MinBy(size => size.In(LengthUnit.Millimetre));
    }

    /// <summary>A number alone, two with a cross between them, or one or two before "mm".</summary>
    [GeneratedRegex(
        $@"^{Size}$|(?<![\d.,/]){Size}(?:\s*[x×х]\s*{Size}(?![\d/""″])|(?:\s*/\s*{Size})?\s*(?:mm|мм))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Metric();

    [GeneratedRegex(@"(?<![\d.,/])([1-9]/[1-9]\d?|0?\.\d{1,4})\s*(?:""|″|in\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Inches();
}
