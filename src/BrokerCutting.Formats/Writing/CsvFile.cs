using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace BrokerCutting.Formats.Writing;

/// <summary>Writes rows for a spreadsheet. Text that it would run as a formula gets an apostrophe in front.</summary>
internal static class CsvFile
{
    public static void Write(Stream stream, IEnumerable<string[]> rows)
    {
        // Excel takes a file without a byte-order mark for a legacy code page.
        using var text = new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true);
        using var csv = new CsvWriter(
            text,
            new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape }
        );
        foreach (var row in rows)
        {
            Array.ForEach(row, cell => csv.WriteField(cell.Printable().Trim()));
            csv.NextRecord();
        }
    }
}
