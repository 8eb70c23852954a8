using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Tells a block's items from its comments, totals, titles and other rows.</summary>
internal sealed class RowSorter(Block block, Vocabulary vocabulary)
{
    public const string NoSizes = "no sizes";

    private readonly int summaryLine = FindSummary(block);

    private Header Header => block.Header;

    /// <summary>Null for an item.</summary>
    /// <exception cref="InputException">The row is an item that cannot be told into cells.</exception>
    public string? WhyLeftOut(Row row, Cell[] cells)
    {
        Cell length = cells[Fields.Length.Index];
        Cell width = cells[Fields.Width.Index];
        var isSized = length.HasDigit && width.HasDigit;
        var filled = row.Filled;
        if (IsComment(row[0].Text, isSized))
        {
            return "a comment";
        }

        if (isSized ? IsTotal(filled[0]) : Array.Exists(filled, IsTotal))
        {
            return "a total";
        }

        // Sizes that are run together with the wrong separator are a part, not a remark.
        if (filled is [var only] && !isSized && ",;\t".Any(separator => IsRunTogether(only.Text, separator)))
        {
            throw new InputException(block.Table.File, "this row has another separator than the header", row.Line);
        }

        // A CAD model lists its assemblies with sizes of zero.
        if (row.Caption is not null || (IsBlank(length) && IsBlank(width)) || (IsZero(length) && IsZero(width)))
        {
            return NoSizes;
        }

        return row.Line >= summaryLine ? "a summary"
            : row == block.Rows[0]
            && !Array.Exists(row.Cells, cell => cell.LooksNumeric || cell.IsUnsavedFormula)
            && !isSized
                ? "more of the header"
            : !isSized && Spelling.Key(row[Header[Fields.Length]!.Index].Text) == HeadingKey() ? "the header again"
            : vocabulary.Find(cells[Fields.Kind.Index].Text).Cues is var kind
            && kind.HasAny(Cue.OtherGoods)
            && !kind.HasAny(Cue.SheetGoods)
                ? "not sheet goods"
            : vocabulary.Is(cells[Fields.Enabled.Index].Text, Cue.No) ? "not enabled"
            : RefuseShifted(row);
    }

    /// <summary>Whether the cell is empty, or says n/a or holds a dash.</summary>
    public bool IsBlank(Cell cell) =>
        cell.IsEmpty || (!cell.HasDigit && (cell.Text.All("-–—_=:. ".Contains) || vocabulary.Is(cell.Text, Cue.Blank)));

    private static bool IsZero(Cell cell) => cell.HasDigit && cell.Text.AsSpan().Trim("0.,").IsEmpty;

    private static bool IsRunTogether(string text, char separator) =>
        text.Count(letter => letter == separator) >= 2 && DelimitedText.IsRowOfNumbers(text, separator);

    /// <summary>The line of the first gap after the last item, unless an item that lacks a size follows it.</summary>
    private static int FindSummary(Block block)
    {
        var header = block.Header;
        var lastItem = block.Rows.FindLastIndex(row => Sizes(row) == 2);
        var below = block.Rows.Skip(lastItem + 1).SkipWhile(row => !row.IsAfterGap).ToList();
        var holdsItem = below.Exists(row => Sizes(row) == 1 && header[Fields.Quantity]?.In(row).LooksNumeric == true);
        return lastItem < 0 || below.Count == 0 || holdsItem ? int.MaxValue : below[0].Line;

        int Sizes(Row row) =>
            (IsSize(header[Fields.Length]!.In(row)) ? 1 : 0) + (IsSize(header[Fields.Width]!.In(row)) ? 1 : 0);

        static bool IsSize(Cell cell) => cell.LooksNumeric || cell.IsUnsavedFormula || cell.Text == DelimitedText.Ditto;
    }

    private string? HeadingKey() =>
        block.HeaderRow is { } row ? Spelling.Key(row[Header[Fields.Length]!.Index].Text) : null;

    private bool IsTotal(Cell cell)
    {
        if (cell.LooksNumeric)
        {
            return false;
        }

        // "Total area" and "Total parts" too, but not a part that is called "Total height filler".
        var terms = vocabulary.Split(cell.Text);
        return terms.Exists(term => term.Cues.HasAny(Cue.Total))
            && terms.TrueForAll(term =>
                term.Heads.Length > 0 || term.Cues.HasAny(Cue.Qualifier | Cue.Other | Cue.Edging | Cue.Stock)
            );
    }

    /// <summary>A first cell such as #12 in a column of names or ids starts no comment, and nor does #REF!.</summary>
    private bool IsComment(string first, bool isSized)
    {
        var isLabel = isSized && first is [_, >= '0' and <= '9', ..] && !HoldsNumbers(0);
        return (first.StartsWith('#') && !isLabel && !first.EndsWith('!'))
            || first.StartsWith("//", StringComparison.Ordinal);
    }

    /// <summary>
    /// A long row may just end in a remark. A number that is out of place shows a comma without quotes.
    /// </summary>
    private string? RefuseShifted(Row row)
    {
        if (block is not { Table.Separator: ',', HeaderRow.Cells.Length: var headings } || row.Cells.Length <= headings)
        {
            return null;
        }

        for (var index = Header[Fields.Length]!.Index + 1; index < row.Cells.Length; index++)
        {
            var text = row[index].Text;
            var isOutOfPlace =
                index >= headings ? !Header.Uses(index) : text.All(char.IsAsciiDigit) && !HoldsNumbers(index);
            if (text is [>= '0' and <= '9', ..] && isOutOfPlace && Header[Fields.Length]!.Piece is null)
            {
                const string Cause = "the row has more cells than the header; put quotes around any cell with a comma";
                throw new InputException(block.Table.File, Cause, row.Line, row.Cells.Length);
            }
        }

        return null;
    }

    private bool HoldsNumbers(int index) => Fields.All.Any(field => field.IsNumeric && Header[field]?.Index == index);
}
