using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>Puts each step's number on one of its cuts, where it covers no other text.</summary>
internal static class SawMarks
{
    private const double Font = 5.5;
    private const double Height = 7.5;

    /// <summary>
    /// The places that are tried on a cut, as shares of its length, and the cuts of a step that are tried.
    /// </summary>
    private static readonly double[] Places = [0.15, 0.85, 0.3, 0.7, 0.5, 0.04, 0.96];
    private const int MostCuts = 6;

    /// <summary>A step with no room for its number is still found by the piece that it names.</summary>
    public static void Draw(ICanvas canvas, List<SawStep> steps, Viewport view, List<Box> written)
    {
        foreach (var (number, _, cuts) in steps)
        {
            var lines = cuts.Select(cut => view.Place(cut.Line)).OfType<Box>().Take(MostCuts).ToList();
            var width = canvas.Measure($"{number}", Font) + 3;
            var spots = lines.SelectMany(line =>
                Places.Select(share => new Box(
                    line.Left + (share * line.Width) - (width / 2),
                    line.Bottom - (share * line.Height) - (Height / 2),
                    width,
                    Height
                ))
            );
            if (spots.FirstOrDefault(spot => !written.Exists(spot.Meets)) is { } tag)
            {
                var colour = Ink.Of(cuts[0].Kind);
                canvas.Rectangle(tag, Ink.Paper, colour);
                canvas.Text($"{number}", tag.MiddleX, tag.MiddleY, new Lettering(Font, colour, Anchor.Middle));
                written.Add(tag);
            }
        }
    }
}
