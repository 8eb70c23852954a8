using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Several sizes in one cell, such as <c>810×430×16 mm</c>, or spread over cells with an x between.</summary>
internal static class SizeCell
{
    private static readonly string[] Times = ["x", "X", "×", "*", "х", "Х", " by "];

    /// <summary>The cell with those after it that continue it: "810 mm", "x", "430 mm".</summary>
    public static Cell Gather(Row row, int index)
    {
        var span = Span(row, index);
        return span == 1
            ? row[index]
            : new Cell(string.Join(' ', row.Cells[index..(index + span)].Select(cell => cell.Text)));
    }

    /// <summary>How many cells the sizes take up.</summary>
    public static int Span(Row row, int index)
    {
        var span = 1;
        while (Times.Contains(row[index + span].Text) && row[index + span + 1].LooksNumeric)
        {
            span += 2;
        }

        return span;
    }

    public static bool HasSeveral(string text) =>
        text.AsSpan().ContainsAnyExceptInRange('.', '9') && Split(text).Length > 1;

    /// <summary>The sizes, or none if a piece is no size. A unit at the end serves all that have none.</summary>
    public static Cell[] Split(string text)
    {
        var pieces = text.Split(Times, 5, StringSplitOptions.TrimEntries);
        var unit = pieces[^1][(pieces[^1].AsSpan().LastIndexOfAnyInRange('0', '9') + 1)..].Trim();
        var sizes = Array.ConvertAll(pieces, piece => new Cell(piece) { Suffix = unit });
        return Array.TrueForAll(sizes, size => size.LooksNumeric) ? sizes : [];
    }
}
