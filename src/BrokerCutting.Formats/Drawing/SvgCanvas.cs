using System.Globalization;
using System.Security;
using System.Text;

namespace BrokerCutting.Formats.Drawing;

/// <summary>A picture whose size is settled last, when all is drawn.</summary>
internal sealed class SvgCanvas : ICanvas
{
    private readonly StringBuilder svg = new();

    public void Rectangle(Box box, string fill, string? stroke = null, string? tip = null)
    {
        var outline = Math.Min(0.8, Math.Min(box.Width, box.Height) / 8);
        Open(
            "rect",
            ("x", N(box.Left)),
            ("y", N(box.Top)),
            ("width", N(box.Width)),
            ("height", N(box.Height)),
            ("fill", fill),
            ("stroke", stroke),
            ("stroke-width", stroke is null ? null : N(outline))
        );
        End(tip is null ? "/>" : $"><title>{Escape(tip)}</title></rect>");
    }

    public void Line(double x1, double y1, double x2, double y2, string colour, double thickness, bool dashed = false)
    {
        Open(
            "path",
            ("d", $"M{N(x1)} {N(y1)}L{N(x2)} {N(y2)}"),
            ("stroke", colour),
            ("stroke-width", N(thickness)),
            ("stroke-dasharray", dashed ? "4 3" : null)
        );
        End("/>");
    }

    public void Text(string text, double x, double y, Lettering lettering)
    {
        Open(
            "text",
            ("x", N(x)),
            ("y", N(y + (0.35 * lettering.Size))),
            ("font-size", N(lettering.Size)),
            ("fill", lettering.Colour),
            (
                "text-anchor",
                lettering.Anchor switch
                {
                    Anchor.Middle => "middle",
                    Anchor.End => "end",
                    _ => null,
                }
            ),
            ("transform", lettering.Upright ? $"rotate(-90 {N(x)} {N(y)})" : null)
        );
        End($">{Escape(text)}</text>");
    }

    /// <summary>An estimate for the widest of the fonts named, since the viewer picks one.</summary>
    public double Measure(string text, double size) => text.Sum(Ems) * size;

    public void Save(Stream stream, double width, double height, string title)
    {
        var frame = new SvgCanvas();
        frame.Open(
            "svg",
            ("xmlns", "http://www.w3.org/2000/svg"),
            ("width", N(width)),
            ("height", N(height)),
            ("viewBox", $"0 0 {N(width)} {N(height)}"),
            ("font-family", "DejaVu Sans, Verdana, sans-serif"),
            ("role", "img")
        );
        frame.End($"><title>{Escape(title)}</title>");
        frame.Rectangle(new Box(0, 0, width, height), Ink.Paper);
        using var file = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        file.Write(frame.svg);
        file.Write(svg);
        file.Write("</svg>\n");
    }

    private static double Ems(char letter) =>
        letter switch
        {
            ' ' or '.' or ',' or 'i' or 'l' or 'f' or 't' or 'r' => 0.38,
            'm' or 'w' or 'M' or 'W' or > '\u2E7F' => 1,
            _ => char.IsUpper(letter) || letter == '×' ? 0.78 : 0.64,
        };

    private static string N(double number) => number.ToString("0.##", CultureInfo.InvariantCulture);

    private static string Escape(string text) => SecurityElement.Escape(text.Printable());

    /// <summary>Writes a tag up to its closing bracket. An attribute without a value is left out.</summary>
    private void Open(string tag, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        svg.Append('<').Append(tag);
        foreach (var (name, value) in attributes)
        {
            svg.Append(value is null ? "" : $" {name}=\"{Escape(value)}\"");
        }
    }

    private void End(string rest) => svg.Append(rest).Append('\n');
}
