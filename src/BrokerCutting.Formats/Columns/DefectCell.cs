using System.Text.RegularExpressions;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats;

/// <summary>A defect whose sizes are still as they were written. On a bar, it has no y and no width.</summary>
internal sealed record DefectDraft(Measure X, Measure Length, Measure? Y, Measure? Width)
{
    public IEnumerable<Measure> Sizes => ((Measure?[])[X, Length, Y, Width]).OfType<Measure>();

    public DefectDraft With(Func<Measure, Measure> change) =>
        new(change(X), change(Length), Y is null ? null : change(Y), Width is null ? null : change(Width));
}

/// <summary>
/// A stock list's cell of defects, such as "30x20 at 100x50; 5x5 at 0x0". Each has its length and width, and then the x
/// and y of its corner. On a bar it has only a length and an x, as in "30 at 100".
/// </summary>
internal sealed partial record DefectCell(List<DefectDraft> Defects)
{
    public static DefectCell Of(IReadOnlyList<Defect> defects, bool isBar, LengthUnit? unit) =>
        new([
            .. defects.Select(defect => new DefectDraft(
                new(defect.X, unit),
                new(defect.Length, unit),
                isBar ? null : new(defect.Y, unit),
                isBar ? null : new(defect.Width, unit)
            )),
        ]);

    /// <summary>Whether a text is meant as such a cell, and is no remark such as "scratched".</summary>
    public static bool IsOne(string text) =>
        At().Split(text) is [var size, var place, ..]
        && size.Any(char.IsNumber)
        && place.TrimStart() is [var first, ..]
        && char.IsNumber(first);

    /// <exception cref="FormatException">The text is no such cell. The message says why.</exception>
    public static DefectCell Parse(string text, DecimalMark mark, bool isBar)
    {
        var entries = text.Split([';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return new([.. entries.Select(ParseOne)]);

        // A word before the size, such as "knot", says nothing of where it lies.
        DefectDraft ParseOne(string entry) =>
            Array.ConvertAll(
                At().Split(string.Concat(entry.SkipWhile(sign => char.IsLetter(sign) || sign is ' ' or ':'))),
                pair => pair.Split(OptionSizes.Times)
            ) switch
            {
                [[var length], [var x]] when isBar => new(Size(x), Size(length), null, null),
                [[var length, var width], [var x, var y]] when !isBar => new(
                    Size(x),
                    Size(length),
                    Size(y),
                    Size(width)
                ),
                _ => throw new FormatException(
                    isBar
                        ? "is not LENGTH at X, as in 30 at 1200, with a semicolon between several"
                        : "is not LENGTHxWIDTH at XxY, as in 30x20 at 100x50, with a semicolon between several"
                ),
            };

        Measure Size(string size) =>
            Measure.Parse(size, mark) is { Amount: >= 0 and <= Limits.Size } measure
                ? measure
                : throw new FormatException($"has a size that is not from 0 to {Limits.Size}");
    }

    public DefectCell With(Func<Measure, Measure> change) => new(Defects.ConvertAll(defect => defect.With(change)));

    /// <summary>The defects of a sheet whose length and width change places.</summary>
    public DefectCell Turned() =>
        new(
            Defects.ConvertAll(defect =>
                defect is { Y: { } y, Width: { } width } ? new(y, width, defect.X, defect.Length) : defect
            )
        );

    /// <summary>A board that is only cut to length loses its whole width to each defect.</summary>
    public DefectCell OnBar() => new(Defects.ConvertAll(defect => defect with { Y = null, Width = null }));

    /// <summary>A defect that is given twice, as by a project and by a list of defects, is one.</summary>
    public List<Defect> ToDefects(Rounding rounding) =>
        [
            .. Defects
                .Select(defect => new Defect(
                    rounding.Of(defect.X),
                    defect.Y is null ? 0 : rounding.Of(defect.Y),
                    rounding.Of(defect.Length),
                    defect.Width is null ? 1 : rounding.Of(defect.Width)
                ))
                .Distinct(),
        ];

    public string Write(Func<Measure, string> size) =>
        string.Join(
            "; ",
            Defects.Select(defect =>
                defect is { Y: { } y, Width: { } width }
                    ? $"{size(defect.Length)} x {size(width)} at {size(defect.X)} x {size(y)}"
                    : $"{size(defect.Length)} at {size(defect.X)}"
            )
        );

    [GeneratedRegex(@"\sat\s|@", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex At();
}
