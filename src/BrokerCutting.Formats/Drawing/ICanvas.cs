namespace BrokerCutting.Formats.Drawing;

/// <summary>A surface with its origin at the top left. Colours are written #rrggbb.</summary>
internal interface ICanvas
{
    void Rectangle(Box box, string fill, string? stroke = null, string? tip = null);

    void Line(double x1, double y1, double x2, double y2, string colour, double thickness, bool dashed = false);

    /// <summary>Writes a line of text whose middle height is at y. Upright text runs from bottom to top.</summary>
    void Text(string text, double x, double y, Lettering lettering);

    double Measure(string text, double size);
}

internal sealed record Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public double MiddleX => Left + (Width / 2);

    public double MiddleY => Top + (Height / 2);

    public Box Shrink(double margin) => new(Left + margin, Top + margin, Width - (2 * margin), Height - (2 * margin));

    public bool Meets(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public bool Holds(Box other) =>
        Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;
}

internal sealed record Lettering(
    double Size,
    string Colour = Ink.Text,
    Anchor Anchor = Anchor.Start,
    bool Upright = false
)
{
    /// <summary>Only print shows it. Bold letters there are hardly wider than others.</summary>
    public bool IsBold { get; init; }
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}
