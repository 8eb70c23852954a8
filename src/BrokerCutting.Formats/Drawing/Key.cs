using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>The list beside a drawing, which names even the parts too small for a label.</summary>
internal static class Key
{
    public static List<KeyLine> Of(Report report, Layout layout) =>
        [
            .. layout
                .Placements.GroupBy(placed => placed.Part)
                .OrderBy(copies => report.IndexOf(copies.Key))
                .Select(copies =>
                {
                    var part = report.Part(copies.Key);
                    return new KeyLine(
                        Ink.Part(report.IndexOf(part.Id)),
                        Name(part),
                        $"{copies.Count()} of {Words.Size(part.Length, part.Width)}"
                    );
                }),
        ];

    public static string Name(Part part) => $"#{part.Id} {part.Name}".Trim().Printable();

    public static void Draw(ICanvas canvas, KeyLine line, Box box, double font)
    {
        canvas.Rectangle(new Box(box.Left, box.MiddleY - (font / 2), font, font), line.Colour, Ink.Text);
        var name = canvas.Shorten(line.Name, font, box.Width - (3.3 * font) - canvas.Measure(line.Size, font));
        canvas.Text(name, box.Left + (1.5 * font), box.MiddleY, new Lettering(font));
        canvas.Text(
            line.Size,
            box.Left + (2.3 * font) + canvas.Measure(name, font),
            box.MiddleY,
            new Lettering(font, Ink.Faint)
        );
    }

    /// <summary>The text, or as much of it as fits before an ellipsis.</summary>
    public static string Shorten(this ICanvas canvas, string text, double font, double room)
    {
        var length = text.Length;
        while (length > 1 && canvas.Measure(length == text.Length ? text : text[..length] + "…", font) > room)
        {
            length--;
        }

        return length == text.Length ? text : text[..length] + "…";
    }
}

internal sealed record KeyLine(string Colour, string Name, string Size);
