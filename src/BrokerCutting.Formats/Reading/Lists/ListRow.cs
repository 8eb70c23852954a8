using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// A row's cells by field, as typed values. A fault names its line and column. An empty cell is null.
/// </summary>
internal sealed class ListRow(ListTable list, Row row, Cell[] cells)
{
    public Row Row => row;

    public int Line => row.Line;

    /// <summary>The row's place among the rows that count, from 1.</summary>
    public int Number { get; set; }

    /// <summary>The last title above it.</summary>
    public Row? Title { get; init; }

    public MaterialKind Kind { get; init; }

    public bool IsRoll { get; init; }

    /// <summary>The same for rows that share their stock.</summary>
    private string Stock =>
        $"{Kind} {Cell(Fields.Material).Text} {Cell(Fields.Colour).Text} {Cell(Fields.Thickness).Text} {SectionText()}";

    /// <summary>Whether a text tells apart any of the rows that now share their stock.</summary>
    public static bool AreSplitBy(List<ListRow> rows, Func<ListRow, string> textOf) =>
        rows.Where(row => textOf(row).Length > 0)
            .GroupBy(row => row.Stock)
            .Any(alike => alike.DistinctBy(row => Spelling.Key(textOf(row))).Skip(1).Any());

    public Cell Cell(Field field) => cells[field.Index];

    public void Set(Field field, Cell cell) => cells[field.Index] = cell;

    /// <summary>A cell as the type of its field.</summary>
    public object? Value(Field field) =>
        field switch
        {
            SizeField => field.IsSide ? Side(field) : Size(field),
            MoneyField => Money(field),
            CountField => Count(field) is { } count ? new Copies(count) : null,
            AnswerField => YesOrNo(field),
            _ => field.IsRemark || field == Fields.Name ? Label(field) : Text(field),
        };

    /// <summary>The row's id, its material, and some cells that are read by their type.</summary>
    public Draft ToDraft(string id, List<Field> columns)
    {
        var draft = new Draft(Line, Kind) { IsRoll = IsRoll, [Fields.Id] = id };
        foreach (var column in columns)
        {
            draft[column] = draft.IsBar && column.IsOfSheets ? null : Value(column);
        }

        draft[Fields.Material] = Tidy(Text(Fields.Material));
        draft[Fields.Colour] = Tidy(Text(Fields.Colour));
        draft[Fields.Section] = Tidy(SectionText());
        return draft;
    }

    public string Text(Field field)
    {
        if (Cell(field).IsUnsavedFormula)
        {
            throw Fault(field, "its formula has no saved value; open the workbook in a spreadsheet and save it again");
        }

        return Cell(field).Text is { Length: <= Limits.TextLength } text
            ? text
            : throw Fault(field, $"the cell is over the limit of {Limits.TextLength} characters");
    }

    /// <summary>Text that is only shown, and so is never a fault.</summary>
    public string Label(Field field)
    {
        var text = Cell(field).Text;
        if (text.Length <= Limits.TextLength)
        {
            return Cell(field).IsUnsavedFormula ? "" : text;
        }

        Warn($"a {field.Name} was shortened to {Limits.TextLength} characters");
        return text.Shortened();
    }

    /// <summary>A length or a width, which every row must have.</summary>
    public Measure Side(Field field) =>
        Size(field) switch
        {
            null => throw Fault(field, "the size is missing"),
            { Amount: 0 } => throw Fault(field, "a size must be above 0"),
            var size => size,
        };

    public Measure? Size(Field field)
    {
        if (Read(field, Measure.Parse) is not { } size)
        {
            return null;
        }

        if (Text(field).StartsWith('~'))
        {
            Warn("a size is marked as rounded (~), and was taken as it stands");
        }

        return size.Amount switch
        {
            < 0 => throw Fault(field, $"a size cannot be negative, and this is {size.Amount.Text()}"),
            > Limits.Size => throw Fault(field, $"the size is over the limit of {Limits.Size}"),
            _ => size with
            {
                Unit = size.Unit ?? LengthUnit.Find(Cell(field).Suffix) ?? LengthUnit.Find(Cell(Fields.Unit).Text),
            },
        };
    }

    /// <summary>
    /// A size or a count to compare rows by, in millimetres if it has a unit; null if it cannot be read.
    /// </summary>
    public decimal? Amount(Field field)
    {
        try
        {
            return !Cell(field).LooksNumeric ? null
                : field is CountField ? Count(field)
                : Size(field)?.In(LengthUnit.Millimetre);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public decimal? Money(Field field) =>
        Read(field, Reading.Money.Parse)?.Amount switch
        {
            null => null,
            < 0 => throw Fault(field, "this cannot be negative"),
            var amount => decimal.Round(amount.Value, 2 * Limits.Decimals),
        };

    public int? Count(Field field) =>
        Read(field, ParseCount)?.Amount switch
        {
            null => null,
            > Limits.Demand => throw Fault(field, $"the quantity is over the limit of {Limits.Demand}"),
            >= 0 and var count when count % 1 == 0 => (int)count,
            var count => throw Fault(
                field,
                $"a quantity must be a whole number, 0 or more, and this is {count.Value.Text()}"
            ),
        };

    public bool? YesOrNo(Field field) =>
        Text(field) switch
        {
            "" => null,
            var text when list.Vocabulary.Is(text, Cue.Yes) => true,
            var text when list.Vocabulary.Is(text, Cue.No) => false,
            var text => throw Fault(field, $"{Words.Quote(text)} is neither yes nor no"),
        };

    public void Warn(string cause) => list.Remarks.Warn(row.Line, cause);

    public InputException Fault(Field field, string cause, Remedy? remedy = null)
    {
        var column = list.Header[field];
        return new(
            new Notice(new InputPlace(list.File, row.Line, column?.Index + 1, column?.Heading.Text), cause, remedy)
        );
    }

    private static string Tidy(string name) =>
        name.Length == 0 ? "" : string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Beside a width, a profile may be that of an edge, and a size may only repeat the sides.</summary>
    public string SectionText()
    {
        var text = Label(Fields.Section);
        if (text.Length == 0 || Kind == MaterialKind.Sheet)
        {
            return list.Header[Fields.Section]?.Meaning.Field == Fields.Section && CrossSection.IsOne(text) ? text : "";
        }

        var isWidth = SizeCell.Split(text).Length == 1 && list.Header[Fields.Section]?.Meaning.Field != Fields.Section;
        return isWidth ? CrossSection.OfWidth(text) : text;
    }

    /// <summary>Reads 2, x2, 2× and "2 pcs".</summary>
    private Measure ParseCount(string text, DecimalMark mark)
    {
        var number = Numbers.WithoutSuffix(text.Trim('x', 'X', '×', ' '), suffix =>
            list.Vocabulary.Is(suffix, Cue.Each)
        );
        return new Measure(Numbers.Parse(number, mark), null);
    }

    private Measure? Read(Field field, Func<string, DecimalMark, Measure> parse)
    {
        var text = Numbers.InAscii(Text(field));
        try
        {
            return text.Length > 0 ? parse(text, Cell(field).IsNumber ? DecimalMark.Point : list.Mark) : null;
        }
        catch (FormatException error)
        {
            throw Fault(field, $"{Words.Quote(text)} {error.Message}", (error as AmbiguousNumberException)?.Remedy);
        }
    }
}
