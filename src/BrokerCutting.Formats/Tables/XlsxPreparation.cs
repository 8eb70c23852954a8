using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace BrokerCutting.Formats.Tables;

/// <summary>
/// The library's reader passes off two kinds of cell as empty: errors such as #REF!, and formulas without a saved
/// value. This copies a workbook with both turned into text.
/// </summary>
internal static class XlsxPreparation
{
    /// <summary>The text of a formula without a value. It starts with a letter that is for private use.</summary>
    public const string UnsavedFormula = "\uE000formula";

    private const int MaxDepth = 64;

    public static MemoryStream Prepare(ZipArchive archive)
    {
        var prepared = new MemoryStream();
        using (var copy = new ZipArchive(prepared, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in archive.Entries)
            {
                using var target = copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
                if (entry.FullName.Contains("worksheets/") && entry.Name.EndsWith(".xml", StringComparison.Ordinal))
                {
                    CopyWorksheet(entry, target);
                }
                else
                {
                    using var source = entry.Open();
                    source.CopyTo(target);
                }
            }
        }

        prepared.Position = 0;
        return prepared;
    }

    private static void CopyWorksheet(ZipArchiveEntry entry, Stream target)
    {
        using var reader = Workbook.OpenXml(entry);
        using var writer = XmlWriter.Create(target);
        reader.MoveToContent();
        while (!reader.EOF)
        {
            if (reader.Depth > MaxDepth)
            {
                throw new InvalidDataException("The worksheet is nested too deeply.");
            }

            if (reader is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                Mend((XElement)XNode.ReadFrom(reader)).WriteTo(writer);
            }
            else if (reader is { NodeType: XmlNodeType.Element, LocalName: "cols" })
            {
                // The library fails on a column without a width, and no width is needed.
                reader.Skip();
            }
            else
            {
                CopyNode(reader, writer);
                reader.Read();
            }
        }
    }

    /// <summary>Copies a tag or a text, and nothing within it.</summary>
    private static void CopyNode(XmlReader reader, XmlWriter writer)
    {
        var closes = reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement;
        if (reader.NodeType == XmlNodeType.Element)
        {
            writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
            writer.WriteAttributes(reader, defattr: true);
        }
        else if (reader.NodeType == XmlNodeType.Text)
        {
            writer.WriteString(reader.Value);
        }

        if (closes)
        {
            writer.WriteEndElement();
        }
    }

    private static XElement Mend(XElement cell)
    {
        var space = cell.Name.Namespace;
        var type = (string?)cell.Attribute("t");
        var value = cell.Element(space + "v");

        // A formula that yields text may well yield none.
        var isSaved = value is { FirstNode: not null } || (value is not null && type == "str") || type == "inlineStr";
        if (cell.Element(space + "f") is not null && !isSaved)
        {
            cell.SetAttributeValue("t", "str");
            cell.SetElementValue(space + "v", UnsavedFormula);
        }
        else if (type == "e")
        {
            cell.SetAttributeValue("t", "str");
        }

        return cell;
    }
}
