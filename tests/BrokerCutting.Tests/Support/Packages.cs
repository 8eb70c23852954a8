using System.IO.Compression;
using System.Text;

namespace BrokerCutting.Tests.Support;

/// <summary>Workbooks written as their XML, for what no library would write.</summary>
internal static class Packages
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string OpenDocument = "urn:oasis:names:tc:opendocument:xmlns";

    public static byte[] Xlsx(string worksheet)
    {
        const string Book = $"""
            <workbook xmlns="{Main}" xmlns:r="{Relations}">
              <sheets><sheet name="A" sheetId="1" r:id="a"/></sheets>
            </workbook>
            """;
        const string Links = """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
              <Relationship Id="a" Target="worksheets/sheet1.xml"/>
            </Relationships>
            """;
        var sheet = $"<worksheet xmlns='{Main}'>{worksheet}</worksheet>";
        return Zip(
            ("xl/workbook.xml", Book),
            ("xl/_rels/workbook.xml.rels", Links),
            ("xl/worksheets/sheet1.xml", sheet)
        );
    }

    /// <summary>The prefixes o, t, s and x stand for office, table, style and text.</summary>
    public static byte[] Ods(string content)
    {
        var document = $"""
            <o:document-content xmlns:o="{OpenDocument}:office:1.0" xmlns:t="{OpenDocument}:table:1.0"
              xmlns:s="{OpenDocument}:style:1.0" xmlns:x="{OpenDocument}:text:1.0">{content}</o:document-content>
            """;
        return Zip(("content.xml", document));
    }

    public static string XlsxRow(params string[] cells) =>
        $"<row>{Cells("<c t='inlineStr'><is><t>{0}</t></is></c>", cells)}</row>";

    public static string OdsRow(string attributes, params string[] cells) =>
        $"<t:table-row {attributes}>{Cells("<t:table-cell><x:p>{0}</x:p></t:table-cell>", cells)}</t:table-row>";

    /// <summary>A cell that is markup already stays as it is.</summary>
    private static string Cells(string form, string[] cells) =>
        string.Concat(cells.Select(cell => cell is ['<', ..] ? cell : string.Format(form, cell)));

    private static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return file.ToArray();
    }
}
