namespace BrokerCutting.Formats.Drawing;

/// <summary>The pages of a print, filled from the top down. Text that does not fit goes on over the page.</summary>
internal sealed class Pages(PdfCanvas canvas, string jobName)
{
    public const double Font = 8.5;

    private const double Border = 28;
    private const double TitleFont = 12.5;

    private const double Gutter = 24;

    private string title = "";
    private bool isHalved;

    /// <summary>The right half of a halved page, while the left one is being filled.</summary>
    private Box? spare;

    /// <summary>What is still free of the page.</summary>
    public Box Space { get; private set; } = new(0, 0, 0, 0);

    public void Start(string heading)
    {
        (title, isHalved, spare) = (heading, false, null);
        Turn(heading);
    }

    /// <summary>
    /// Goes on in the left half of this page, and returns the right one. Until the next start, further pages are filled
    /// half by half.
    /// </summary>
    public Box Halve()
    {
        isHalved = true;
        Space = Space with { Width = (Space.Width - Gutter) / 2 };
        return Space with { Left = Space.Right + Gutter };
    }

    /// <summary>Goes on in a part of the page.</summary>
    public void MoveTo(Box box) => Space = box;

    public void Skip(double height) => Space = Space with { Top = Space.Top + height, Height = Space.Height - height };

    /// <summary>Goes on in the next half or page unless so much height is free, and says whether it did.</summary>
    public bool Require(double height)
    {
        if (Space.Height >= height)
        {
            return false;
        }

        if (spare is not null)
        {
            (Space, spare) = (spare, null);
            return true;
        }

        Turn($"{title} (continued)");
        spare = isHalved ? Halve() : null;
        return true;
    }

    public double Measure(IEnumerable<Paragraph> paragraphs, int columns, double width) =>
        Paragraph.Height(Paragraph.Wrap(canvas, paragraphs, width, columns, Font).Count, columns, Font);

    /// <summary>
    /// Writes under a heading, which stays with the first lines. With nothing to write, there is no heading.
    /// </summary>
    public void Section(string heading, IEnumerable<Paragraph> paragraphs, int columns)
    {
        if (paragraphs.ToList() is { Count: > 0 } list)
        {
            Require(Paragraph.Height(3, 1, Font));
            Skip(Font / 2);
            Write([new Paragraph(heading) { IsBold = true }], columns: 1);
            Write(list, columns);
        }
    }

    public void Write(IEnumerable<Paragraph> paragraphs, int columns, double font = Font)
    {
        var lines = Paragraph.Wrap(canvas, paragraphs, Space.Width, columns, font);
        for (var done = 0; done < lines.Count; )
        {
            Require(Paragraph.LineHeight * font);
            var count = Math.Min(
                lines.Count - done,
                columns * Math.Max(1, (int)(Space.Height / Paragraph.LineHeight / font))
            );
            Skip(Paragraph.Draw(canvas, lines.GetRange(done, count), Space, columns, font));
            done += count;
        }
    }

    private void Turn(string heading)
    {
        canvas.NewPage();
        Space = canvas.Paper.Shrink(Border);
        var name = Paragraph.Clip(canvas, jobName, Font, 0.9 * Space.Width);
        var foot = name.Length > 0 ? $"{name}, page {canvas.Pages}" : $"page {canvas.Pages}";
        canvas.Text(foot, Space.Right, Space.Bottom + Font, new Lettering(0.85 * Font, Ink.Faint, Anchor.End));
        Write([new Paragraph(heading)], columns: 1, TitleFont);
        canvas.Line(Space.Left, Space.Top + 1, Space.Right, Space.Top + 1, Ink.Rule, 0.8);
        Skip(Font / 2);
    }
}
