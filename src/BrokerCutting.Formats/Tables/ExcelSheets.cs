using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace BrokerCutting.Formats.Tables;

/// <summary>Takes the worksheets of an XLSX or XLS file from the library's reader.</summary>
internal static class ExcelSheets
{
    public static void Read(Func<IExcelDataReader> open, Workbook book)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = open();
        do
        {
            book.Begin(reader.Name, isHidden: reader.VisibleState is not (null or "visible"));
            ReadRows(reader, book);
        } while (reader.NextResult());
    }

    /// <summary>The text that a number format puts beside a number, such as the cm of <c>0.0" cm"</c>.</summary>
    private static string LiteralOf(string? format)
    {
        var literal = new StringBuilder();
        var isQuoted = false;
        var isEscaped = false;
        foreach (var letter in (format ?? "").Split(';')[0])
        {
            if (isEscaped || (isQuoted && letter != '"'))
            {
                literal.Append(letter);
                isEscaped = false;
            }
            else
            {
                isQuoted ^= letter == '"';
                isEscaped = letter == '\\';
            }
        }

        return literal.ToString().Trim();
    }

    private static void ReadRows(IExcelDataReader reader, Workbook book)
    {
        var cells = new Cell[Math.Min(reader.FieldCount, Table.MaxColumns)];

        // A cell merged down over a group of rows, such as their material, holds for each of them.
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.FromColumn == range.ToColumn && range.FromColumn < cells.Length)
            .ToLookup(range => range.FromRow + 1);
        var heldUntil = new int[cells.Length];

        // Formatting alone can stretch a worksheet to a million empty rows.
        var lastFilled = 0;
        for (var line = 1; line - lastFilled <= Table.MaxRows && reader.Read(); line++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] =
                    line <= heldUntil[column] ? cells[column] with { IsHeld = true } : ReadCell(reader, column);
            }

            foreach (var range in merged[line])
            {
                heldUntil[range.FromColumn] = range.ToRow + 1;
            }

            if (book.Add(line, cells, isHidden: reader.RowHeight == 0))
            {
                lastFilled = line;
            }
        }
    }

    private static Cell ReadCell(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => Cell.Empty,
            XlsxPreparation.UnsavedFormula => Cell.UnsavedFormula,
            double number => Cell.Of(number, LiteralOf(reader.GetNumberFormatString(column))),
            int number => Cell.Of(number, LiteralOf(reader.GetNumberFormatString(column))),
            DateTime date => Cell.OfDate($"{date:yyyy-MM-dd}"),
            var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim()),
        };
}
