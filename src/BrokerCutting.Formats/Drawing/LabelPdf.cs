using BrokerCutting.Formats.Writing;
using ZXing;
using ZXing.QrCode.Internal;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// A label for each part, in the order in which the parts leave the saw. It goes on with its text along the part's
/// length, and its bars then lie at the edges that get tape.
/// </summary>
internal sealed class LabelPdf(Report report, LabelPaper paper, PdfCanvas canvas)
{
    private const string Black = "#000000";
    private const double Margin = 6;
    private const double Bar = 2.2;
    private const double LargestFont = 11;
    private const double LineHeight = 1.2;

    /// <summary>The name and the size are so many times as large as the rest.</summary>
    private const double Emphasis = 1.35;

    private static readonly Dictionary<EncodeHintType, object> Unicode = new()
    {
        [EncodeHintType.CHARACTER_SET] = "UTF-8",
    };

    private readonly Dictionary<string, int> setsPrinted = [];
    private int printed;

    public static void Write(Report report, Stream stream)
    {
        var paper = LabelPaper.Find(report.Settings.LabelPaper, report.Job.Unit);
        using var canvas = new PdfCanvas(
            paper.Page.Width * LabelPaper.PointsPerMillimetre,
            paper.Page.Height * LabelPaper.PointsPerMillimetre
        );
        var labels = new LabelPdf(report, paper, canvas);
        report.Shown.ForEach(labels.Print);
        foreach (var part in report.Uncut)
        {
            labels.Fill(labels.Next(), ["NOT CUT", "", report.Shortfall(part)]);
        }

        if (labels.printed == 0)
        {
            labels.Fill(labels.Next(), ["No part is cut"]);
        }

        canvas.Save(stream);
    }

    private void Print(Pattern pattern)
    {
        var sheet = pattern.FirstSheet;
        foreach (var sawing in pattern.Sawings)
        {
            for (var end = sheet + sawing.Layout.Count; sheet < end; sheet++)
            {
                var marks = MarkSets(sawing.Layout);
                foreach (var place in sawing.Order)
                {
                    Print(sawing.Layout, place, sheet, marks.GetValueOrDefault(place, ""));
                }
            }
        }
    }

    /// <summary>
    /// The mark at each place of a set. Copies of a set are numbered, so that their parts are not mixed up.
    /// </summary>
    private Dictionary<int, string> MarkSets(Layout layout)
    {
        var marks = new Dictionary<int, string>();
        foreach (var (name, _, places) in report.Matches.On(layout))
        {
            var number = setsPrinted[name] = setsPrinted.GetValueOrDefault(name) + 1;
            foreach (var place in places)
            {
                var part = report.Part(layout.Placements[place].Part);
                marks[place] = report.Matches.MarkOf(part.Id) + (part.Demand > 1 ? $", no. {number}" : "");
            }
        }

        return marks;
    }

    private void Print(Layout layout, int place, int sheet, string inSet)
    {
        var part = report.Part(layout.Placements[place].Part);
        var ruler = report.Ruler;
        var label = Next();
        DrawBars(label, part.Banding);

        var inner = label.Shrink(2 * Bar);
        var side = Math.Min(inner.Height, 0.32 * inner.Width);
        var size = part.Material.IsBar() ? part.Length.Text() : $"{part.Length.Text()}x{part.Width.Text()}";
        DrawCode(
            $"{part.Id.Printable()};{size}{report.Job.Unit};{sheet}",
            new Box(inner.Right - side, inner.Bottom - side, side, side)
        );

        var sizes = report.Sizes(part).Split(", ");
        var grain = part.ShowsGrain() ? "grain ↔" : "";
        string[] lines =
        [
            part.Caption(),
            ruler.WithUnit(sizes[0]),
            .. sizes[1..],
            ruler.Name(part.Material),
            grain,
            inSet,
            .. part.Remarks(),
            $"{report.NounOf(layout)} {sheet}",
            report.JobName,
        ];
        Fill(inner with { Width = inner.Width - side }, lines);
    }

    private Box Next()
    {
        if (printed % paper.PerPage == 0)
        {
            canvas.NewPage();
        }

        return paper.Place(printed++).Shrink(Margin);
    }

    private void DrawBars(Box label, Banding banding)
    {
        foreach (var edge in banding.Edges())
        {
            var bar = edge.Name switch
            {
                "L1" => label with { Top = label.Bottom - Bar, Height = Bar },
                "L2" => label with { Height = Bar },
                "W1" => label with { Width = Bar },
                _ => label with { Left = label.Right - Bar, Width = Bar },
            };
            canvas.Rectangle(bar, Black);
        }
    }

    /// <summary>A QR code, with a quiet border within the box.</summary>
    private void DrawCode(string text, Box box)
    {
        const int Border = 2;
        var code = Encoder.encode(text, ErrorCorrectionLevel.M, text.All(char.IsAscii) ? null : Unicode).Matrix;
        var module = box.Width / (code.Width + (2 * Border));
        var runs = new List<Box>();
        for (var y = 0; y < code.Height; y++)
        {
            for (var x = 0; x < code.Width; x++)
            {
                if (code[x, y] == 1 && x > 0 && code[x - 1, y] == 1)
                {
                    runs[^1] = runs[^1] with { Width = runs[^1].Width + module };
                }
                else if (code[x, y] == 1)
                {
                    runs.Add(
                        new Box(box.Left + ((x + Border) * module), box.Top + ((y + Border) * module), module, module)
                    );
                }
            }
        }

        canvas.Fill(runs, Black);
    }

    /// <summary>
    /// Writes all the lines, the first two larger and the second unbroken, in the largest letters that fit.
    /// </summary>
    private void Fill(Box box, string[] lines)
    {
        const double Shrinkage = 0.92;
        var font = LargestFont;
        var oneLine = box.Width / (canvas.Measure(lines.ElementAtOrDefault(1) ?? "", 1) + 0.5);
        var wrapped = Wrap();
        while (wrapped.Sum(line => line.Size) * LineHeight > box.Height && font > 1)
        {
            font *= Shrinkage;
            wrapped = Wrap();
        }

        var top = box.Top;
        foreach (var (text, size) in wrapped)
        {
            canvas.Text(text, box.Left, top + (size * LineHeight / 2), new Lettering(size, Black));
            top += size * LineHeight;
        }

        List<(string Text, double Size)> Wrap() =>
            [
                .. lines
                    .Select(
                        (line, index) =>
                            (
                                Text: line,
                                Size: Math.Min(
                                    index < 2 ? Emphasis * font : font,
                                    index == 1 ? oneLine : LargestFont * Emphasis
                                )
                            )
                    )
                    .Where(line => line.Text.Length > 0)
                    .SelectMany(line =>
                        Paragraph.Break(canvas, line.Text, line.Size, box.Width).Select(piece => (piece, line.Size))
                    ),
            ];
    }
}
