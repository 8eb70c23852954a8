using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// What a print adds to a layout's drawing: each cut's number, and the grain of the sheet and of the parts that must
/// keep to it.
/// </summary>
internal static class SawMarks
{
    private const double Font = 5.5;
    private const double Tag = 8;

    public static void Draw(ICanvas canvas, Report report, Sawing sawing, LayoutDrawing drawing)
    {
        canvas.Text("↔ grain", drawing.Sheet.Right, drawing.Sheet.Bottom + 8, new Lettering(8, Ink.Faint, Anchor.End));
        foreach (var placed in sawing.Layout.Placements.Where(placed => !report.Part(placed.Part).CanRotate))
        {
            if (
                drawing.Place(new Area(placed.X, placed.Y, placed.Length, placed.Width)) is
                { Width: > 40, Height: > 34 } box
            )
            {
                canvas.Text("↔", box.MiddleX, box.Top + 6, new Lettering(9, Ink.Faint, Anchor.Middle));
            }
        }

        var taken = new List<Box>();
        foreach (var (index, cut) in sawing.Cuts.Index())
        {
            // A number sits near the start of its cut, or further along if another is in the way.
            var line = drawing.Place(cut.Line);
            var width = canvas.Measure($"{index + 1}", Font) + 3;
            var inset =
                cut.Kind == CutKind.Edge ? 3 * Tag
                : cut.Kind == CutKind.Part ? 0.9 * Tag
                : 1.6 * Tag;
            var reach = Math.Max(line.Width, line.Height);
            var spots = Enumerable
                .Range(0, 3)
                .Select(step => Math.Min(inset + (1.8 * Tag * step), reach / 2))
                .Select(along => new Box(
                    line.Left + (line.Width > 0 ? along : 0) - (width / 2),
                    line.Bottom - (line.Width > 0 ? 0 : along) - (Tag / 2),
                    width,
                    Tag
                ));

            // On a small part the number would hide the label, and the list of cuts gives the order anyway.
            var piece = drawing.Place(new Area(0, 0, cut.Size, 0)).Width;
            var roomy =
                cut.Kind == CutKind.Edge || (Math.Min(piece, reach) >= 2 * Tag && Math.Max(piece, reach) >= 6 * Tag);
            if (roomy && spots.FirstOrDefault(spot => !taken.Exists(other => Overlap(spot, other))) is { } tag)
            {
                var colour = cut.Kind == CutKind.Strip ? Ink.StripCut : Ink.Text;
                canvas.Rectangle(tag, Ink.Paper, colour);
                canvas.Text($"{index + 1}", tag.MiddleX, tag.MiddleY, new Lettering(Font, colour, Anchor.Middle));
                taken.Add(tag);
            }
        }
    }

    private static bool Overlap(Box a, Box b) =>
        a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;
}
