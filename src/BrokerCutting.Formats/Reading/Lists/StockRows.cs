using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Finds the stock in a table that holds it among the parts.</summary>
internal sealed class StockRows(Block block)
{
    private readonly Header header = block.Header;
    private readonly Vocabulary vocabulary = block.Reader.Vocabulary;

    public List<Row> Find()
    {
        var items = block.Rows.FindAll(row => header[Fields.Length]!.In(row).LooksNumeric);
        for (var index = 0; index < header.Headings.Length; index++)
        {
            var mayMark =
                header.Headings[index] is { IsMapped: false, IsOther: false }
                && header.FieldAt(index)?.IsAnyOf(Fields.Kind, Fields.Name, Fields.Id, Fields.Cabinet) != false;
            if (mayMark && MarkedIn(index, items) is { Count: > 0 } stock)
            {
                return stock;
            }
        }

        return UnderTitles(items);
    }

    /// <summary>The rows below a title that says stock, where another says parts.</summary>
    private List<Row> UnderTitles(List<Row> items)
    {
        var titles = block.Rows.FindAll(row => row.Caption is not null);
        return titles.Exists(title => vocabulary.Is(title.Caption!, Cue.Parts))
            ? items.FindAll(item =>
                vocabulary.Is(titles.FindLast(title => title.Line < item.Line)?.Caption ?? "", Cue.Rack)
            )
            : [];
    }

    /// <summary>
    /// The rows that a column calls stock, or a sheet, where it calls the others parts. Where the others have their own
    /// names there, the stock must be larger than all of them.
    /// </summary>
    private List<Row> MarkedIn(int index, List<Row> items)
    {
        var texts = items.Select(row => row[index]).Where(cell => !cell.HasDigit).Select(cell => cell.Text);
        var marks = texts.Distinct().Where(IsStock).ToHashSet();
        var marked = items.FindAll(row => marks.Contains(row[index].Text));
        if (marked.Count == 0 && !header.Uses(index))
        {
            marked = items.FindAll(row =>
                vocabulary.Is(row[index].Text, Cue.Panel | Cue.BarGoods) && !IsPart(row[index].Text)
            );
        }

        var others = marked.Count == 0 ? [] : items.Except(marked).ToList();
        var isSure =
            others.Count > 0
            && (
                others.TrueForAll(row => IsPart(row[index].Text))
                || (
                    header.FieldAt(index)?.IsAnyOf(Fields.Name, Fields.Id, Fields.Kind) == true
                    && marked.Min(Extent) > others.Max(Extent)
                )
            );
        return isSure ? marked : [];
    }

    /// <summary>"Stock", "Offcut" or "Stock sheet".</summary>
    private bool IsStock(string text) =>
        text.Length > 0
        && vocabulary.Split(text) is [var first, .. var rest]
        && first.Cues.HasAny(Cue.Rack)
        && rest.TrueForAll(term => term.Cues.HasAny(Cue.Panel | Cue.SheetGoods | Cue.BarGoods));

    private bool IsPart(string text) =>
        vocabulary.Find(text) is var term
        && (
            term.Cues.HasAny(Cue.Parts | Cue.Raw)
            || Array.Exists(term.Heads, head => head.Field.IsAnyOf(Fields.Name, Fields.Quantity) && !head.IsWeak)
        );

    private double Extent(Row row) =>
        Numbers.Rough(header[Fields.Length]!.In(row).Text) * Numbers.Rough(header[Fields.Width]!.In(row).Text);
}
