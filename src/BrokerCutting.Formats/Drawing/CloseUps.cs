using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>Picks the close-ups for a crowded layout.</summary>
internal static class CloseUps
{
    /// <summary>In points: a part this wide has room for its caption, and for numbers beside it.</summary>
    private const double Roomy = 18;

    private const int MostZoom = 3;

    /// <summary>
    /// A close-up reaches into its neighbours by this share, so that a part on the border is whole in one.
    /// </summary>
    private const decimal Overlap = 0.08m;

    /// <summary>Those tiles of the sheet that hold something unclear, from the corner where cutting starts.</summary>
    public static List<Area> Windows(Layout layout, Viewport whole, List<Area> unclear)
    {
        if (unclear.Count == 0)
        {
            return [];
        }

        var least = layout
            .Placements.Select(placed => whole.Place(Area.Of(placed))!)
            .Min(box => Math.Min(box.Width, box.Height));
        var zoom = (int)Math.Clamp(Math.Ceiling(Roomy / least), 2, MostZoom);
        var rows = whole.IsToScale || layout.Width > layout.Length ? zoom : 1;
        var columns = whole.IsToScale || layout.Length > layout.Width ? zoom : 1;
        var tile = new Area(0, 0, layout.Length / columns, layout.Width / rows);
        var wanted = unclear.Select(area =>
            (Row: Index(area, alongX: false, rows), Column: Index(area, alongX: true, columns))
        );
        return
        [
            .. wanted
                .Distinct()
                .Order()
                .Select(at =>
                    Widen(Widen(tile, alongX: true, at.Column), alongX: false, at.Row).Within(Area.Of(layout))
                ),
        ];

        int Index(Area area, bool alongX, int count) =>
            Math.Min(count - 1, (int)((area.Start(alongX) + (area.Size(alongX) / 2)) / tile.Size(alongX)));
    }

    /// <summary>The tile with an index, to round figures.</summary>
    private static Area Widen(Area tile, bool alongX, int index)
    {
        var size = tile.Size(alongX);
        var step = (decimal)Math.Pow(10, Math.Floor(Math.Log10((double)size)) - 1);
        return tile.Slice(
            alongX,
            decimal.Floor((index - Overlap) * size / step) * step,
            decimal.Ceiling((index + 1 + Overlap) * size / step) * step
        );
    }
}
