using ZXing;
using ZXing.QrCode.Internal;

namespace BrokerCutting.Formats.Drawing;

/// <summary>Pages of labels, filled one label after another with a few lines and a QR code.</summary>
internal sealed class LabelPages : IDisposable
{
    public const string Black = "#000000";

    private const double Margin = 6;
    private const double LargestFont = 11;
    private const double LineHeight = 1.2;

    /// <summary>The first two lines are so many times as large as the rest.</summary>
    private const double Emphasis = 1.35;

    private static readonly Dictionary<EncodeHintType, object> Unicode = new()
    {
        [EncodeHintType.CHARACTER_SET] = "UTF-8",
    };

    private readonly LabelPaper paper;
    private int next;

    /// <exception cref="InputException">The paper is unknown, or has no such first label.</exception>
    public LabelPages(OutputOptions options, string unit)
    {
        paper = LabelPaper.Find(options.LabelPaper, unit);
        next = paper.IndexOf(options.FirstLabel);
        Canvas = new PdfCanvas(
            paper.Page.Width * LabelPaper.PointsPerMillimetre,
            paper.Page.Height * LabelPaper.PointsPerMillimetre
        );
    }

    public PdfCanvas Canvas { get; }

    public bool IsEmpty => Canvas.Pages == 0;

    /// <summary>Where the next label may be printed on.</summary>
    public Box Next()
    {
        if (IsEmpty || next % paper.PerPage == 0)
        {
            Canvas.NewPage();
        }

        return paper.Place(next++).Shrink(Margin);
    }

    /// <summary>Writes the lines, with the code at the bottom right.</summary>
    public void Fill(Box box, string[] lines, string code)
    {
        var side = Math.Min(box.Height, 0.32 * box.Width);
        DrawCode(code, new Box(box.Right - side, box.Bottom - side, side, side));
        Fill(box with { Width = box.Width - side }, lines);
    }

    /// <summary>
    /// Writes all the lines, the first two larger and the second unbroken, in the largest letters that fit.
    /// </summary>
    public void Fill(Box box, string[] lines)
    {
        const double Shrinkage = 0.92;
        var font = LargestFont;
        var oneLine = box.Width / (Canvas.Measure(lines.ElementAtOrDefault(1) ?? "", 1) + 0.5);
        var wrapped = Wrap();
        while (wrapped.Sum(line => line.Size) * LineHeight > box.Height && font > 1)
        {
            font *= Shrinkage;
            wrapped = Wrap();
        }

        var top = box.Top;
        foreach (var (text, size) in wrapped)
        {
            Canvas.Text(text, box.Left, top + (size * LineHeight / 2), new Lettering(size, Black));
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
                        Paragraph.Break(Canvas, line.Text, line.Size, box.Width).Select(piece => (piece, line.Size))
                    ),
            ];
    }

    public void Dispose() => Canvas.Dispose();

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

        Canvas.Fill(runs, Black);
    }
}
