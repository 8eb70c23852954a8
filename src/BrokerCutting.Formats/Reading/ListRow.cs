using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>A row's cells by field, as typed values. Each fault names its line and column. An empty cell is null.</summary>
internal sealed class ListRow(Listing listing, Row row, int number)
{
    private const string Currency = "$€£¥₽ \u00A0";

    public Row Row => row;

    public int Line => row.Line;

    /// <summary>The row's place among the rows that count, from 1.</summary>
    public int Number => number;

    public string Text(Field field) => Cell(field).Text is { Length: <= Limits.TextLength } text
        ? text
        : throw Fault(field, $"the cell is over the limit of {Limits.TextLength} characters");

    public string Key(Field field) => Vocabulary.Key(Text(field));

    /// <summary>A length or a width, which every row must have.</summary>
    public Measure Side(Field field) => Size(field) switch
    {
        null => throw Fault(field, "the size is missing"),
        { Amount: 0 } => throw Fault(field, "a size must be above 0"),
        var size => size,
    };

    public Measure? Size(Field field)
    {
        var size = Read(field, Measure.Parse);
        if (size is null)
        {
            return null;
        }

        if (Text(field).StartsWith('~'))
        {
            Remark("a size is marked as rounded (~), and was taken as it stands");
        }

        return size.Amount < 0 ? throw Fault(field, $"a size cannot be negative, and this is {size.Amount.Text()}")
            : size.Amount > Limits.Size ? throw Fault(field, $"the size is over the limit of {Limits.Size}")
            : decimal.Round(size.Amount, Limits.Decimals) != size.Amount ? throw Fault(field, $"the size has over {Limits.Decimals} decimals; round it")
            : size with { Unit = size.Unit ?? listing.Header[field]!.Unit ?? LengthUnit.Find(Text(Field.Unit)) };
    }

    public decimal? Money(Field field)
    {
        // Excel's accounting format writes zero as a dash.
        var amount = Read(field, (text, mark) => new Measure(
            text.Trim(Currency.ToCharArray()) is var bare and not "-" ? Numbers.Parse(WithoutSuffix(bare, "eur usd gbp pln zl chf руб"), mark) : 0, null))?.Amount;
        return amount < 0 ? throw Fault(field, "this cannot be negative") : amount is { } exact ? decimal.Round(exact, 2 * Limits.Decimals) : null;
    }

    public int? Count(Field field)
    {
        var count = Read(field, (text, mark) => new Measure(Numbers.Parse(WithoutSuffix(text.TrimStart('x', '×').TrimEnd('×'), "x pc pcs pieces st stk szt шт"), mark), null))?.Amount;
        return count is null ? null
            : count < 0 || count % 1 != 0 ? throw Fault(field, $"a quantity must be a whole number, 0 or more, and this is {count.Value.Text()}")
            : count > Limits.Demand ? throw Fault(field, $"the quantity is over the limit of {Limits.Demand}")
            : (int)count;
    }

    public bool? YesOrNo(Field field) => Vocabulary.Answer(Text(field)) switch
    {
        "" => null,
        var key when Vocabulary.IsYes(key) => true,
        var key when Vocabulary.IsNo(key) => false,
        _ => throw Fault(field, $"{Words.Quote(Text(field))} is neither yes nor no{(field == Field.Grain ? ", nor length or width" : "")}"),
    };

    public void Remark(string remark) => listing.Remark(row, remark);

    public InputException Fault(Field field, string cause) =>
        new(listing.File, cause, row.Line, listing.Header[field]?.Index + 1, listing.Header[field]?.Heading);

    private static string WithoutSuffix(string text, string suffixes)
    {
        var end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        return end < text.Length && suffixes.Split(' ').Contains(Vocabulary.Key(text[end..])) ? text[..end] : text;
    }

    private Cell Cell(Field field) => listing.Header[field] is { } column ? row[column.Index] : new Cell("");

    private Measure? Read(Field field, Func<string, DecimalMark, Measure> parse)
    {
        try
        {
            return Text(field) is { Length: > 0 } text ? parse(text, Cell(field).IsNumber ? DecimalMark.Point : listing.Mark) : null;
        }
        catch (FormatException error)
        {
            throw Fault(field, $"{Words.Quote(Text(field))} {error.Message}");
        }
    }
}
