using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>A length of roll is drawn like the lines of a text: in bands below each other, all at one scale.</summary>
internal static class RollBands
{
    /// <summary>
    /// In letters' heights: the shorter side that half of the parts are drawn with, and three in four.
    /// </summary>
    private const double Roomy = 4;
    private const double Narrow = 1.6;

    private const int MostBands = 300;

    /// <summary>
    /// Each band at the top left of the space. The roll is drawn as large as its parts need, and no higher than the
    /// space.
    /// </summary>
    public static List<Viewport> Of(Layout layout, Box space, double font)
    {
        var sides = layout
            .Placements.Select(placed => (double)Math.Min(placed.Length, placed.Width))
            .DefaultIfEmpty(1)
            .Order()
            .ToList();
        var inOneBand = space.Width / (double)layout.Length;
        var wanted = font * Math.Max(Roomy / sides[sides.Count / 2], Narrow / sides[sides.Count / 4]);
        var legible = Math.Clamp(wanted, inOneBand, MostBands * inOneBand);
        var scale = Math.Min(legible, space.Height / (double)layout.Width);
        var longest = scale <= inOneBand ? layout.Length : (decimal)(space.Width / scale);

        var bands = new List<Viewport>();
        for (decimal start = 0; start < layout.Length; start = bands[^1].Window.End(alongX: true))
        {
            var end = start + longest >= layout.Length ? layout.Length : Break(layout, start, start + longest);
            var window = Area.Of(layout).Slice(alongX: true, start, end);
            bands.Add(
                new Viewport(
                    window,
                    space with
                    {
                        Width = (double)window.Length * scale,
                        Height = (double)window.Width * scale,
                    }
                )
            );
        }

        return bands;
    }

    /// <summary>
    /// At the end of a strip, if one lies in the band's second half, and otherwise at a round figure.
    /// </summary>
    private static decimal Break(Layout layout, decimal start, decimal latest)
    {
        var step = (decimal)Math.Pow(10, Math.Floor(Math.Log10((double)(latest - start))) - 1);
        return layout
            .Pieces.Select(strip => strip.X + strip.Length)
            .Where(end => end <= latest && 2 * end > start + latest)
            .Cast<decimal?>()
            .Max()
            ?? decimal.Floor(latest / step) * step;
    }
}
