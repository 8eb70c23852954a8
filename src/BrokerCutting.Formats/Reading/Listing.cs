using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>A table read as a list of rectangles: its header, the rows that count, and an account of all that does not.</summary>
internal sealed class Listing
{
    private static readonly Field[] Numeric = [Field.Length, Field.Width, Field.Thickness, Field.Quantity, Field.Value, Field.Cost];

    private readonly Table table;
    private readonly Dictionary<string, List<string>> remarks = [];

    private Listing(Table table, Header header, DecimalMark mark)
    {
        (this.table, Header) = (table, header);
        var body = table.Rows.FindAll(row => row.Line > header.Row.Line);
        var typed = header[Field.Kind] is { } kind && body.Exists(row => Vocabulary.IsPanel(Vocabulary.Key(row[kind.Index].Text)));
        if (!typed)
        {
            header.DemoteKind();
        }

        foreach (var row in table.Rows)
        {
            if (row != header.Row && (row.Line < header.Row.Line ? "above the header" : WhyLeftOut(row)) is { } reason)
            {
                Remark(row, $"left out ({reason})");
            }
            else if (row != header.Row && !(Entries.Count == 0 && header.TakeUnits(row)))
            {
                Entries.Add(new ListRow(this, row, Entries.Count + 1));
            }
        }

        Mark = mark != DecimalMark.Unknown ? mark : FindMark();
    }

    public string File => table.File;

    public Header Header { get; }

    public DecimalMark Mark { get; }

    public List<ListRow> Entries { get; } = [];

    public static Listing Read(InputFile file, ColumnMap map, JobSettings settings)
    {
        var table = Workbook.IsOne(file)
            ? Workbook.Read(file, sheet => Header.Find(sheet, map) is { HasSizes: true })
            : DelimitedText.Read(file, settings.Encoding, cells => Header.Rate(cells, map));
        return new Listing(table, Header.Require(table, map), settings.Decimal);
    }

    /// <summary>Notes something about a row for the summary, which gathers rows with the same remark.</summary>
    public void Remark(Row row, string remark)
    {
        remarks.TryAdd(remark, []);
        remarks[remark].Add(row.Line.ToString());
    }

    /// <summary>Each entry's id: the file's, or else its number in the list.</summary>
    public Func<ListRow, string> Ids()
    {
        var seen = new Dictionary<string, ListRow>();
        var field = Header[Field.Id] is null ? Field.Number : Field.Id;
        foreach (var entry in Entries)
        {
            var id = entry.Text(field);
            if (id.Length > 0 && seen.TryAdd(id, entry))
            {
                continue;
            }

            if (field == Field.Id && Entries.Exists(other => other.Text(field).Length > 0))
            {
                throw entry.Fault(field, id.Length == 0 ? "the id is missing" : $"the id {Words.Quote(id)} is also on line {seen[id].Line}");
            }

            Header.Ignore(field);
            return row => row.Number.ToString();
        }

        return row => row.Text(field);
    }

    /// <summary>Says how the file was read, and what was left out.</summary>
    public void Report(string contents, Notes notes)
    {
        var mark = Mark == DecimalMark.Comma ? ", decimal commas" : "";
        notes.Account.Add($"{File}: {contents} ({table.Form}{mark}; length from {Words.Quote(Header[Field.Length]!.Heading)}, width from {Words.Quote(Header[Field.Width]!.Heading)})");
        var unused = new List<string>();
        for (int index = 0, columns = table.Rows.MaxBy(row => row.Cells.Length)!.Cells.Length; index < columns; index++)
        {
            if (!Header.Uses(index) && Entries.Exists(entry => entry.Row[index].Text.Length > 0))
            {
                unused.Add(Header.Row[index].Text.Length > 0 ? Words.Quote(Header.Row[index].Text) : $"number {index + 1}");
            }
        }

        notes.Warnings.AddRange(table.Warnings.Select(warning => $"{File}: {warning}"));
        if (unused.Count > 0)
        {
            notes.Warnings.Add($"{File}: columns left out: {Words.Some(unused, 16)}");
        }

        notes.Warnings.AddRange(remarks.Select(remark => $"{File}, line{(remark.Value.Count > 1 ? "s" : "")} {Words.Some(remark.Value)}: {remark.Key}"));
    }

    private string? WhyLeftOut(Row row)
    {
        string Text(Field field) => Header[field] is { } column ? row[column.Index].Text : "";
        var (first, kind) = (row[0].Text, Vocabulary.Key(Text(Field.Kind)));
        var sized = Text(Field.Length).Any(char.IsNumber) && Text(Field.Width).Any(char.IsNumber);
        var filled = Array.FindAll(row.Cells, cell => cell.Text.Length > 0);
        if ((first.StartsWith('#') && !(sized && IsLabel(first)) && !first.EndsWith('!')) || first.StartsWith("//", StringComparison.Ordinal))
        {
            return "a comment";
        }

        if (sized ? Vocabulary.IsTotal(Vocabulary.Key(filled[0].Text)) : Array.Exists(filled, cell => Vocabulary.IsTotal(Vocabulary.Key(cell.Text))))
        {
            return "a total";
        }

        // Sizes that are run together with the wrong separator are a part, not a remark.
        if (filled.Length == 1 && ",;\t".Any(separator => filled[0].Text.Split(separator) is { Length: > 2 } pieces && pieces.Count(piece => piece.Trim() is [>= '0' and <= '9', ..]) >= 2))
        {
            throw new InputException(File, "this row has another separator than the header", row.Line);
        }

        if (Text(Field.Length) + Text(Field.Width) == "" || (filled.Length == 1 && !char.IsNumber(filled[0].Text[0])))
        {
            return "no sizes";
        }

        return Text(Field.Length) == Header.Row[Header[Field.Length]!.Index].Text ? "the header again"
            : Vocabulary.IsNoPanel(kind) ? "not sheet goods"
            : Vocabulary.IsNo(Vocabulary.Answer(Text(Field.Enabled))) ? "not enabled"
            : table.Separator == ',' && row.Cells.Length > Header.Row.Cells.Length && IsShifted(row)
                ? throw new InputException(File, "the row has more cells than the header; put quotes around any cell with a comma", row.Line, row.Cells.Length)
            : null;
    }

    /// <summary>A long row may just end in a remark. A number beyond the header, or in place of text, shows a comma without quotes.</summary>
    private bool IsShifted(Row row) => row.Cells.Index().Any(cell =>
        cell.Item.Text is [>= '0' and <= '9', ..] text
        && (cell.Index >= Header.Row.Cells.Length || (text.All(char.IsAsciiDigit) && !Array.Exists(Numeric, field => Header[field]?.Index == cell.Index) && cell.Index > Header[Field.Length]!.Index)));

    /// <summary>A first cell such as #12 in a column of names or ids starts no comment.</summary>
    private bool IsLabel(string first) =>
        first.Length > 1 && char.IsAsciiDigit(first[1]) && !Array.Exists(Numeric, field => Header[field]?.Index == 0);

    private DecimalMark FindMark()
    {
        bool point = false, comma = false;
        foreach (var field in Numeric)
        {
            for (var entry = 0; Header[field] is { } column && entry < Entries.Count; entry++)
            {
                var cell = Entries[entry].Row[column.Index];
                var evidence = cell.IsNumber ? DecimalMark.Unknown : Numbers.Evidence(cell.Text);
                (point, comma) = (point || evidence == DecimalMark.Point, comma || evidence == DecimalMark.Comma);
            }
        }

        return point != comma ? (point ? DecimalMark.Point : DecimalMark.Comma)
            : !point && table.Separator == ',' ? DecimalMark.LikelyPoint
            : DecimalMark.Unknown;
    }
}
