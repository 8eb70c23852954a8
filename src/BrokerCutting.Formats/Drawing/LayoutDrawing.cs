using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>A layout to scale, with x to the right and y upwards: parts, strips, offcuts and waste.</summary>
internal sealed class LayoutDrawing
{
    /// <summary>Labels are between these multiples of the base size.</summary>
    private const double Smallest = 0.5;
    private const double Largest = 1.25;

    private readonly ICanvas canvas;
    private readonly Report report;
    private readonly Sawing sawing;
    private readonly double scale;
    private readonly double font;

    /// <summary>
    /// Places the sheet as large as the space allows, at its top left, with room for the sizes around it.
    /// </summary>
    public LayoutDrawing(ICanvas canvas, Report report, Sawing sawing, Box space, double font)
    {
        this.canvas = canvas;
        this.report = report;
        this.sawing = sawing;
        this.font = font;
        scale = Scale(sawing.Layout, space, font);
        Sheet = new Box(
            space.Left + Margin(font),
            space.Top + Margin(font),
            (double)sawing.Layout.Length * scale,
            (double)sawing.Layout.Width * scale
        );
    }

    public Box Sheet { get; }

    public static double Margin(double font) => 2 * font;

    public static double Scale(Layout layout, Box space, double font) =>
        Math.Min(
            (space.Width - (2 * Margin(font))) / (double)layout.Length,
            (space.Height - (2 * Margin(font))) / (double)layout.Width
        );

    public Box Place(Area area) =>
        new(
            Sheet.Left + ((double)area.X * scale),
            Sheet.Bottom - ((double)(area.Y + area.Width) * scale),
            (double)area.Length * scale,
            (double)area.Width * scale
        );

    public void Draw()
    {
        canvas.Rectangle(Sheet, Ink.Waste, Ink.Text);
        foreach (var offcut in sawing.Offcuts)
        {
            canvas.Rectangle(Place(offcut), Ink.Offcut);
            Label(Place(offcut), "offcut", Words.Size(offcut.Length, offcut.Width), "", Ink.Faint);
        }

        foreach (var placed in sawing.Layout.Placements)
        {
            var part = report.Part(placed.Part);
            var box = Place(new Area(placed.X, placed.Y, placed.Length, placed.Width));
            var size = Words.Size(placed.Length, placed.Width);
            canvas.Rectangle(
                box,
                Ink.Part(report.IndexOf(part.Id)),
                Ink.Text,
                $"{part.Label()}: {size} at {placed.X.Text()}, {placed.Y.Text()}{(placed.Rotated ? ", rotated" : "")}"
            );
            Label(box, Key.Name(part) + (placed.Rotated ? " ↻" : ""), size, part.Id, Ink.Text);
        }

        DrawStrips();
        var sides = new Lettering(font, Ink.Faint, Anchor.Middle);
        canvas.Text(sawing.Layout.Length.Text(), Sheet.MiddleX, Sheet.Bottom + font, sides);
        canvas.Text(sawing.Layout.Width.Text(), Sheet.Left - font, Sheet.MiddleY, sides with { Upright = true });
    }

    /// <summary>The first-stage cuts, and beside the sheet the width of each strip.</summary>
    private void DrawStrips()
    {
        foreach (var cut in sawing.Cuts.Where(cut => cut.Kind is CutKind.Edge or CutKind.Strip))
        {
            var line = Place(cut.Line);
            canvas.Line(
                line.Left,
                line.Top,
                line.Right,
                line.Bottom,
                cut.Kind == CutKind.Edge ? Ink.Text : Ink.StripCut,
                font / (cut.Kind == CutKind.Edge ? 20 : 8),
                cut.Kind == CutKind.Edge
            );
        }

        var vertical = sawing.Layout.FirstCut == FirstCut.Vertical;
        foreach (var strip in sawing.Strips)
        {
            var box = Place(strip);
            var text = (vertical ? strip.Length : strip.Width).Text();
            var size = Math.Min(0.9 * font, (vertical ? box.Width : box.Height) / canvas.Measure(text + " ", 1));
            if (size >= Smallest * font)
            {
                canvas.Text(
                    text,
                    vertical ? box.MiddleX : Sheet.Right + font,
                    vertical ? Sheet.Top - font : box.MiddleY,
                    new Lettering(size, Ink.StripCut, Anchor.Middle, Upright: !vertical)
                );
            }
        }
    }

    /// <summary>
    /// Writes the fullest form that is legible: name and size, id and size, on two lines or one, or the id alone.
    /// </summary>
    private void Label(Box box, string name, string size, string id, string colour)
    {
        if (Math.Min(box.Width, box.Height) < Smallest * font)
        {
            return;
        }

        string[][] forms =
        [
            [name, size],
            [$"{name}: {size}"],
            id.Length > 0 ? [$"#{id}", size] : [size],
            [id.Length > 0 ? $"#{id}: {size}" : size],
            [id],
        ];
        foreach (var lines in forms)
        {
            var widest = lines.Max(line => canvas.Measure(line, 1)) + 0.6;
            double Fit(double along, double across) =>
                Math.Min(Largest * font, Math.Min(along / widest, across / (1.25 * lines.Length)));
            double level = Fit(box.Width, box.Height);
            double upright = Fit(box.Height, box.Width);
            var turned = upright > level && level < 0.75 * font;
            var lettering = new Lettering(turned ? upright : level, colour, Anchor.Middle, turned);
            if (lettering.Size < (lines == forms[^1] ? Smallest : 0.6) * font)
            {
                continue;
            }

            for (var line = 0; line < lines.Length; line++)
            {
                var shift = (line - ((lines.Length - 1) / 2.0)) * 1.2 * lettering.Size;
                canvas.Text(
                    lines[line],
                    box.MiddleX + (turned ? shift : 0),
                    box.MiddleY + (turned ? 0 : shift),
                    lettering
                );
            }

            return;
        }
    }
}
