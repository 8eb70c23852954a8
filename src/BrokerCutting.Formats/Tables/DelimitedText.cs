using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace BrokerCutting.Formats.Tables;

/// <summary>Reads CSV and TSV.</summary>
internal static class DelimitedText
{
    private const int SampleLines = 60;

    /// <param name="file">The file.</param>
    /// <param name="encoding">The encoding that the user named, if any.</param>
    /// <param name="rate">How much a row of cells looks like a header. The separator is the one that yields the best.</param>
    public static Table Read(InputFile file, string? encoding, Func<Cell[], int> rate)
    {
        var (text, encodingName, guessed) = TextDecoder.Decode(file, encoding);
        text = text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        var sample = text.Split('\n', SampleLines + 1, StringSplitOptions.RemoveEmptyEntries).Take(SampleLines).ToList();
        var (separator, best) = (',', (Rating: -1, Cells: 0));
        foreach (var candidate in ",;\t|")
        {
            foreach (var line in sample)
            {
                var cells = Array.ConvertAll(line.Split(candidate, Table.MaxColumns), cell => new Cell(cell.Trim().Trim('"')));
                if (cells.Length > 1 && rate(cells) is var rating && (rating > best.Rating || (rating == best.Rating && cells.Length > best.Cells)))
                {
                    (separator, best) = (candidate, (rating, cells.Length));
                }
            }
        }

        var name = separator switch { ',' => "commas", ';' => "semicolons", '\t' => "tabs", _ => "bars" };
        var table = new Table(file.Name, $"{encodingName}, {name}", separator, []);
        if (guessed)
        {
            table.Warnings.Add($"it is not Unicode, and was read as {encodingName}; if names look wrong, give --encoding");
        }

        Split(text, separator, table);
        return table;
    }

    private static void Split(string text, char separator, Table table)
    {
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            TrimOptions = TrimOptions.Trim,
            IgnoreBlankLines = false,

            // An inch mark in a cell without quotes is no fault.
            BadDataFound = null,
        });
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var cells = new Cell[Math.Min(parser.Count, 2 * Table.MaxColumns)];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = new Cell(parser[column].Trim());
            }

            if (parser.RawRow > line && Array.FindIndex(cells, cell => SwallowsRows(cell.Text, separator)) is var open and >= 0)
            {
                throw new InputException(table.File, "a quotation mark is opened and not closed", line, open + 1);
            }

            table.Add(new Row(line, cells));
        }
    }

    /// <summary>A cell may hold line breaks, but not a further line with separated numbers: that is a lost row.</summary>
    private static bool SwallowsRows(string cell, char separator) =>
        cell.Split('\n').Skip(1).Any(line => line.Split(separator).Count(piece => piece.Trim(' ', '"') is [>= '0' and <= '9', ..]) >= 2);
}
