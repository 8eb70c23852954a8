using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// The literature's text files. Hifi's have <c>L W</c>, <c>n</c>, perhaps more single numbers, then <c>l w [profit]
/// copies</c>. The OR-Library's have <c>n</c>, <c>L W</c>, then <c>l w [copies] profit</c>.
/// </summary>
internal static class AcademicText
{
    public static (List<Draft> Parts, Draft Sheet) Read(InputFile file, ListOptions settings, Notes notes)
    {
        var hifi = settings.Format == ListFormat.Hifi;
        var lines = Split(file, settings);
        var sheet = Expect(file, lines, hifi ? 0 : 1, "the sheet's length and width", 2);
        var declared = Expect(file, lines, hifi ? 1 : 0, "the number of parts", 1);
        var first = 2;
        while (hifi && first < lines.Count && lines[first].Numbers.Length == 1)
        {
            first++;
        }

        var columns = first < lines.Count && lines[first].Numbers.Length == 4 ? 4 : 3;
        var parts = new List<Draft>();
        for (var index = first; index < lines.Count; index++)
        {
            var line = Expect(file, lines, index, $"a part in {columns} numbers", columns);
            int? copiesAt = hifi ? columns - 1
                : columns == 4 ? 2
                : null,
                valueAt = !hifi ? columns - 1
                : columns == 4 ? 2
                : null;
            var demand = copiesAt is { } column ? line.Numbers[column] : Limits.Demand;
            if (demand is < 1 or > Limits.Demand || demand % 1 != 0)
            {
                throw new InputException(
                    file.Name,
                    $"the copies must be a whole number from 1 to {Limits.Demand}",
                    line.Number,
                    copiesAt + 1
                );
            }

            var part = Rectangle(file, line, $"{parts.Count + 1}");
            part[Fields.Quantity] = new Copies((int)demand);
            part[Fields.Value] = valueAt is { } at ? line.Numbers[at] : null;
            parts.Add(part);
        }

        if (parts.Count != declared.Numbers[0])
        {
            throw new InputException(
                file.Name,
                $"{declared.Numbers[0].Text()} parts are declared, but {parts.Count} follow",
                declared.Number,
                1
            );
        }

        notes.Account.Add(
            $"{file.Name}: {Words.Count(parts.Count, "part type")} and a sheet "
                + $"({(hifi ? "Hifi's" : "the OR-Library's")} format)"
        );
        return (parts, Rectangle(file, sheet, "1"));
    }

    private static Draft Rectangle(InputFile file, Line line, string id) =>
        new(line.Number, MaterialKind.Sheet)
        {
            [Fields.Id] = id,
            [Fields.Length] = Side(file, line, 0),
            [Fields.Width] = Side(file, line, 1),
        };

    private static List<Line> Split(InputFile file, ListOptions settings)
    {
        var lines = new List<Line>();
        using var reader = new StringReader(TextDecoder.Decode(file, settings.Encoding).Text);
        for (var number = 1; reader.ReadLine() is { } text; number++)
        {
            var words = text.Split((char[]?)null, 6, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0 && !words[0].StartsWith('#'))
            {
                lines.Add(new Line(number, [.. words.Select((word, column) => Parse(file, word, number, column + 1))]));
            }

            if (lines.Count > Table.MaxRows)
            {
                throw new InputException(file.Name, $"the file is over the limit of {Table.MaxRows} rows");
            }
        }

        return lines;
    }

    private static decimal Parse(InputFile file, string word, int line, int column)
    {
        try
        {
            return Numbers.Parse(word, DecimalMark.LikelyPoint) is var number and >= 0
                ? number
                : throw new FormatException("is negative");
        }
        catch (FormatException error)
        {
            throw new InputException(file.Name, $"{Words.Quote(word)} {error.Message}", line, column);
        }
    }

    private static Line Expect(InputFile file, List<Line> lines, int index, string what, int count) =>
        index >= lines.Count ? throw new InputException(file.Name, $"the file ends before {what}")
        : lines[index].Numbers.Length != count
            ? throw new InputException(
                new Notice(
                    new InputPlace(file.Name, lines[index].Number),
                    $"{what} should stand here",
                    new Remedy("check", "format")
                )
            )
        : lines[index];

    private static Measure Side(InputFile file, Line line, int column) =>
        line.Numbers[column] is > 0 and <= Limits.Size
            ? new Measure(line.Numbers[column], null)
            : throw new InputException(
                file.Name,
                $"a size must be above 0 and at most {Limits.Size}",
                line.Number,
                column + 1
            );

    private sealed record Line(int Number, decimal[] Numbers);
}
