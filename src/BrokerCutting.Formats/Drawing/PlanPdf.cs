using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// The plan to take to the saw: a summary, then a page for each layout with its parts and numbered cuts.
/// </summary>
internal sealed class PlanPdf
{
    private const double Border = 30;
    private const double Font = 8;
    private const double Line = 11.5;
    private const double Head = 26;

    private readonly Report report;
    private readonly PdfCanvas canvas;
    private readonly Box body;
    private Box space;
    private string title = "";
    private int columns = 1;
    private int written;

    private PlanPdf(Report report, PdfCanvas canvas, Box body)
    {
        this.report = report;
        this.canvas = canvas;
        this.body = body;
        space = body;
    }

    public static void Write(Report report, Stream stream)
    {
        // Letter paper goes with inches, and A4 with the rest.
        var (width, height) = report.Job.Unit == "in" ? (792, 612) : (842, 595);
        using var canvas = new PdfCanvas(width, height);
        var pdf = new PlanPdf(
            report,
            canvas,
            new Box(Border, Border + Head, width - (2 * Border), height - (2 * Border) - Head)
        );
        pdf.WriteSummary();
        for (var index = 0; index < report.Sawings.Count; index++)
        {
            pdf.WriteLayout(index);
        }

        canvas.Save(stream);
    }

    private void WriteSummary()
    {
        NewPage(Summary.Headline(report));
        space = body;
        columns = 1;
        var sizes = new Fact(
            "Sizes",
            $"{(report.Job.Unit.Length > 0 ? $"in {report.Job.Unit}" : "as in the parts list")}, with a kerf of "
                + $"{report.Job.Kerf.Text()}"
        );
        foreach (var (label, text) in Summary.Facts(report, most: 40).Append(sizes))
        {
            foreach (var (index, line) in Wrap(text, body.Width - 60).Index())
            {
                var box = NextLine();
                canvas.Text(index == 0 ? label : "", box.Left, box.MiddleY, new Lettering(Font, Ink.Faint));
                canvas.Text(
                    line,
                    box.Left + 60,
                    box.MiddleY,
                    new Lettering(Font, label == Summary.DoubtLabel ? Ink.StripCut : Ink.Text)
                );
            }
        }

        Section(2, body.Top + ((written + 1) * Line), report.Plan.Layouts.Count + report.Job.Parts.Count + 3);
        WriteLine("Layouts", Ink.Faint);
        for (var index = 0; index < report.Plan.Layouts.Count; index++)
        {
            WriteLine(report.Title(index));
        }

        NextLine();
        WriteLine("Parts", Ink.Faint);
        foreach (var part in report.Job.Parts)
        {
            var left = report.CopiesLeft(part);
            var name = string.Join(
                ", ",
                new[] { Key.Name(part), part.Material.ToString() }.Where(word => word.Length > 0)
            );
            var size =
                $"{part.Demand - left} of {Words.Size(part.Length, part.Width)}{(left > 0 ? $"; {left} NOT CUT" : "")}";
            Key.Draw(canvas, new KeyLine(Ink.Part(report.IndexOf(part.Id)), name, size), NextLine(), Font);
        }
    }

    private void WriteLayout(int index)
    {
        var sawing = report.Sawings[index];
        var key = Key.Of(report, sawing.Layout);
        var lines = key.Count + sawing.Cuts.Count + 2;
        NewPage(report.Title(index));

        // A list that would need a further page anyway leaves this one to the drawing.
        var below = Line * (Math.Ceiling(lines / 4.0) + 1) is var needed && needed < 0.42 * body.Height ? needed : 0;
        var drawing = new LayoutDrawing(
            canvas,
            report,
            sawing,
            body with
            {
                Top = body.Top - Font,
                Height = body.Height - below + Font,
            },
            Font
        );
        drawing.Draw();
        SawMarks.Draw(canvas, report, sawing, drawing);

        Section(4, drawing.Sheet.Bottom + (3 * Font), lines);
        WriteLine("Parts (↔ grain, ↻ rotated)", Ink.Faint);
        key.ForEach(line => Key.Draw(canvas, line, NextLine(), Font));
        WriteLine("Cuts in order, by fence setting", Ink.Faint);
        foreach (var (number, cut) in sawing.Cuts.Index())
        {
            WriteLine(
                $"{number + 1}. "
                    + cut.Kind switch
                    {
                        CutKind.Edge => $"Trim {cut.Size.Text()} off the {cut.Subject} edge",
                        CutKind.Strip => $"Cut {cut.Size.Text()} for strip {cut.Strip}",
                        CutKind.Part =>
                            $"Strip {cut.Strip}: cut {cut.Size.Text()} for {Key.Name(report.Part(cut.Subject))}",
                        _ => $"Narrow to {cut.Size.Text()}: {Key.Name(report.Part(cut.Subject))}",
                    },
                cut.Kind == CutKind.Strip ? Ink.StripCut : Ink.Text
            );
        }
    }

    private void NewPage(string heading)
    {
        canvas.NewPage();
        title = heading;
        written = 0;
        canvas.Text(canvas.Shorten(heading, 13, body.Width - 50), body.Left, Border + 6, new Lettering(13));
        canvas.Text($"page {canvas.Pages}", body.Right, Border + 6, new Lettering(Font, Ink.Faint, Anchor.End));
    }

    /// <summary>Starts columns of even length from a height on.</summary>
    private void Section(int count, double top, int lines)
    {
        columns = count;
        written = 0;
        space = body with
        {
            Top = top,
            Height = Math.Min(body.Bottom - top, (Math.Ceiling((double)lines / count) + 0.5) * Line),
        };
    }

    /// <summary>The place of the next line: down a column, then the next column, then a further page.</summary>
    private Box NextLine()
    {
        if (written >= columns * (int)(space.Height / Line))
        {
            NewPage(title.EndsWith(" (continued)", StringComparison.Ordinal) ? title : $"{title} (continued)");
            space = body;
        }

        var (column, row) = Math.DivRem(written++, (int)(space.Height / Line));
        return new Box(
            space.Left + (column * space.Width / columns),
            space.Top + (row * Line),
            space.Width / columns,
            Line
        );
    }

    private void WriteLine(string text, string colour = Ink.Text)
    {
        var box = NextLine();
        canvas.Text(canvas.Shorten(text, Font, box.Width - Font), box.Left, box.MiddleY, new Lettering(Font, colour));
    }

    private List<string> Wrap(string text, double room)
    {
        var lines = new List<string> { "" };
        foreach (var item in text.Split(' '))
        {
            if (lines[^1].Length > 0 && canvas.Measure(lines[^1] + item, Font) > room)
            {
                lines.Add("");
            }

            lines[^1] += $"{item} ";
        }

        return lines;
    }
}
