namespace BrokerCutting.Formats.Reading;

/// <summary>Finds the rows of a CAD model that are no parts, but stand for the parts around them.</summary>
internal sealed class Assemblies(ListTable list, Block block)
{
    /// <summary>An assembly's least size is at least so many times the thickness of its boards.</summary>
    private const int LeastDepth = 6;

    /// <summary>
    /// A part covers a side of its assembly if both its sizes are at least this share of that side's.
    /// </summary>
    private const decimal Cover = 0.85m;

    /// <summary>A row whose middle size is over so many times its least is a board, however thin others are.</summary>
    private const int MostFlat = 8;

    /// <summary>And one whose length is over so many times its least size is a rail.</summary>
    private const int MostSlender = 12;

    private const int MostRowsLookedAt = 50;

    public void LeaveOut()
    {
        DoubtCountedParents();
        if (list.Reader.IsLinear || list.Header[Fields.Thickness] is not { Heading.IsMapped: false })
        {
            return;
        }

        var boxes = list.Entries.ConvertAll(Box.Of);
        var assemblies = list.Entries.Where((_, index) => IsAssembly(boxes, index));
        list.LeaveOut([.. assemblies], Omission.Assembly);
    }

    private static bool IsAssembly(List<Box?> boxes, int index)
    {
        if (
            boxes[index] is not { } whole
            || whole.Middle > MostFlat * whole.Least
            || whole.Longest > MostSlender * whole.Least
        )
        {
            return false;
        }

        var boards = boxes
            .Skip(index - MostRowsLookedAt)
            .Take(2 * MostRowsLookedAt)
            .Where(box => box is not null && whole.Encloses(box))
            .Where(box => LeastDepth * box!.Least <= whole.Least)
            .ToList();
        return boards.Count >= 2 && boards.Exists(board => board!.CoversSideOf(whole));
    }

    /// <summary>
    /// Below an item 2 of which there are several, the quantity of item 2.1 may be that of one of them.
    /// </summary>
    private void DoubtCountedParents()
    {
        var numbers = list.Header[Fields.Number] ?? list.Header[Fields.Id];
        if ((numbers is null && list.Header.Uses(0)) || list.Header[Fields.Quantity] is not { } quantities)
        {
            return;
        }

        var index = numbers?.Index ?? 0;
        var parents = list
            .Entries.Select(entry => entry.Row[index].Text)
            .Where(number => number.Contains('.'))
            .Select(number => number[..number.LastIndexOf('.')])
            .ToHashSet();
        foreach (
            var row in block.Rows.Where(row =>
                parents.Contains(row[index].Text) && Numbers.Rough(quantities.In(row).Text) > 1
            )
        )
        {
            list.Remarks.Doubt(
                row.Line,
                "there are several of this assembly, but the quantities of its parts were not multiplied"
            );
        }
    }

    private sealed record Box(decimal Longest, decimal Middle, decimal Least)
    {
        public static Box? Of(ListRow row)
        {
            if (
                row.Amount(Fields.Length) is not { } a
                || row.Amount(Fields.Width) is not { } b
                || row.Amount(Fields.Thickness) is not { } c
            )
            {
                return null;
            }

            var longest = Math.Max(a, Math.Max(b, c));
            var least = Math.Min(a, Math.Min(b, c));
            return new Box(longest, a + b + c - longest - least, least);
        }

        public bool Encloses(Box other) => other.Longest <= Longest && other.Middle <= Middle && other.Least <= Least;

        public bool CoversSideOf(Box whole) =>
            Covers(whole.Longest, whole.Middle)
            || Covers(whole.Longest, whole.Least)
            || Covers(whole.Middle, whole.Least);

        private bool Covers(decimal length, decimal width) =>
            Longest <= length && Longest >= Cover * length && Middle <= width && Middle >= Cover * width;
    }
}
