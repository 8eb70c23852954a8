using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// The plan to take to the saw: a front page, and then each pattern with its parts and its cut list.
/// </summary>
internal sealed class PlanPdf(Report report, PdfCanvas canvas)
{
    private const double Font = Pages.Font;
    private const int Columns = 3;
    private const double BarHeight = 34;

    /// <summary>Lists that would shrink the drawing to less than this share go on the next page instead.</summary>
    private const double LeastScale = 0.62;

    private const string SawHint =
        "A cut's size is the fence setting. A rip runs along the grain, and a crosscut across it.";

    /// <summary>The widths that are tried for lists beside a drawing.</summary>
    private static readonly double[] SideWidths = [190, 230, 280, 360];

    private readonly Pages pages = new(canvas, report.JobName);

    private readonly decimal longestBar = report
        .Patterns.Select(pattern => pattern.IsBar ? pattern.Layout.Length : 0)
        .DefaultIfEmpty()
        .Max();

    private Paragraph Hints => new($"{SawHint} {Key.Legend(report)}", Ink.Faint) { Hangs = false };

    public static void Write(Report report, Stream stream)
    {
        // Letter paper goes with inches, and A4 with the rest.
        using var canvas = report.Job.Unit == "in" ? new PdfCanvas(792, 612) : new PdfCanvas(842, 595);
        var pdf = new PlanPdf(report, canvas);
        FrontPage.Write(report, canvas, pdf.pages);
        var firstBar = report.Shown.Find(pattern => pattern.IsBar);
        foreach (var pattern in report.Shown)
        {
            if (pattern.IsBar)
            {
                pdf.WriteBar(pattern, isFirst: pattern == firstBar);
            }
            else if (report.IsRoll(pattern.Layout))
            {
                pdf.WriteRoll(pattern);
            }
            else
            {
                pdf.WriteSheet(pattern);
            }
        }

        canvas.Save(stream);
    }

    private static List<Paragraph> Lines(List<SawStep> steps) =>
        steps.ConvertAll(step => new Paragraph($"{step.Number}. {step.Text}", Ink.Of(step.Cuts[0].Kind)));

    private void WriteSheet(Pattern pattern)
    {
        pages.Start(report.Title(pattern));
        var steps = new CutList(report, pattern).Steps();
        var key = Key.Of(report, pattern).ToList();
        var whole = pages.Space;
        var (space, side) = Arrange(Area.Of(pattern.Layout), [.. Lines(steps), .. key]);
        var (view, unclear) = Draw(pattern, Area.Of(pattern.Layout), space, steps);
        if (side is null)
        {
            pages.Skip(view.Box.Bottom + (2 * Font) - pages.Space.Top);
            WriteLists(steps, key, Columns);
        }
        else
        {
            var left = view.Box.Right + (4 * Font);
            pages.MoveTo(whole with { Left = left, Width = whole.Right - left });
            WriteLists(steps, key, columns: 1);
        }

        var windows = CloseUps.Windows(pattern.Layout, view, unclear);
        foreach (var (index, window) in windows.Index())
        {
            pages.Start($"Layout {pattern.Number}, close-up {index + 1} of {windows.Count}");
            Draw(pattern, window, pages.Space, steps);
        }
    }

    /// <summary>
    /// The lists go below the drawing or beside it, whichever leaves it larger. Returns its space, and the lists' width
    /// if they are beside it.
    /// </summary>
    private (Box Space, double? Side) Arrange(Area sheet, List<Paragraph> lists)
    {
        var page = pages.Space;
        List<(Box Space, double? Side)> choices =
        [
            (page with { Height = page.Height - Height(Columns, page.Width) }, null),
            .. SideWidths
                .Where(width => Height(columns: 1, width) <= page.Height)
                .Select(width => (page with { Width = page.Width - width - (1.5 * Font) }, (double?)width)),
        ];
        var best = choices.MaxBy(choice => Scale(choice.Space));
        return Scale(best.Space) < LeastScale * Scale(page) ? (page, null) : best;

        double Height(int columns, double width) =>
            pages.Measure(lists, columns, width) + pages.Measure([Hints], columns: 1, width) + ((columns + 5) * Font);

        double Scale(Box space) => Viewport.Fit(sheet, LayoutDrawing.Inside(space, Font)).Scale;
    }

    /// <summary>The roll runs over as many pages as it needs, and its lists follow.</summary>
    private void WriteRoll(Pattern pattern)
    {
        pages.Start(report.Title(pattern));
        var steps = new CutList(report, pattern).Steps();
        foreach (var band in RollBands.Of(pattern.Layout, LayoutDrawing.Inside(pages.Space, Font).Shrink(1), Font))
        {
            pages.Require(band.Box.Height + (4 * Font));
            var view = band with { Box = band.Box with { Top = pages.Space.Top + (2 * Font) } };
            var drawing = new LayoutDrawing(canvas, report, pattern, view, Font);
            drawing.Draw();
            SawMarks.Draw(canvas, steps, view, drawing.Written);
            pages.Skip(band.Box.Height + (4 * Font));
        }

        WriteLists(steps, [.. Key.Of(report, pattern)], Columns);
    }

    private void WriteLists(List<SawStep> steps, List<Paragraph> key, int columns)
    {
        pages.Section("Cuts, in this order", Lines(steps), columns);
        pages.Section("Parts", key, columns);
        pages.Skip(Font / 2);
        pages.Write([Hints], columns: 1, 0.85 * Font);
    }

    /// <summary>Returns where it drew, and the parts that were too small to name.</summary>
    private (Viewport View, List<Area> Unclear) Draw(Pattern pattern, Area window, Box space, List<SawStep> steps)
    {
        var view = Viewport.Fit(window, LayoutDrawing.Inside(space, Font));
        var drawing = new LayoutDrawing(canvas, report, pattern, view, Font);
        drawing.Draw();
        SawMarks.Draw(canvas, steps, view, drawing.Written);
        return (view, drawing.Nameless);
    }

    /// <summary>Bars follow each other down the page, all at one scale.</summary>
    private void WriteBar(Pattern pattern, bool isFirst)
    {
        if (isFirst)
        {
            pages.Start("Bars");
        }

        var cuts = new CutList(report, pattern)
            .Steps()
            .ConvertAll(step => new Paragraph($"{step.Number}. {step.Text}"));
        pages.Require(BarHeight + (4 * Font) + Math.Min(pages.Measure(cuts, Columns, pages.Space.Width), 10 * Font));
        pages.Skip(Font);
        pages.Write([new Paragraph(report.Title(pattern))], columns: 1, 1.15 * Font);
        var share = (double)(pattern.Layout.Length / longestBar);
        var box = pages.Space with { Width = share * pages.Space.Width, Height = BarHeight };
        new LayoutDrawing(canvas, report, pattern, new Viewport(Area.Of(pattern.Layout), box), Font).Draw();
        pages.Skip(BarHeight + (Font / 3));
        pages.Write(cuts, Columns);
    }
}
