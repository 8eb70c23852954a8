using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>Puts each piece's name, such as A1, in a corner of it where that covers no other text.</summary>
internal static class PieceTags
{
    /// <summary>The letters' size, as a share of the drawing's.</summary>
    private const double Size = 0.68;

    /// <summary>
    /// A tag that has no room within its piece may stand out over its edge, by these shares of its own size.
    /// </summary>
    private static readonly double[] Overhangs = [0, 0.4];

    public static void Draw(ICanvas canvas, IEnumerable<Yield> pieces, Viewport view, double font, List<Box> written)
    {
        var lettering = new Lettering(Size * font, Ink.Paper, Anchor.Middle) { IsBold = true };
        foreach (var piece in pieces)
        {
            if (view.Place(piece.Area) is not { } box)
            {
                continue;
            }

            var tag = new Box(0, 0, canvas.Measure(piece.Name, lettering.Size) + (font / 3), 1.3 * lettering.Size);
            if (Corners(box, tag).FirstOrDefault(spot => !written.Exists(spot.Meets)) is { } free)
            {
                canvas.Rectangle(free, Ink.Text);
                canvas.Text(piece.Name, free.MiddleX, free.MiddleY, lettering);
                written.Add(free);
            }
        }
    }

    /// <summary>Pieces within pieces share corners, so the place beside a corner is tried too.</summary>
    private static IEnumerable<Box> Corners(Box piece, Box tag) =>
        from overhang in Overhangs
        from inwards in (double[])[0, 1.1]
        from left in (double[])[piece.Left, piece.Right - tag.Width]
        from top in (double[])
            [piece.Top + ((inwards - overhang) * tag.Height), piece.Bottom - ((1 + inwards - overhang) * tag.Height)]
        let spot = tag with
        {
            Left = left,
            Top = top,
        }
        where piece.Holds(new Box(spot.MiddleX, spot.MiddleY, 0, 0))
        select spot;
}
