using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Which column of a list holds which field, by the headings and the cells below them.</summary>
internal sealed class Header
{
    private readonly Column?[] columns = new Column?[Fields.All.Count];

    /// <param name="line">The header's line, or that of the first row if there is none.</param>
    /// <param name="headings">A heading for each column.</param>
    /// <param name="meaningOf">Picks the meaning of the column with an index, if it has one.</param>
    /// <param name="isLinear">Whether it is a list of bars.</param>
    public Header(int line, Heading[] headings, Func<int, Meaning?> meaningOf, bool isLinear)
    {
        Line = line;
        Headings = headings;
        for (var index = 0; index < headings.Length; index++)
        {
            if (meaningOf(index) is { } meaning)
            {
                Offer(new Column(index, headings[index], meaning));
            }
        }

        SettleSides(isLinear);
    }

    public int Line { get; }

    public Heading[] Headings { get; }

    /// <summary>Whether the list has no header, so that its columns were guessed from their cells.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>A column whose heading an earlier one has too.</summary>
    public List<Column> Repeats { get; } = [];

    /// <summary>By their index, the columns that add to a field which another column holds.</summary>
    public Dictionary<int, Field> AlsoUsed { get; } = [];

    public bool HasSizes => Has(Fields.Length) && Has(Fields.Width);

    public int Count => columns.Count(column => column is not null);

    public Column? this[Field field]
    {
        get => columns[field.Index];
        set => columns[field.Index] = value;
    }

    public bool Has(Field field) => this[field] is not null;

    public bool Uses(int index) => FieldAt(index) is not null;

    /// <summary>What a column was taken for, if anything.</summary>
    public Field? FieldAt(int index) =>
        this[Fields.Length] is { Piece: not null } sizes && sizes.Index == index
            ? Fields.Size
            : Fields.All.Find(field => this[field]?.Index == index) ?? AlsoUsed.GetValueOrDefault(index);

    public void SettleSides(bool isLinear)
    {
        if (isLinear)
        {
            Sides.SettleBars(this);
        }
        else
        {
            Sides.Settle(this);
        }
    }

    /// <summary>A row's cells by field.</summary>
    public Cell[] Read(Row row) => Array.ConvertAll(columns, column => column?.In(row) ?? Cell.Empty);

    /// <summary>Takes the units from a row that gives them below the headings, if this row is one.</summary>
    public bool TakeUnits(Row row)
    {
        if (UnitOf(this[Fields.Length]!) is null || UnitOf(this[Fields.Width]!) is null)
        {
            return false;
        }

        for (var field = 0; field < columns.Length; field++)
        {
            if (columns[field] is { } column)
            {
                columns[field] = column with { Unit = UnitOf(column) ?? column.Unit };
            }
        }

        return true;

        LengthUnit? UnitOf(Column column) => LengthUnit.Find(row[column.Index].Text.Trim('(', ')', '[', ']'));
    }

    /// <summary>Gives the field to the column, unless it has a better one.</summary>
    private void Offer(Column column)
    {
        var field = column.Meaning.Field;
        if (this[field] is not { } rival || column.Meaning.Rank < rival.Meaning.Rank)
        {
            this[field] = column;
            Repeats.RemoveAll(repeat => repeat.Meaning.Field == field);
        }
        else if (
            Spelling.Key(rival.Heading.Text) == Spelling.Key(column.Heading.Text)
            && rival.Meaning == column.Meaning
        )
        {
            Repeats.Add(column);
        }
    }
}
