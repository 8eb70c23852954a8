using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>A column that means something, and the unit that its heading gives.</summary>
internal sealed record Column(int Index, string Heading, Meaning Meaning, LengthUnit? Unit);

/// <summary>A row read as a header: which column holds which field.</summary>
internal sealed class Header
{
    private const int SearchedRows = 60;

    private readonly Column?[] columns = new Column?[(int)Field.TopTrim + 1];

    private Header(Row row, ColumnMap map)
    {
        Row = row;
        for (var index = 0; index < row.Cells.Length; index++)
        {
            if (Interpret(index, row[index].Text, map) is not { } column)
            {
                continue;
            }

            var rival = this[column.Meaning.Field];
            Twice ??= rival?.Meaning == column.Meaning ? column : null;
            if (rival is null || column.Meaning.Rank < rival.Meaning.Rank)
            {
                this[column.Meaning.Field] = column;
            }
        }

        SettleHeight();
    }

    public Row Row { get; }

    public bool HasSizes => this[Field.Length] is not null && this[Field.Width] is not null;

    private Column? Twice { get; }

    private int Rating => columns.Count(column => column is not null) + (HasSizes ? 100 : 0);

    public Column? this[Field field] { get => columns[(int)field]; private set => columns[(int)field] = value; }

    public static int Rate(Cell[] cells, ColumnMap map) => new Header(new Row(0, cells), map).Rating;

    /// <summary>The first row that names both sizes or, failing that, the row most like a header.</summary>
    public static Header? Find(Table table, ColumnMap map)
    {
        Header? best = null;
        foreach (var row in table.Rows.Take(SearchedRows))
        {
            var header = new Header(row, map);
            if (header.HasSizes)
            {
                return header;
            }

            best = best is null || header.Rating > best.Rating ? header : best;
        }

        return best;
    }

    public static Header Require(Table table, ColumnMap map)
    {
        var header = Find(table, map) ?? throw new InputException(table.File, "the file is empty");
        if (!header.HasSizes)
        {
            var missing = header[Field.Length] is null ? "length" : "width";
            var found = Words.Some([.. header.Row.Cells.Select(cell => Words.Quote(cell.Text))]);
            throw new InputException(
                table.File,
                $"there is no {missing} column among {found}. Add a header row, or map a heading with --columns {missing}=HEADING; academic text files take --format hifi or --format orlib",
                header.Row.Line);
        }

        return header.Twice is { Meaning.Field: not (Field.Name or Field.Number or Field.Kind or Field.Unit) } twice && header[twice.Meaning.Field]?.Meaning == twice.Meaning
            ? throw new InputException(table.File, "two columns have this heading; rename one", header.Row.Line, twice.Index + 1, twice.Heading)
            : header;
    }

    /// <summary>Takes the units from a row that gives them below the headings, if this row is one.</summary>
    public bool TakeUnits(Row row)
    {
        LengthUnit? UnitOf(Column column) => LengthUnit.Find(row[column.Index].Text.Trim('(', ')', '[', ']'));
        if (UnitOf(this[Field.Length]!) is null || UnitOf(this[Field.Width]!) is null)
        {
            return false;
        }

        for (var field = 0; field < columns.Length; field++)
        {
            columns[field] = columns[field] is { } column ? column with { Unit = UnitOf(column) ?? column.Unit } : null;
        }

        return true;
    }

    /// <summary>A type that does not tell sheet goods from other things is the material if its heading says so, and else of no use.</summary>
    public void DemoteKind()
    {
        if (this[Field.Kind] is { } kind && Vocabulary.Key(kind.Heading).Contains("mat"))
        {
            this[Field.Material] ??= kind;
        }

        Ignore(Field.Kind);
    }

    public void Ignore(Field field) => this[field] = null;

    public bool Uses(int index) => Array.Exists(columns, column => column?.Index == index);

    private static Column? Interpret(int index, string heading, ColumnMap map)
    {
        if (heading.Length is 0 or > Limits.TextLength)
        {
            return null;
        }

        // "Length (mm)", "Length [mm]", "Length, mm", "length_mm" and "Length in mm" all give a unit.
        var words = heading.Split([' ', '(', ')', '[', ']', ',', '_', '/', '\n', '\u00A0'], StringSplitOptions.RemoveEmptyEntries);
        var unit = words.Length > 1 ? LengthUnit.Find(words[^1]) : null;
        var bracket = heading.AsSpan().IndexOfAny('(', '[');
        var meaning = map.Find(heading)
            ?? Vocabulary.Find(Vocabulary.Key(heading))
            ?? (bracket > 0 ? Vocabulary.Find(Vocabulary.Key(heading[..bracket])) : null)
            ?? (unit is null ? null : Vocabulary.Find(Vocabulary.Key(string.Concat(words[..(words is [_, .., "in" or "en" or "w", _] ? ^2 : ^1)]))));
        return meaning is null ? null : new Column(index, heading.Printable(), meaning, unit);
    }

    private void SettleHeight()
    {
        if (this[Field.Length] is null && this[Field.Upright] is { } upright)
        {
            (this[Field.Length], this[Field.Upright]) = (upright, null);
        }

        var height = this[Field.Height] ?? this[Field.Upright];
        (this[Field.Height], this[Field.Upright]) = (null, null);
        if (height is null)
        {
            return;
        }

        if (this[Field.Length] is null)
        {
            (this[Field.Length], this[Field.Width]) = (this[Field.Width], height);
        }
        else if (this[Field.Width] is null)
        {
            this[Field.Width] = height;
        }
        else
        {
            this[Field.Thickness] ??= height;
        }
    }
}
