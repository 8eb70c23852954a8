using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>A plan as one picture: each layout below the last, with its key.</summary>
internal static class PlanSvg
{
    private const double Width = 1200;
    private const double Border = 16;
    private const double Font = 13;
    private const double Line = 20;
    private const double HeadHeight = 66;
    private const int KeyColumns = 4;

    public static void Write(Report report, Stream stream)
    {
        var space = new Box(Border, 0, Width - (2 * Border), 1150);
        var keys = report.Plan.Layouts.Select(layout => Key.Of(report, layout)).ToList();
        var scale = report
            .Plan.Layouts.Select(layout => LayoutDrawing.Scale(layout, space, Font))
            .DefaultIfEmpty(1)
            .Min();
        double DrawingHeight(int index) =>
            ((double)report.Plan.Layouts[index].Width * scale) + (2 * LayoutDrawing.Margin(Font));
        double Height(int index) =>
            Line + DrawingHeight(index) + (Line * Math.Ceiling(keys[index].Count / (double)KeyColumns)) + Line;

        var headline = Summary.Headline(report);
        using var canvas = new SvgCanvas(
            stream,
            Width,
            HeadHeight + Enumerable.Range(0, keys.Count).Sum(Height),
            headline
        );
        var left = Border + LayoutDrawing.Margin(Font);
        canvas.Text(headline, left, 24, new Lettering(1.4 * Font));
        canvas.Text(
            $"{Words.Count(report.Pieces, "part")}, yield {Words.Percent(report.Yield)}, kerf "
                + $"{report.Job.Kerf.Text().In(report.Job.Unit)}. Saw the red lines first. Dark grey is waste.",
            left,
            47,
            new Lettering(Font, Ink.Faint)
        );

        var top = HeadHeight;
        for (var index = 0; index < keys.Count; top += Height(index++))
        {
            canvas.Text(report.Title(index), left, top + (Line / 2), new Lettering(1.15 * Font));
            new LayoutDrawing(
                canvas,
                report,
                report.Sawings[index],
                space with
                {
                    Top = top + Line,
                    Height = DrawingHeight(index),
                },
                Font
            ).Draw();
            var column = (Width - left - Border) / KeyColumns;
            for (var line = 0; line < keys[index].Count; line++)
            {
                var box = new Box(
                    left + (line % KeyColumns * column),
                    top + Line + DrawingHeight(index) + (line / KeyColumns * Line),
                    column,
                    Line
                );
                Key.Draw(canvas, keys[index][line], box, 0.9 * Font);
            }
        }
    }
}
