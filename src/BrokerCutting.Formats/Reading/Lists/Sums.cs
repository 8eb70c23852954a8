namespace BrokerCutting.Formats.Reading;

/// <summary>
/// Finds the subtotals that look like parts: they are called a total of something, or add up the rows above them.
/// </summary>
internal sealed class Sums(ListTable list)
{
    /// <summary>A sum may be rounded by this share.</summary>
    private const decimal Tolerance = 0.001m;

    private static readonly Field[] Labels = [Fields.Name, Fields.Id, Fields.Number, Fields.Material, Fields.Section];

    private readonly List<ListRow> entries = list.Entries;
    private readonly HashSet<ListRow> sums = [];

    public void LeaveOut()
    {
        for (var index = 1; index < entries.Count; index++)
        {
            var entry = entries[index];
            var isUncounted = Lacks(index, Fields.Quantity);
            var isOdd = isUncounted || Array.Exists(Labels, label => Lacks(index, label));
            var isCalled = (isOdd || entry.Kind == MaterialKind.Bar) && IsCalledTotal(entry);
            var isOneSize = entry.Kind == MaterialKind.Bar && !list.Reader.IsLinear;
            if ((isCalled && (isUncounted || isOneSize)) || ((isCalled || isOdd) && AddsUp(index, isCalled)))
            {
                sums.Add(entry);
            }
            else if (
                entry.Kind == MaterialKind.Bar
                && entry.Amount(Fields.Quantity) > 2
                && AddsUp(index, isCalled: false)
            )
            {
                list.Remarks.Doubt(
                    entry.Line,
                    "its length and its quantity are the sums of the rows above; if it is a total, delete the row"
                );
            }
        }

        list.LeaveOut(sums, Omission.Total);
    }

    private static bool IsAbout(decimal sum, decimal? size) => Math.Abs(sum - (size ?? 0)) <= Tolerance * sum;

    /// <summary>Whether the entry lacks what the last item has.</summary>
    private bool Lacks(int index, Field field)
    {
        var last = entries.FindLastIndex(index - 1, entry => !sums.Contains(entry));
        return entries[index].Cell(field).IsEmpty && !entries[last].Cell(field).IsEmpty;
    }

    /// <summary>As in "Total Angle 40" or "IPE 100 Summe".</summary>
    private bool IsCalledTotal(ListRow entry) =>
        Array.Exists(entry.Row.Cells, cell =>
            cell.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var first, ..] words
            && !cell.LooksNumeric
            && (list.Vocabulary.Is(first, Cue.Total) || list.Vocabulary.Is(words[^1], Cue.Total))
        );

    /// <summary>Whether its length and its quantity, if it has one, are those of the last few items together.</summary>
    private bool AddsUp(int index, bool isCalled)
    {
        var length = entries[index].Amount(Fields.Length);
        var quantity = entries[index].Amount(Fields.Quantity);
        var (rows, pieces, once, inAll) = (0, 0m, 0m, 0m);
        for (var above = index - 1; above >= 0 && once < length; above--)
        {
            if (sums.Contains(entries[above]))
            {
                continue;
            }

            var copies = entries[above].Amount(Fields.Quantity) ?? 1;
            var size = entries[above].Amount(Fields.Length) ?? 0;
            (rows, pieces, once, inAll) = (rows + 1, pieces + copies, once + size, inAll + (copies * size));
            var isWholeGroup =
                above == 0 || sums.Contains(entries[above - 1]) || entries[above - 1].Line + 1 < entries[above].Line;
            if (
                (isCalled || (rows > 1 && isWholeGroup))
                && (quantity ?? pieces) == pieces
                && (IsAbout(once, length) || IsAbout(inAll, length))
            )
            {
                return true;
            }
        }

        return false;
    }
}
