namespace BrokerCutting.Formats.Drawing;

/// <summary>A few lines in the middle of a box, level or upright, as large as they fit.</summary>
/// <param name="Lines">The text.</param>
/// <param name="Lettering">How it is written.</param>
/// <param name="Box">What it covers.</param>
internal sealed record Caption(string[] Lines, Lettering Lettering, Box Box)
{
    /// <summary>Letters are between these multiples of the base size.</summary>
    private const double Smallest = 0.62;
    private const double Largest = 1.2;

    /// <summary>Level text is turned only once it is smaller than this.</summary>
    private const double Comfortable = 0.8;

    /// <summary>Large letters shrink to leave so many of their heights free, for the numbers of cuts.</summary>
    private const double RoomForNumbers = 4;

    private const double LineHeight = 1.2;

    /// <summary>The first of the forms that is legible in the box, if any is.</summary>
    public static Caption? Fit(ICanvas canvas, Box box, double font, string colour, params string[][] forms)
    {
        foreach (var lines in Math.Min(box.Width, box.Height) < Smallest * font ? [] : forms)
        {
            var widest = lines.Max(line => canvas.Measure(line, 1));
            var tallest = LineHeight * lines.Length;
            var level = Size(box.Width, box.Height);
            var upright = Size(box.Height, box.Width);
            var isUpright = upright > level && level < Comfortable * font;
            var size = isUpright ? upright : level;
            if (size >= Smallest * font)
            {
                var (width, height) = isUpright ? (tallest * size, widest * size) : (widest * size, tallest * size);
                var covered = new Box(box.MiddleX - (width / 2), box.MiddleY - (height / 2), width, height);
                return new Caption(lines, new Lettering(size, colour, Anchor.Middle, isUpright), covered);
            }

            double Size(double along, double across)
            {
                var roomy = Math.Clamp(along / (widest + RoomForNumbers), Comfortable * font, Largest * font);
                return Math.Min(roomy, Math.Min(along / (widest + 0.8), across / (tallest + 0.1)));
            }
        }

        return null;
    }

    public void Draw(ICanvas canvas)
    {
        foreach (var (index, line) in Lines.Index())
        {
            var shift = (index - ((Lines.Length - 1) / 2.0)) * LineHeight * Lettering.Size;
            canvas.Text(
                line,
                Box.MiddleX + (Lettering.Upright ? shift : 0),
                Box.MiddleY + (Lettering.Upright ? 0 : shift),
                Lettering
            );
        }
    }
}
