using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>A window on a sheet, and the box that shows it, with x to the right and y upwards.</summary>
internal sealed record Viewport(Area Window, Box Box)
{
    /// <summary>A board is drawn no more slender than this. One that is gets a drawing that is not to scale.</summary>
    private const double MostSlender = 7;

    private double ScaleX => Box.Width / (double)Window.Length;

    private double ScaleY => Box.Height / (double)Window.Width;

    /// <summary>That of the side which is not stretched.</summary>
    public double Scale => Math.Min(ScaleX, ScaleY);

    public bool IsToScale => Math.Abs((ScaleX / ScaleY) - 1) < 0.01;

    /// <summary>The window as large as the space allows, at its top left.</summary>
    public static Viewport Fit(Area window, Box space, double mostScale = double.MaxValue)
    {
        var length = Math.Max((double)window.Length, (double)window.Width / MostSlender);
        var width = Math.Max((double)window.Width, (double)window.Length / MostSlender);
        var scale = Math.Min(mostScale, Math.Min(space.Width / length, space.Height / width));
        return new Viewport(window, space with { Width = length * scale, Height = width * scale });
    }

    /// <summary>The box of as much of the area as is in the window, or null if none is.</summary>
    public Box? Place(Area area)
    {
        var shown = area.Within(Window);
        var isHidden =
            shown.Length < 0
            || shown.Width < 0
            || (shown.Length == 0 && area.Length > 0)
            || (shown.Width == 0 && area.Width > 0);
        return isHidden
            ? null
            : new Box(
                Box.Left + ((double)(shown.X - Window.X) * ScaleX),
                Box.Bottom - ((double)(shown.Y + shown.Width - Window.Y) * ScaleY),
                (double)shown.Length * ScaleX,
                (double)shown.Width * ScaleY
            );
    }
}
