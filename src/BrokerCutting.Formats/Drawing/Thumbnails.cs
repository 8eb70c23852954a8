using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>The layouts in small, as large as a box allows. Sheets share one scale.</summary>
internal sealed class Thumbnails(ICanvas canvas, Report report)
{
    private const double Font = 6.5;
    private const double Gap = 8;
    private const double CaptionHeight = 2.9 * Font;
    private const int MostColumns = 6;

    /// <summary>A picture is at most this share of its width high, and a bar's is so many points high.</summary>
    private const double MostSquare = 0.75;
    private const double BarHeight = 9;

    private readonly List<Pattern> patterns = report.Patterns;

    public void Draw(Box space)
    {
        var columns = Enumerable
            .Range(1, MostColumns)
            .FirstOrDefault(count => Places(count) >= patterns.Count, MostColumns);
        var shown = Places(columns) >= patterns.Count ? patterns.Count : Places(columns) - 1;
        var picture = PictureSize(columns);
        var scale = patterns.Where(IsSheet).Select(pattern => Fit(pattern, picture).Scale).DefaultIfEmpty().Min();
        foreach (var (index, pattern) in patterns.Take(shown).Index())
        {
            Draw(pattern, Cell(index), scale);
        }

        if (shown < patterns.Count)
        {
            var cell = Cell(shown);
            canvas.Text($"and {patterns.Count - shown} more", cell.Left, cell.MiddleY, new Lettering(Font, Ink.Faint));
        }

        Box PictureSize(int count)
        {
            var width = (space.Width - (Gap * (count - 1))) / count;
            var box = space with { Width = width, Height = MostSquare * width };
            return box with
            {
                Height = patterns.Select(pattern => Fit(pattern, box).Box.Height).DefaultIfEmpty().Max(),
            };
        }

        int Places(int count) => count * (int)(space.Height / (PictureSize(count).Height + CaptionHeight + Gap));

        Box Cell(int index) =>
            picture with
            {
                Left = space.Left + (index % columns * (picture.Width + Gap)),
                Top = space.Top + (index / columns * (picture.Height + CaptionHeight + Gap)),
            };
    }

    private static Viewport Fit(Pattern pattern, Box box, double scale = double.MaxValue) =>
        pattern.IsBar
            ? new Viewport(Area.Of(pattern.Layout), box with { Height = BarHeight })
            : Viewport.Fit(Area.Of(pattern.Layout), box, scale);

    private bool IsSheet(Pattern pattern) => !pattern.IsBar && !report.IsRoll(pattern.Layout);

    private void Draw(Pattern pattern, Box cell, double scale)
    {
        var view = Fit(pattern, cell, IsSheet(pattern) ? scale : double.MaxValue);
        view = view with { Box = view.Box with { Top = cell.Bottom - view.Box.Height } };
        canvas.Rectangle(view.Box, Ink.Waste, Ink.Text);
        pattern.Sawing.Offcuts.ForEach(offcut => Fill(offcut.Usable, Ink.Offcut));
        foreach (var placed in pattern.Layout.Placements)
        {
            Fill(Area.Of(placed), Ink.Part(report.IndexOf(placed.Part)));
        }

        foreach (var defect in report.Sheet(pattern.Layout).Defects)
        {
            Fill(Area.Of(defect), Ink.Flawed);
        }

        WriteLine(0, report.ShortTitle(pattern), Ink.Text);
        WriteLine(1, report.Ruler.Name(pattern.Material), Ink.Faint);

        void Fill(Area area, string colour) => canvas.Rectangle(view.Place(area)!, colour, Ink.Faint);

        // The layout's own page has its name in full.
        void WriteLine(int line, string text, string colour)
        {
            var middle = cell.Bottom + ((1.1 + (1.25 * line)) * Font);
            canvas.Text(Paragraph.Clip(canvas, text, Font, cell.Width), cell.Left, middle, new Lettering(Font, colour));
        }
    }
}
