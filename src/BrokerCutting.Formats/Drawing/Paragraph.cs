using System.Globalization;
using System.Text.RegularExpressions;

namespace BrokerCutting.Formats.Drawing;

/// <summary>Text that is wrapped, and never cut short.</summary>
/// <param name="Text">The words.</param>
/// <param name="Colour">Their colour.</param>
/// <param name="Swatch">The colour of a small square in front.</param>
internal sealed partial record Paragraph(string Text, string Colour = Ink.Text, string? Swatch = null)
{
    /// <summary>From line to line, and from the edge to a further line of one paragraph, in letter heights.</summary>
    public const double LineHeight = 1.4;
    private const double Indent = 1.5;

    public bool IsBold { get; init; }

    /// <summary>Whether its further lines are indented, as those of an entry in a list are.</summary>
    public bool Hangs { get; init; } = true;

    private bool IsIndented { get; init; }

    /// <summary>The paragraphs as single lines that fit so many columns within a width.</summary>
    public static List<Paragraph> Wrap(
        ICanvas canvas,
        IEnumerable<Paragraph> paragraphs,
        double width,
        int columns,
        double font
    ) =>
        [
            .. paragraphs.SelectMany(paragraph =>
                Break(canvas, paragraph.Text, font, (width / columns) - ((Indent + 1) * font))
                    .Select(
                        (line, index) =>
                            paragraph with
                            {
                                Text = line,
                                Swatch = index == 0 ? paragraph.Swatch : null,
                                IsIndented = (index > 0 && paragraph.Hangs) || paragraph.Swatch is not null,
                            }
                    )
            ),
        ];

    /// <summary>The height of so many lines in columns of even length.</summary>
    public static double Height(int lines, int columns, double font) =>
        Math.Ceiling((double)lines / columns) * LineHeight * font;

    /// <summary>
    /// Writes single lines in columns of even length from the top of the space, and returns their height. A column
    /// takes one more line if that ends a paragraph.
    /// </summary>
    public static double Draw(ICanvas canvas, List<Paragraph> lines, Box space, int columns, double font)
    {
        var rows = (lines.Count + columns - 1) / columns;
        var left = space.Left;
        var row = 0;
        var longest = 0;
        foreach (var line in lines)
        {
            if (row > rows || (row == rows && line is not { IsIndented: true, Swatch: null }))
            {
                left += space.Width / columns;
                row = 0;
            }

            var middle = space.Top + ((row + 0.5) * LineHeight * font);
            row++;
            longest = Math.Max(longest, row);
            if (line.Swatch is { } swatch)
            {
                canvas.Rectangle(new Box(left, middle - (font / 2), font, font), swatch, Ink.Text);
            }

            canvas.Text(
                line.Text,
                left + (line.IsIndented ? Indent * font : 0),
                middle,
                new Lettering(font, line.Colour) { IsBold = line.IsBold }
            );
        }

        return longest * LineHeight * font;
    }

    /// <summary>As much of the text as fits on one line, with a mark if there is more.</summary>
    public static string Clip(ICanvas canvas, string text, double font, double room) =>
        Break(canvas, text, font, room) is [var first, _, ..] ? first + "…" : text;

    /// <summary>Breaks text between words, or else between letters.</summary>
    public static List<string> Break(ICanvas canvas, string text, double font, double room)
    {
        if (Fits(text))
        {
            return [text];
        }

        List<string> lines = [""];
        foreach (var word in BetweenWords().Split(text))
        {
            var gap = " ";
            foreach (var piece in Fits(word) ? [word] : Letters(word))
            {
                var longer = lines[^1].Length == 0 ? piece : lines[^1] + gap + piece;
                if (lines[^1].Length == 0 || Fits(longer))
                {
                    lines[^1] = longer;
                }
                else
                {
                    lines.Add(piece);
                }

                gap = "";
            }
        }

        return lines;

        bool Fits(string line) => canvas.Measure(line, font) <= room;
    }

    /// <summary>A space that is not within a size, as those of "9 1/16 × 4" are.</summary>
    [GeneratedRegex(@"(?<!×) (?!×|\d+/\d)")]
    private static partial Regex BetweenWords();

    private static IEnumerable<string> Letters(string word)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext(); )
        {
            yield return letters.GetTextElement();
        }
    }
}
