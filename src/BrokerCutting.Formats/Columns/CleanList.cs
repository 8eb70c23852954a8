using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats;

/// <summary>Headings, and rows of text below them.</summary>
internal sealed record TextTable(string[] Columns, string[][] Rows);

/// <summary>A list under our own headings. Read again, it gives the same parts or stock.</summary>
internal sealed record CleanList(List<Field> Columns, List<Draft> Rows)
{
    /// <summary>The rows under the columns that any of them fills, and under some that are always wanted.</summary>
    public static CleanList Of(List<Draft> rows, params Field[] wanted) =>
        new(
            Fields.All.FindAll(field =>
                field.IsAnyOf(wanted) || rows.Exists(row => (row[field] ?? WordFor(row, field)) is not null)
            ),
            rows
        );

    /// <summary>The list with what is not cut below it.</summary>
    public CleanList With(IEnumerable<Extra> extras) => Of([.. Rows, .. extras.Select(Draft.Of)], [.. Columns]);

    /// <summary>The unit that all the sizes of a column share, if they do.</summary>
    public LengthUnit? UnitOf(Field column) =>
        Rows.SelectMany(row => SizesIn(row[column])).Select(size => size.Unit).Distinct().ToList() is [var only]
            ? only
            : null;

    /// <summary>For a file: plain numbers, with their unit in the heading where a column has just one.</summary>
    /// <param name="usual">The unit of a column of sizes that has none.</param>
    public TextTable ForFile(LengthUnit? usual = null)
    {
        var units = Columns.ToDictionary(
            column => column,
            column => column is SizeField or DefectsField ? UnitOf(column) ?? usual : null
        );
        return Write(
            column => units[column] is { } unit ? $"{column.Heading} ({unit.Name})" : column.Heading!,
            (column, size) => size.Amount.Text().In(units[column] is null ? size.Unit?.Name ?? "" : ""),
            Words.Text
        );
    }

    /// <summary>
    /// For a project, where people go on typing: inches are fractions, and no number can be read two ways.
    /// </summary>
    /// <param name="unit">The project's unit. A size in another has that in its cell.</param>
    /// <param name="inFractions">Whether sizes are fractions even if they are no inches.</param>
    public TextTable ForProject(LengthUnit? unit, bool inFractions = false) =>
        Write(
            column => column.Heading!,
            (_, size) =>
                Numbers
                    .Write(size.Amount, inFractions || (size.Unit ?? unit) == LengthUnit.Inch)
                    .In(size.Unit == unit ? "" : size.Unit?.Name ?? ""),
            money => Numbers.Write(money)
        );

    private static string? WordFor(Draft row, Field column) => row.IsRoll && column == Fields.Length ? "roll" : null;

    private static IEnumerable<Measure> SizesIn(object? cell) =>
        cell switch
        {
            Measure size => [size],
            DefectCell defects => defects.Defects.SelectMany(defect => defect.Sizes),
            _ => [],
        };

    private TextTable Write(Func<Field, string> heading, Func<Field, Measure, string> size, Func<decimal, string> money)
    {
        var others = Rows.SelectMany(row => row.Others).Select(detail => detail.Heading).Distinct().ToList();
        return new([.. Columns.Select(heading), .. others], [.. Rows.Select(Cells)]);

        string[] Cells(Draft row) =>
            [
                .. Columns.Select(column => Cell(row, column)),
                .. others.Select(other => row.Others.Find(detail => detail.Heading == other)?.Text ?? ""),
            ];

        string Cell(Draft row, Field column) =>
            row[column] switch
            {
                Measure measure => size(column, measure),
                DefectCell defects => defects.Write(measure => size(column, measure)),
                decimal amount => money(amount),
                bool answer => answer ? "yes" : "no",
                var other => $"{other ?? WordFor(row, column)}",
            };
    }
}
