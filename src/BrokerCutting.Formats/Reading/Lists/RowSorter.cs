using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Tells a block's items from its comments, totals, titles and other rows.</summary>
/// <param name="block">The block.</param>
/// <param name="takesBars">Whether a row with a length and no width is an item.</param>
internal sealed class RowSorter(Block block, bool takesBars)
{
    private readonly Vocabulary vocabulary = block.Reader.Vocabulary;

    private readonly Dictionary<string, bool> boughtMaterials = [];
    private readonly int summaryLine = FindSummary(block);

    /// <summary>An export has sizes for its solid wood, but does not mean it to be laid out on sheets.</summary>
    private readonly bool isExport =
        block.Header[Fields.Kind] is { } kinds
        && block.Rows.Exists(row => block.Reader.Vocabulary.Is(kinds.In(row).Text, Cue.SheetGoods));

    public RowSizes Sizes { get; } = new(block, takesBars);

    private Header Header => block.Header;

    /// <summary>Null for an item.</summary>
    /// <exception cref="InputException">The row is an item that cannot be told into cells.</exception>
    public Omission? WhyLeftOut(Row row, Cell[] cells, Goods? goods)
    {
        Cell length = cells[Fields.Length.Index];
        Cell width = cells[Fields.Width.Index];
        var isSized = length.HasDigit && width.HasDigit;
        var filled = row.Filled;
        if (IsComment(row[0].Text, isSized))
        {
            return Omission.Comment;
        }

        if (
            isSized
                ? IsTotal(filled[0]) && !vocabulary.CuesIn(filled[0].Text).HasAny(Cue.Edges | Cue.Front | Cue.Back)
                : Array.Exists(filled, IsTotal) || IsSubtotal(filled[0])
        )
        {
            return Omission.Total;
        }

        // Sizes that are run together with the wrong separator are a part, not a remark.
        if (filled is [var only] && !isSized && ",;\t".Any(separator => IsRunTogether(only.Text, separator)))
        {
            throw new InputException(block.Table.File, "this row has another separator than the header", row.Line);
        }

        if (WhyMerged(row) is { } merged)
        {
            return merged;
        }

        if (goods == Goods.NotCut && row.Caption is null && row.Line < summaryLine)
        {
            return Omission.NotCut;
        }

        // A bar has only one size to lack.
        if (row.Caption is not null || Sizes.AreMissing(cells))
        {
            return (block.IsLinear && cells[Fields.Quantity.Index].LooksNumeric) || HasOtherSizes(row)
                ? Omission.Unmeasured
                : Omission.NoSizes;
        }

        if (WhyNoItem(row, cells, isSized) is { } reason)
        {
            return Omission.Of(reason);
        }

        if (block.IsLinear ? goods == Goods.Panel && !block.Reader.MayBeOfSheets : goods == Goods.Bar && !takesBars)
        {
            return block.IsLinear ? Omission.NoSheets : Omission.NoSheetGoods;
        }

        RefuseShifted(row);
        return Sizes.WhyUnmeasured(row, cells);
    }

    /// <summary>What a row's kind says that it is. Its material or its title may say that it is hardware.</summary>
    public Goods? GoodsOf(Cell[] cells, Row? title)
    {
        var goods = vocabulary.GoodsIn(cells[Fields.Kind.Index].Text);
        var isHardware =
            !block.Table.IsGrid
            && (IsBought(cells[Fields.Material.Index].Text) || vocabulary.Is(title?.Caption ?? "", Cue.Hardware));
        return goods is null && isHardware ? Goods.NotCut
            : goods == Goods.SolidWood && isExport ? Goods.Bar
            : goods;
    }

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

        bool IsSize(Cell cell) =>
            cell.LooksNumeric
            || cell.IsUnsavedFormula
            || cell.Text == DelimitedText.Ditto
            || block.Reader.Vocabulary.Is(cell.Text, Cue.Roll);
    }

    /// <summary>A row with no size and no quantity of its own only continues the one above.</summary>
    private Omission? WhyMerged(Row row)
    {
        if (
            !Array.Exists(row.Cells, cell => cell.IsHeld)
            || IsOwn(Fields.Length)
            || IsOwn(Fields.Width)
            || IsOwn(Fields.Quantity)
        )
        {
            return null;
        }

        var hasOwnName = IsOwn(Fields.Name) || IsOwn(Fields.Id);
        return !hasOwnName ? Omission.Merged
            : CellOf(Fields.Quantity).IsHeld && CellOf(Fields.Length).IsHeld ? Omission.MergedApart
            : null;

        Cell CellOf(Field field) => Header[field] is { } column ? row[column.Index] : Cell.Empty;
        bool IsOwn(Field field) => CellOf(field) is { IsEmpty: false, IsHeld: false };
    }

    /// <summary>A row may have its finished sizes, where the list's raw ones were taken.</summary>
    private bool HasOtherSizes(Row row) =>
        row.Line < summaryLine
        && Header
            .Headings.Where(
                (heading, index) =>
                    heading.Names(Fields.Length)
                    && !Header.Uses(index)
                    && !heading.Cues.HasAny(Cue.Total)
                    && Numbers.Rough(row[index].Text) > 0
            )
            .Any();

    private bool IsBought(string material)
    {
        if (!boughtMaterials.TryGetValue(material, out var isBought))
        {
            var cues = material.Length == 0 ? Cue.None : vocabulary.CuesIn(material);
            isBought =
                (cues.HasAny(Cue.Hardware) && !cues.HasAny(Cue.Board | Cue.Panel | Cue.SolidWood | Cue.BarGoods))
                || vocabulary.Is(material, Cue.Fitting);
            boughtMaterials[material] = isBought;
        }

        return isBought;
    }

    private string? WhyNoItem(Row row, Cell[] cells, bool isSized)
    {
        var hasNumber = Array.Exists(row.Cells, cell => cell.LooksNumeric || cell.IsUnsavedFormula);
        return row.Line >= summaryLine ? "a summary"
            : row == block.Rows[0] && !hasNumber && !isSized ? "more of the header"
            : !isSized && Spelling.Key(row[Header[Fields.Length]!.Index].Text) == HeadingKey() ? "the header again"
            : vocabulary.Is(cells[Fields.Enabled.Index].Text, Cue.No) ? "not enabled"
            : null;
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

    /// <summary>In a row that lacks a size, any text that starts with "total" will do.</summary>
    private bool IsSubtotal(Cell first) => !block.Table.IsGrid && vocabulary.Is(first.Text.Split(' ')[0], Cue.Total);

    /// <summary>A first cell such as #12 in a column of names or ids starts no comment, and nor does #REF!.</summary>
    private bool IsComment(string first, bool isSized)
    {
        var isLabel = isSized && first is [_, >= '0' and <= '9', ..] && !HoldsNumbers(0);
        return (first.StartsWith('#') && !isLabel && !first.EndsWith('!'))
            || first.StartsWith("//", StringComparison.Ordinal);
    }

    /// <summary>
    /// A long row may just end in a remark. A number that is out of place shows a comma without quotes, unless
    /// the header is padded to the same length.
    /// </summary>
    private void RefuseShifted(Row row)
    {
        if (
            block is not { Table.Separator: ',', HeaderRow: { Cells.Length: var headings, Span: var span } }
            || row.Cells.Length <= headings
            || row.Span == span
        )
        {
            return;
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
    }

    private bool HoldsNumbers(int index) => Fields.All.Any(field => field.IsNumeric && Header[field]?.Index == index);
}
