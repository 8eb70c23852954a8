using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace BrokerCutting.Formats.Tables;

/// <summary>Reads CSV and TSV.</summary>
internal static class DelimitedText
{
    /// <summary>What a quotation mark that stands for "as above" is read as.</summary>
    public const string Ditto = "〃";

    private const int SampleLines = 60;
    private const int MostCells = 2 * Table.MaxColumns;
    private const string Separators = ",;\t|";

    /// <param name="file">The file.</param>
    /// <param name="encoding">The encoding that the user named, if any.</param>
    /// <param name="rate">How much a row looks like a header. The separator is the one that yields the best.</param>
    public static Table Read(InputFile file, string? encoding, Func<Cell[], int> rate)
    {
        var (text, encodingName, isGuessed) = TextDecoder.Decode(file, encoding);
        var lines = text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Split('\n', '\r');
        var separator = FindSeparator([.. lines.Where(line => line.Length > 0).Take(SampleLines)], rate);
        var table = new Table(file.Name, $"{encodingName}, {NameOf(separator)}") { Separator = separator };
        if (isGuessed)
        {
            var remedy = new Remedy("if names look wrong, give", "encoding");
            table.Warnings.Add(
                new(new InputPlace(file.Name), $"it is not Unicode, and was read as {encodingName}", remedy)
            );
        }

        ReplaceDittoMarks(lines, separator);
        if (Array.Exists(lines, line => line.Contains('"')))
        {
            Parse(string.Join('\n', lines), separator, table);
        }
        else
        {
            Split(lines, separator, table);
        }

        return table;
    }

    /// <summary>Whether the text is several numbers with the separator between them, as a row of a list is.</summary>
    public static bool IsRowOfNumbers(string text, char separator) =>
        text.Split(separator, Table.MaxColumns).Count(piece => piece.Trim(' ', '"') is [>= '0' and <= '9', ..]) >= 2;

    private static string NameOf(char separator) =>
        separator switch
        {
            ',' => "commas",
            ';' => "semicolons",
            '\t' => "tabs",
            _ => "bars",
        };

    /// <summary>
    /// Without a header, any separator that is on every line goes before commas, which may be decimal.
    /// </summary>
    private static char FindSeparator(string[] sample, Func<Cell[], int> rate)
    {
        var best = (Separator: ',', Merit: (Rating: 0, Everywhere: false, Cells: 0));
        foreach (var separator in Separators)
        {
            var isEverywhere = separator != ',' && Array.TrueForAll(sample, line => line.Contains(separator));
            foreach (var line in sample.Where(line => line.Contains(separator)))
            {
                var texts = line.Split(separator, Table.MaxColumns);
                var cells = Array.ConvertAll(texts, text => new Cell(text.Trim().Trim('"')));
                var merit = (rate(cells), isEverywhere, cells.Length);
                if (merit.CompareTo(best.Merit) > 0)
                {
                    best = (separator, merit);
                }
            }
        }

        return best.Separator;
    }

    /// <summary>A lone quotation mark in a row of numbers opens no quotation, unless the next line is no row.</summary>
    private static void ReplaceDittoMarks(string[] lines, char separator)
    {
        for (var index = 1; index < lines.Length; index++)
        {
            if (!lines[index].Contains('"'))
            {
                continue;
            }

            var cells = lines[index].Split(separator, StringSplitOptions.TrimEntries);
            var next = index + 1 < lines.Length ? lines[index + 1] : "";
            var isBetweenRows = cells.Any(cell => cell.Any(char.IsDigit)) && (next == "" || next.Contains(separator));
            if (isBetweenRows && cells.Contains("\"") && cells.All(cell => cell is "\"" or not ['"', ..]))
            {
                lines[index] = string.Join(separator, cells.Select(cell => cell == "\"" ? Ditto : cell));
            }
        }
    }

    /// <summary>Lines without quotation marks need no parser, whose start takes a twentieth of a small job.</summary>
    private static void Split(string[] lines, char separator, Table table)
    {
        for (var index = 0; index < lines.Length; index++)
        {
            var texts = lines[index].Split(separator, MostCells + 1);
            table.Add(index + 1, Array.ConvertAll(texts[..Math.Min(texts.Length, MostCells)], ToCell));
        }
    }

    private static void Parse(string text, char separator, Table table)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            TrimOptions = TrimOptions.Trim,
            IgnoreBlankLines = false,
            // An inch mark in a cell without quotes is no fault.
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var cells = new Cell[Math.Min(parser.Count, MostCells)];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = ToCell(parser[column]);
                if (parser.RawRow > line && SwallowsRows(cells[column].Text, separator))
                {
                    throw new InputException(table.File, "a quotation mark is opened and not closed", line, column + 1);
                }
            }

            table.Add(line, cells);
        }
    }

    private static Cell ToCell(string text) => new(WithoutGuard(text.Trim()));

    /// <summary>
    /// An apostrophe in front keeps a spreadsheet from running a name as a formula, and is no part of it.
    /// </summary>
    private static string WithoutGuard(string text) => text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;

    /// <summary>A cell may hold line breaks, but not a further line of separated numbers: that is a lost row.</summary>
    private static bool SwallowsRows(string cell, char separator) =>
        cell.Split('\n').Skip(1).Any(line => IsRowOfNumbers(line, separator));
}
