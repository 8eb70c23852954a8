using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>A table in print. Its words wrap where it is too wide, and its headings repeat where it goes on.</summary>
internal sealed class PdfTable
{
    private const double Font = 7.8;
    private const double Gap = 8;
    private const double Padding = 2;
    private const double LineHeight = 1.3 * Font;

    private static readonly Lettering Plain = new(Font);

    private readonly PdfCanvas canvas;
    private readonly Pages pages;
    private readonly PlanTable table;
    private readonly double[] widths;

    public PdfTable(PdfCanvas canvas, Pages pages, PlanTable table)
    {
        this.canvas = canvas;
        this.pages = pages;
        this.table = table;
        widths = Widths();
    }

    private string[] Headings => Array.ConvertAll(table.Columns, column => column.Heading);

    public void Write()
    {
        var firstRow = table.Rows is [var first, ..] ? Height(Wrap(first)) : 0;
        pages.Require((3 * Pages.Font) + Height(Wrap(Headings)) + firstRow + (2 * LineHeight));
        pages.Skip(Pages.Font);
        pages.Write([new Paragraph(table.Title) { IsBold = true }], columns: 1, 1.15 * Pages.Font);
        WriteHeadings();
        foreach (var row in table.Rows)
        {
            var cells = Wrap(row);
            if (pages.Require(Height(cells) + (row == table.Rows[^1] ? LineHeight + (2 * Padding) : 0)))
            {
                WriteHeadings();
            }

            WriteRow(cells, Plain, Ink.Rule);
        }

        // The total's label runs on over the empty cells beside it.
        if (table.Total is { } total)
        {
            WriteRow(Array.ConvertAll(total, cell => (List<string>)[cell]), Plain with { IsBold = true }, rule: null);
        }
    }

    private static double Height(List<string>[] cells) =>
        (cells.Max(lines => lines.Count) * LineHeight) + (2 * Padding);

    /// <summary>The widest columns of words give way first, and what is spare is shared by all.</summary>
    private double[] Widths()
    {
        var wanted = new double[table.Columns.Length];
        foreach (var row in table.Rows.Append(Headings).Append(table.Total is [_, .. var sums] ? ["", .. sums] : []))
        {
            foreach (var (column, cell) in row.Index())
            {
                wanted[column] = Math.Max(wanted[column], canvas.Measure(cell, Font) + 1);
            }
        }

        var room = pages.Space.Width - (Gap * (wanted.Length - 1));
        var most = room;
        while (Within(most).Sum() > room && most > 4 * Font)
        {
            most -= 2;
        }

        var spare = Math.Max(0, room - Within(most).Sum()) / wanted.Length;
        return Array.ConvertAll(Within(most), width => width + spare);

        double[] Within(double widest) =>
            [.. wanted.Zip(table.Columns, (width, column) => column.IsFigure ? width : Math.Min(width, widest))];
    }

    private List<string>[] Wrap(string[] row) =>
        [.. row.Zip(widths, (cell, width) => Paragraph.Break(canvas, cell, Font, width))];

    private void WriteHeadings() => WriteRow(Wrap(Headings), Plain with { Colour = Ink.Faint }, Ink.Text);

    private void WriteRow(List<string>[] cells, Lettering lettering, string? rule)
    {
        var space = pages.Space;
        var left = space.Left;
        foreach (var (column, lines) in cells.Index())
        {
            var (x, anchor) = table.Columns[column].IsFigure
                ? (left + widths[column], Anchor.End)
                : (left, Anchor.Start);
            foreach (var (index, line) in lines.Index())
            {
                var middle = space.Top + Padding + ((index + 0.5) * LineHeight);
                canvas.Text(line, x, middle, lettering with { Anchor = anchor });
            }

            left += widths[column] + Gap;
        }

        pages.Skip(Height(cells));
        if (rule is not null)
        {
            canvas.Line(space.Left, pages.Space.Top, space.Right, pages.Space.Top, rule, 0.4);
        }
    }
}
