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
}

internal sealed record Lettering(
    double Size,
    string Colour = Ink.Text,
    Anchor Anchor = Anchor.Start,
    bool Upright = false
);

internal enum Anchor
{
    Start,
    Middle,
    End,
}

internal static class Ink
{
    public const string Text = "#1c2430";
    public const string Faint = "#5b6573";
    public const string Paper = "#ffffff";
    public const string Waste = "#a9afb8";
    public const string Offcut = "#e9ebee";
    public const string StripCut = "#c62828";

    private static readonly string[] Parts =
    [
        "#fbe3b5",
        "#c5e1f5",
        "#cfeac8",
        "#f8d0d3",
        "#ded3f2",
        "#fff4a8",
        "#bfeae4",
        "#f5d5ba",
        "#d5dcf8",
        "#e4efb4",
        "#f3d1ec",
        "#d9cdbd",
    ];

    public static string Part(int index) => Parts[index % Parts.Length];
}
