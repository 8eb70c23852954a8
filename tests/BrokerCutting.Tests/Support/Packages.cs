using System.IO.Compression;
using System.Text;

namespace BrokerCutting.Tests.Support;

/// <summary>Workbooks written as their XML, for what no library would write.</summary>
internal static class Packages
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string OpenDocument = "urn:oasis:names:tc:opendocument:xmlns";

    public static byte[] Xlsx(string worksheet) =>
        Zip(
            ("xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>"""),
            ("xl/_rels/workbook.xml.rels", """<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>"""),
            ("xl/worksheets/sheet1.xml", $"""<worksheet xmlns="{Main}">{worksheet}</worksheet>""")
        );

    /// <summary>The prefixes o, t, s and x stand for office, table, style and text.</summary>
    public static byte[] Ods(string content) =>
        Zip((
            "content.xml",
            $"""<o:document-content xmlns:o="{OpenDocument}:office:1.0" xmlns:t="{OpenDocument}:table:1.0" """
                + $"""xmlns:s="{OpenDocument}:style:1.0" xmlns:x="{OpenDocument}:text:1.0">{content}</o:document-content>"""
        ));

    public static string XlsxRow(params string[] cells) =>
        $"<row>{string.Concat(cells.Select(cell => cell is ['<', ..] ? cell : $"""<c t="inlineStr"><is><t>{cell}</t></is></c>"""))}</row>";

    public static string OdsRow(string attributes, params string[] cells) =>
        $"<t:table-row {attributes}>{string.Concat(cells.Select(cell => cell is ['<', ..] ? cell : $"<t:table-cell><x:p>{cell}</x:p></t:table-cell>"))}</t:table-row>";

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
