using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// A plan as one picture: each pattern below the last, with its key. All sheets have one scale, and so have all bars. A
/// roll runs over several bands.
/// </summary>
internal sealed class PlanSvg
{
    private const double Width = 1200;
    private const double Border = 16;
    private const double Font = 13;
    private const double MostHeight = 1150;
    private const double BarHeight = 48;
    private const int KeyColumns = 3;

    private static readonly Box Space = LayoutDrawing.Inside(
        new Box(Border, 0, Width - (2 * Border), MostHeight),
        Font
    );

    private readonly SvgCanvas canvas = new();
    private double top = Border;

    public static void Write(Report report, Stream stream)
    {
        var svg = new PlanSvg();
        var summary = new Summary(report);
        var work = string.Join(' ', summary.Work.Lines.Select(Words.Sentence));
        svg.Write([new(summary.Outcome)], columns: 1, 1.4 * Font);
        svg.Write(
            [new(report.Job.IsLinear() ? work : $"{work} {Key.Legend(report)}", Ink.Faint), .. Key.Warnings(summary)],
            columns: 1,
            Font
        );

        foreach (var kind in report.Shown.GroupBy(pattern => report.NounOf(pattern.Layout)))
        {
            var scale = kind.Min(pattern => Viewport.Fit(Area.Of(pattern.Layout), Space).Scale);
            foreach (var pattern in kind)
            {
                svg.Draw(report, pattern, scale);
            }
        }

        svg.canvas.Save(stream, Width, svg.top + Border, summary.Outcome);
    }

    private void Draw(Report report, Pattern pattern, double scale)
    {
        top += Font;
        Write([new(report.Title(pattern))], columns: 1, 1.15 * Font);
        var margin = pattern.IsBar ? Font / 3 : 2 * Font;
        var whole = Viewport.Fit(Area.Of(pattern.Layout), Space, scale);
        var views =
            report.IsRoll(pattern.Layout) ? RollBands.Of(pattern.Layout, Space, Font)
            : pattern.IsBar ? [whole with { Box = whole.Box with { Height = BarHeight } }]
            : [whole];
        foreach (var view in views)
        {
            var box = view.Box with { Top = top + margin };
            new LayoutDrawing(canvas, report, pattern, view with { Box = box }, Font).Draw();
            top = box.Bottom + margin + (Font / 3);
        }

        Write(Key.Of(report, pattern), KeyColumns, 0.9 * Font);
    }

    private void Write(IEnumerable<Paragraph> paragraphs, int columns, double font)
    {
        var lines = Paragraph.Wrap(canvas, paragraphs, Space.Width, columns, font);
        top += Paragraph.Draw(canvas, lines, Space with { Top = top }, columns, font);
    }
}
