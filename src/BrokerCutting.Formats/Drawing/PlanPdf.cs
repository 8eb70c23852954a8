using System.Globalization;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// The plan to take to the saw: what to buy and what is left, and then each pattern with its parts and its cut list.
/// </summary>
internal sealed class PlanPdf(Report report, PdfCanvas canvas)
{
    private const double Font = Pages.Font;
    private const int Columns = 3;
    private const double BarHeight = 34;

    /// <summary>Lists that would take more of a page than this leave it to the drawing.</summary>
    private const double MostShareOfLists = 0.45;

    /// <summary>A layout is crowded once this share of its steps has no room for its number.</summary>
    private const double CrowdedShare = 0.1;

    private readonly Pages pages = new(canvas, report.JobName);

    private readonly decimal longestBar = report
        .Patterns.Select(pattern => pattern.IsBar ? pattern.Layout.Length : 0)
        .DefaultIfEmpty()
        .Max();

    public static void Write(Report report, Stream stream)
    {
        // Letter paper goes with inches, and A4 with the rest.
        using var canvas = report.Job.Unit == "in" ? new PdfCanvas(792, 612) : new PdfCanvas(842, 595);
        var pdf = new PlanPdf(report, canvas);
        pdf.WriteSummary();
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

    private void WriteSummary()
    {
        var summary = new Summary(report);
        var date = DateTime.Now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        pages.Start(report.JobName.Length > 0 ? $"Cutting plan for {report.JobName}, {date}" : $"Cutting plan, {date}");
        var unit =
            report.Job.Unit.Length > 0
                ? $"in {report.Job.Unit.Replace("in", "inches")}"
                : "in the unit of the parts list";
        pages.Write(
            [
                new(summary.Outcome),
                new($"Sizes are {unit}."),
                .. Key.Warnings(summary),
                .. PdfFont.Complain(report) is { } complaint
                    ? [new Paragraph($"Note: {complaint}", Ink.StripCut)]
                    : (Paragraph[])[],
            ],
            columns: 1
        );

        foreach (var topic in summary.Topics)
        {
            var columns =
                topic.Lines.Count > Columns * Columns ? Columns
                : topic.Lines.Count > Columns ? 2
                : 1;
            pages.Section(topic.Title, topic.Lines.Select(line => new Paragraph(line)), columns);
        }

        pages.Section("Layouts", report.Patterns.Select(pattern => new Paragraph(report.Title(pattern))), columns: 2);
        var parts = report.Job.Parts.Where(part =>
            report.Plan.Goal == Goal.Order || report.CopiesLeft(part) < part.Demand
        );
        pages.Section("Parts", parts.Select(part => Key.Of(report, part)), columns: 2);
    }

    private void WriteSheet(Pattern pattern)
    {
        pages.Start(report.Title(pattern));
        var steps = new CutList(report, pattern).Steps();
        var key = Key.Of(report, pattern).ToList();
        var lists = pages.Measure(key, Columns) + pages.Measure(Lines(steps), Columns) + (7 * Font);
        var space = pages.Space with
        {
            Height = pages.Space.Height - (lists < MostShareOfLists * pages.Space.Height ? lists : 0),
        };
        var (view, unclear) = Draw(pattern, Area.Of(pattern.Layout), space, steps);
        pages.Skip(view.Box.Bottom + (2 * Font) - pages.Space.Top);
        WriteLists(steps, key);

        var windows = CloseUps.Windows(pattern.Layout, view, unclear);
        foreach (var (index, window) in windows.Index())
        {
            pages.Start($"Layout {pattern.Number}, close-up {index + 1} of {windows.Count}");
            Draw(pattern, window, pages.Space, steps);
        }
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

        WriteLists(steps, [.. Key.Of(report, pattern)]);
    }

    private void WriteLists(List<SawStep> steps, List<Paragraph> key)
    {
        pages.Section(
            "Cuts in order, by fence setting. A rip runs along the grain, and a crosscut across it.",
            Lines(steps),
            Columns
        );
        pages.Section($"Parts. {Key.Legend(report)}", key, Columns);
    }

    /// <summary>Returns where it drew, and what was too crowded to name or to number.</summary>
    private (Viewport View, List<Area> Unclear) Draw(Pattern pattern, Area window, Box space, List<SawStep> steps)
    {
        var view = Viewport.Fit(window, LayoutDrawing.Inside(space, Font));
        var drawing = new LayoutDrawing(canvas, report, pattern, view, Font);
        drawing.Draw();
        var unmarked = SawMarks.Draw(canvas, steps, view, drawing.Written);
        return (
            view,
            unmarked.Count > CrowdedShare * steps.Count ? [.. drawing.Nameless, .. unmarked] : drawing.Nameless
        );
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
        pages.Require(BarHeight + (4 * Font) + Math.Min(pages.Measure(cuts, Columns), 10 * Font));
        pages.Skip(Font);
        pages.Write([new Paragraph(report.Title(pattern))], columns: 1, 1.15 * Font);
        var share = (double)(pattern.Layout.Length / longestBar);
        var box = pages.Space with { Width = share * pages.Space.Width, Height = BarHeight };
        new LayoutDrawing(canvas, report, pattern, new Viewport(Area.Of(pattern.Layout), box), Font).Draw();
        pages.Skip(BarHeight + (Font / 3));
        pages.Write(cuts, Columns);
    }
}
