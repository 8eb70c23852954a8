using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Judges a row by its two sizes: a part has both, a bar has one, and a fitting has one or words.</summary>
/// <param name="block">The row's block.</param>
/// <param name="takesBars">Whether a row with a length and no width is an item.</param>
internal sealed class RowSizes(Block block, bool takesBars)
{
    private Vocabulary Vocabulary => block.Reader.Vocabulary;

    /// <summary>Whether the cell is empty, or says n/a or holds a dash.</summary>
    public bool IsBlank(Cell cell) =>
        cell.IsEmpty || (!cell.HasDigit && (cell.Text.All("-–—_=:. ".Contains) || Vocabulary.Is(cell.Text, Cue.Blank)));

    public bool AreMissing(Cell[] cells) => IsNoSize(cells[Fields.Length.Index]) && IsNoSize(cells[Fields.Width.Index]);

    public bool IsBar(Cell[] cells) => block.IsLinear || (takesBars && IsNoSize(cells[Fields.Width.Index]));

    /// <summary>
    /// Null for an item. So is a row that has nothing but a bad cell to tell it from a part, and that cell is an error.
    /// </summary>
    public Omission? WhyUnmeasured(Row row, Cell[] cells)
    {
        var length = cells[Fields.Length.Index];
        var width = cells[Fields.Width.Index];
        if (block.Header[Fields.Length] is { IsDescription: true, Index: var index } && NamesFitting(row[index].Text))
        {
            return Omission.NotCut;
        }

        if (length.IsSpoilt || width.IsSpoilt || (!block.IsLinear && IsNumber(length) && IsNumber(width)))
        {
            return null;
        }

        if (!block.Table.IsGrid && NamesFitting(cells[Fields.Name.Index].Text))
        {
            return Omission.Fitting;
        }

        var isNamed = Array.Exists([Fields.Name, Fields.Material, Fields.Id], field =>
            cells[field.Index].Text.Any(char.IsLetter)
        );
        if (IsNumber(length) && (block.IsLinear || IsNoSize(width)))
        {
            return IsBar(cells) || !(isNamed || IsSaidToLack(width)) ? null : Omission.NoBars;
        }

        var isFitting = isNamed && !block.Table.IsGrid && !IsNumber(length) && (!IsNumber(width) || IsNoSize(length));
        return isFitting || IsSaidToLack(length) || IsSaidToLack(width) || !(length.HasDigit || width.HasDigit)
            ? Omission.Unmeasured
            : null;
    }

    private static bool IsZero(Cell cell) => cell.HasDigit && cell.Text.AsSpan().Trim("0.,").IsEmpty;

    private static bool IsNumber(Cell side) => side.LooksNumeric && !IsZero(side) && !SizeCell.HasSeveral(side.Text);

    /// <summary>A CAD model gives a size of zero to what has none.</summary>
    private bool IsNoSize(Cell cell) => IsBlank(cell) || IsZero(cell);

    private bool IsSaidToLack(Cell side) => !side.IsEmpty && IsBlank(side);

    /// <summary>A "wood screw" is one, and a "hinge rail" is not.</summary>
    private bool NamesFitting(string name) =>
        Spelling.Split(name).FindLast(word => word.Length > 2 && char.IsLetter(word[0])) is { } last
        && Vocabulary.Split(last)[^1].Cues.HasAny(Cue.Hardware | Cue.Fitting);
}
