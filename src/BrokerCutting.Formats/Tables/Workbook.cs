using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace BrokerCutting.Formats.Tables;

/// <summary>Reads the first visible worksheet of an XLSX file that has a header.</summary>
internal static class Workbook
{
    public const int MaxUnpackedBytes = 64 << 20;

    private static ReadOnlySpan<byte> ErrorType => " t=\"e\""u8;

    public static bool IsOne(InputFile file) => file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Table Read(InputFile file, Func<Table, bool> hasHeader)
    {
        if (file.Bytes[0] != 'P')
        {
            throw new InputException(file.Name, "this is an old or password-protected workbook; save it as XLSX or CSV, without a password");
        }

        try
        {
            return ReadSheets(file with { Bytes = Prepare(file) }, hasHeader);
        }
        catch (Exception error) when (error is not InvalidJobException)
        {
            // The readers throw many kinds of exception at a damaged archive.
            throw new InputException(file.Name, "this is not an XLSX workbook, or it is damaged; save it again as XLSX or CSV");
        }
    }

    /// <summary>Checks the unpacked size, and retypes error cells such as #REF! as text, since the reader would pass them off as empty.</summary>
    private static byte[] Prepare(InputFile file)
    {
        // The zip reader never yields more than an entry declares, so the declared sizes can be trusted.
        using var archive = new ZipArchive(new MemoryStream(file.Bytes));
        if (archive.Entries.Sum(entry => entry.Length) > MaxUnpackedBytes)
        {
            throw new InputException(file.Name, $"the workbook unpacks to over the limit of {MaxUnpackedBytes >> 20} MB");
        }

        using var prepared = new MemoryStream();
        using (var copy = new ZipArchive(prepared, ZipArchiveMode.Create))
        {
            foreach (var entry in archive.Entries)
            {
                var bytes = new byte[entry.Length];
                using Stream from = entry.Open(), to = copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
                from.ReadExactly(bytes);
                var rest = bytes.AsSpan();
                for (int at; entry.FullName.Contains("worksheets/") && (at = rest.IndexOf(ErrorType)) >= 0; rest = rest[(at + ErrorType.Length)..])
                {
                    to.Write(rest[..at]);
                    to.Write(" t=\"str\""u8);
                }

                to.Write(rest);
            }
        }

        return prepared.ToArray();
    }

    private static Table ReadSheets(InputFile file, Func<Table, bool> hasHeader)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file.Bytes));
        var names = new List<string>();
        Table? first = null, chosen = null;
        do
        {
            if (chosen is null && reader.VisibleState == "visible")
            {
                var table = ReadSheet(file, reader);
                first ??= table.Rows.Count > 0 ? table : null;
                if (hasHeader(table))
                {
                    chosen = table;
                    continue;
                }
            }

            names.Add(Words.Quote(reader.Name));
        }
        while (reader.NextResult());

        if (names.Count > 0)
        {
            chosen?.Warnings.Add($"worksheets left out: {Words.Some(names)}");
        }

        return chosen ?? first ?? throw new InputException(file.Name, "the workbook is empty");
    }

    private static Table ReadSheet(InputFile file, IExcelDataReader reader)
    {
        var table = new Table(file.Name, $"worksheet {Words.Quote(reader.Name)}", null, []);
        var cells = new Cell[Math.Min(reader.FieldCount, Table.MaxColumns)];

        // A cell merged down over a group of rows, such as their material, holds for each of them.
        var merged = (reader.MergeCells ?? []).Where(range => range.FromColumn == range.ToColumn && range.FromColumn < cells.Length).ToLookup(range => range.FromRow + 1);
        var heldUntil = new int[cells.Length];

        // Formatting alone can stretch a worksheet to a million empty rows.
        for (int line = 1, last = 0; line - last <= Table.MaxRows && reader.Read(); line++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = line <= heldUntil[column] ? cells[column] : reader.GetValue(column) switch
                {
                    null => new Cell(""),

                    // A spreadsheet shows 15 digits; the rest is binary noise.
                    double number => new Cell(number.ToString("G15", CultureInfo.InvariantCulture), IsNumber: true),
                    DateTime date => new Cell($"the date {date:yyyy-MM-dd}"),
                    var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim()),
                };
            }

            foreach (var range in merged[line])
            {
                heldUntil[range.FromColumn] = range.ToRow + 1;
            }

            table.Add(new Row(line, cells));
            last = table.Rows.Count > 0 ? table.Rows[^1].Line : 0;
        }

        return table;
    }
}
