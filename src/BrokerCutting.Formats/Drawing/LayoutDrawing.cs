using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// A pattern, or a window on it: parts with their grain and tape, strips, cuts, offcuts, waste, defects and matched
/// sets.
/// </summary>
internal sealed class LayoutDrawing(ICanvas canvas, Report report, Pattern pattern, Viewport view, double font)
{
    /// <summary>The boxes that have text or a small defect in them, and so must not be covered.</summary>
    public List<Box> Written { get; } = [];

    /// <summary>The parts that were too small for a caption.</summary>
    public List<Area> Nameless { get; } = [];

    private Ruler Ruler => report.Ruler;

    /// <summary>What is left of a space when the sizes and names around a drawing have their room.</summary>
    public static Box Inside(Box space, double font) =>
        new(space.Left + (2 * font), space.Top + (2 * font), space.Width - (4.5 * font), space.Height - (4 * font));

    public void Draw()
    {
        canvas.Rectangle(view.Box, Ink.Waste, Ink.Text);
        List<Caption?> captions =
        [
            .. pattern.Sawing.Offcuts.Select(DrawOffcut),
            .. pattern.Layout.Placements.Select(DrawPart),
        ];
        pattern.Sawing.Cuts.ForEach(DrawCut);
        report.Matches.On(pattern.Layout).ForEach(DrawSet);
        report.Sheet(pattern.Layout).Defects.ToList().ForEach(DrawDefect);
        captions.ForEach(Write);
        if (!pattern.IsBar)
        {
            var named = pattern.Sawing.Strips.FindAll(NameStrip);
            PieceTags.Draw(canvas, pattern.Sawing.Pieces.Except(named), view, font, Written);
            DrawSides();
        }
    }

    private Caption? DrawOffcut(Leftover offcut)
    {
        if (view.Place(offcut.Usable) is not { } box)
        {
            return null;
        }

        var size = Ruler.Size(pattern.Material, offcut.Usable.Length, offcut.Usable.Width);
        canvas.Rectangle(box, Ink.Offcut, Ink.Faint);
        return Caption.Fit(canvas, box, font, Ink.Faint, ["offcut", size], [size]);
    }

    private Caption? DrawPart(Placement placed, int place)
    {
        if (view.Place(Area.Of(placed)) is not { } box)
        {
            return null;
        }

        var part = report.Part(placed.Part);
        var name = report.NameAt(pattern, place);
        var size = Ruler.Size(part.Material, placed.Length, placed.Width);
        var tip =
            $"{name}: {size} at {Ruler.Show(placed.X)}, {Ruler.Show(placed.Y)}{(placed.Rotated ? ", rotated" : "")}";
        canvas.Rectangle(box, Ink.Part(report.IndexOf(part.Id)), Ink.Text, tip);
        report.BandedLines(placed).ForEach(edge => DrawTape(edge, box));

        var id = Wording.IdsAt(pattern, place);
        var mark = placed.Rotated ? " ↻" : "";
        var inSet = report.Matches.MarkOf(part.Id);
        var caption = Caption.Fit(
            canvas,
            box,
            font,
            Ink.Text,
            inSet.Length > 0 ? [name + mark, size, inSet] : [name + mark, size],
            [name + mark, size],
            [$"{name}{mark}: {size}"],
            [id + mark, size],
            [$"{id}: {size}"],
            [id],
            [id[1..]]
        );
        if (caption is null)
        {
            Nameless.Add(Area.Of(placed));
        }
        else if (part.ShowsGrain())
        {
            DrawGrain(box, caption.Box);
        }

        return caption;
    }

    /// <summary>One that would be too small to see is drawn larger.</summary>
    private void DrawDefect(Defect defect)
    {
        if (view.Place(Area.Of(defect)) is { } place)
        {
            var (width, height) = (Math.Max(place.Width, font / 2), Math.Max(place.Height, font / 2));
            var box = new Box(place.MiddleX - (width / 2), place.MiddleY - (height / 2), width, height);
            var size = Ruler.Size(pattern.Material, defect.Length, defect.Width);
            canvas.Rectangle(
                box,
                Ink.Flawed,
                Ink.Defect,
                $"defect: {size} at {Ruler.Show(defect.X)}, {Ruler.Show(defect.Y)}"
            );
            canvas.Line(box.Left, box.Top, box.Right, box.Bottom, Ink.Defect, font / 16);
            canvas.Line(box.Left, box.Bottom, box.Right, box.Top, Ink.Defect, font / 16);
            Written.AddRange(Math.Min(width, height) < 2 * font ? [box] : []);
        }
    }

    private void DrawSet(PlacedSet set)
    {
        if (view.Place(set.Blank)?.Shrink(font / 8) is { } frame)
        {
            canvas.Line(frame.Left, frame.Top, frame.Right, frame.Top, Ink.Set, font / 5);
            canvas.Line(frame.Right, frame.Top, frame.Right, frame.Bottom, Ink.Set, font / 5);
            canvas.Line(frame.Right, frame.Bottom, frame.Left, frame.Bottom, Ink.Set, font / 5);
            canvas.Line(frame.Left, frame.Bottom, frame.Left, frame.Top, Ink.Set, font / 5);
        }
    }

    /// <summary>An arrow above the caption, or beside it.</summary>
    private void DrawGrain(Box part, Box caption)
    {
        var above = new Box(part.MiddleX - font, caption.Top - font, 2 * font, font);
        var beside = new Box(caption.Right + (font / 4), part.MiddleY - (font / 2), 1.5 * font, font);
        if (Array.Find([above, beside], part.Holds) is { } box)
        {
            Write(new Caption(["↔"], new Lettering(1.2 * font, Ink.Faint, Anchor.Middle), box));
        }
    }

    /// <summary>A band just inside the edge, so that it is clear which of two neighbours has it.</summary>
    private void DrawTape(Area edge, Box part)
    {
        if (view.Place(edge) is { } line)
        {
            var thickness = Math.Min(font / 4.5, Math.Min(part.Width, part.Height) / 8);
            var inner = part.Shrink(1.3 * thickness);
            canvas.Line(
                Math.Clamp(line.Left, inner.Left, inner.Right),
                Math.Clamp(line.Top, inner.Top, inner.Bottom),
                Math.Clamp(line.Right, inner.Left, inner.Right),
                Math.Clamp(line.Bottom, inner.Top, inner.Bottom),
                Ink.Tape,
                thickness
            );
        }
    }

    /// <summary>A narrowing cut has a line of its own, since what it takes off may be too thin to see.</summary>
    private void DrawCut(Cut cut)
    {
        if (cut.Kind != CutKind.Piece && view.Place(cut.Line) is { } line)
        {
            var isTrim = cut.Kind == CutKind.Edge;
            canvas.Line(
                line.Left,
                line.Top,
                line.Right,
                line.Bottom,
                Ink.Of(cut.Kind),
                font / (isTrim ? 20 : 7),
                dashed: isTrim
            );
        }
    }

    /// <summary>At the strip's end, beside the sheet. Returns whether there was room.</summary>
    private bool NameStrip(Yield strip)
    {
        if (view.Place(strip.Area) is not { } box)
        {
            return false;
        }

        var isLevel = pattern.Sawing.Cuts.Find(cut => cut.Kind == CutKind.Strip)?.IsRip
            ?? pattern.Layout.FirstCut == FirstCut.Horizontal;
        var room = isLevel
            ? box with
            {
                Left = view.Box.Right + 1,
                Width = 2.4 * font,
            }
            : box with
            {
                Top = view.Box.Top - (1.9 * font),
                Height = 1.8 * font,
            };
        var size = Ruler.Show(isLevel ? strip.Area.Width : strip.Area.Length);
        var caption = Caption.Fit(canvas, room, font, Ink.StripCut, [$"{strip.Name}: {size}"], [strip.Name]);
        Write(caption);
        return caption is not null;
    }

    private void DrawSides()
    {
        var (window, box) = view;
        var lettering = new Lettering(font, Ink.Faint, Anchor.Middle);
        var isWhole = window == Area.Of(pattern.Layout);
        var remark = view.IsToScale ? "grain ↔" : "not to scale; grain ↔";
        canvas.Text($"{Extent(alongX: true)}   ({remark})", box.MiddleX, box.Bottom + (1.3 * font), lettering);
        canvas.Text(Extent(alongX: false), box.Left - (1.3 * font), box.MiddleY, lettering with { Upright = true });

        string Extent(bool alongX) =>
            isWhole
                ? Ruler.Show(window.Size(alongX))
                : $"{Ruler.Show(window.Start(alongX))} to {Ruler.Show(window.End(alongX))}";
    }

    private void Write(Caption? caption)
    {
        if (caption is not null)
        {
            caption.Draw(canvas);
            Written.Add(caption.Box);
        }
    }
}
