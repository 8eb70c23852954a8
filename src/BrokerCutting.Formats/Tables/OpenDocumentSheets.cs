using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;

namespace BrokerCutting.Formats.Tables;

/// <summary>Reads the worksheets of an ODS file in one pass over its content.</summary>
internal sealed class OpenDocumentSheets(XmlReader xml, Workbook book)
{
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Styles = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string Tables = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

    /// <summary>LibreOffice pads a worksheet to about a million rows, which no count needs to exceed.</summary>
    private const int MostRepeats = 1 << 24;

    private readonly HashSet<string> hiddenStyles = [];
    private readonly List<Cell> row = [];

    /// <summary>By column, a cell that is merged down, and the last line that it covers.</summary>
    private readonly Dictionary<int, (Cell Cell, long Until)> merged = [];

    private string style = "";
    private long line;

    public static void Read(ZipArchiveEntry content, Workbook book)
    {
        using var xml = Workbook.OpenXml(content);
        var sheets = new OpenDocumentSheets(xml, book);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                sheets.ReadElement();
            }
        }
    }

    private void ReadElement()
    {
        switch (xml.LocalName)
        {
            case "style":
                style = xml.GetAttribute("name", Styles) ?? "";
                break;
            case "table-properties" when xml.GetAttribute("display", Tables) == "false":
                hiddenStyles.Add(style);
                break;
            case "table":
                var isHidden = hiddenStyles.Contains(xml.GetAttribute("style-name", Tables) ?? "");
                book.Begin(xml.GetAttribute("name", Tables) ?? "", isHidden);
                merged.Clear();
                line = 1;
                break;
            case "table-row":
                ReadRow();
                break;
        }
    }

    private void ReadRow()
    {
        var repeats = Count("number-rows-repeated");
        var isHidden = xml.GetAttribute("visibility", Tables) is "collapse" or "filter";
        var depth = xml.Depth;
        var hasCells = !xml.IsEmptyElement;
        row.Clear();
        while (hasCells && xml.Read() && xml.Depth > depth)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "table-cell" or "covered-table-cell" })
            {
                AddCells();
            }
        }

        Cell[] cells = [.. row];
        for (var copy = 0; copy < repeats; copy++)
        {
            if (!book.Add((int)Math.Min(line + copy, int.MaxValue), cells, isHidden))
            {
                break;
            }
        }

        line += repeats;
    }

    private void AddCells()
    {
        var repeats = Count("number-columns-repeated");
        var rowsSpanned = Count("number-columns-spanned") == 1 ? Count("number-rows-spanned") : 1;
        var isCovered = xml.LocalName == "covered-table-cell";
        var cell = ReadCell();
        if (rowsSpanned > 1)
        {
            merged[row.Count] = (cell with { IsHeld = true }, line + rowsSpanned - 1);
        }

        // Padding is not kept, but one filled cell beyond the limit is, for the table to refuse.
        var room = Table.MaxColumns + (cell.IsEmpty ? 0 : 1);
        for (var copy = 0; copy < repeats && row.Count < room; copy++)
        {
            var isHeld = merged.TryGetValue(row.Count, out var above) && isCovered && line <= above.Until;
            row.Add(isHeld ? above.Cell : cell);
        }
    }

    private Cell ReadCell()
    {
        var type = xml.GetAttribute("value-type", Office);
        var value = xml.GetAttribute(type is "date" or "boolean" ? $"{type}-value" : "value", Office);
        var hasFormula = xml.GetAttribute("formula", Tables) is not null;
        var shown = ReadText();
        return type switch
        {
            "float"
            or "currency"
            or "percentage"
                when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                Cell.Of(number, shown?[(shown.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)..].Trim() ?? ""),
            "date" => Cell.OfDate(value ?? ""),
            "boolean" => new Cell(value ?? ""),
            null when hasFormula && shown is null => Cell.UnsavedFormula,
            _ => new Cell(shown ?? ""),
        };
    }

    /// <summary>The cell's paragraphs without its comments, or null if it has none.</summary>
    private string? ReadText()
    {
        StringBuilder? text = null;
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        var isInParagraph = false;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth == depth + 1)
            {
                isInParagraph = xml is { NodeType: XmlNodeType.Element, LocalName: "p" };
                text = isInParagraph ? (text ?? new StringBuilder()).Append('\n') : text;
            }
            else if (isInParagraph)
            {
                var isSpace = xml is { NodeType: XmlNodeType.Element, LocalName: "s" or "tab" or "line-break" };
                text!.Append(isSpace ? " " : xml.Value);
            }
        }

        return text?.ToString().Trim();
    }

    private int Count(string attribute) =>
        int.TryParse(xml.GetAttribute(attribute, Tables), out var count) ? Math.Clamp(count, 1, MostRepeats) : 1;
}
