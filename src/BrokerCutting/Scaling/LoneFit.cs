namespace BrokerCutting.Scaling;

/// <summary>Whether a shape has a place on a frame with obstacles, when it is the only part.</summary>
internal sealed class LoneFit(Frame frame)
{
    private readonly Flaw[] flaws = [.. frame.Rules.Flaws.OrderBy(flaw => flaw.Length.Start)];
    private readonly Settler settler = new(frame);

    /// <summary>
    /// The test for any layout. Taking the other parts out of one leaves gaps, none of them smaller than the least
    /// waste or than a part. So a shape that has no place alone with such gaps has none at all.
    /// </summary>
    public static LoneFit AmongOthers(Frame frame)
    {
        var gap = frame.Rules.LeastGap;
        foreach (var shape in frame.Shapes.ByWidth)
        {
            var width = frame.Shapes.Width(shape);
            gap = Math.Min(gap, Math.Min(frame.Shapes.Length(shape), width < frame.Width ? width : gap));
        }

        return new LoneFit(frame with { Rules = frame.Rules with { LeastGap = gap } });
    }

    /// <summary>False only if it is certain that the shape has no place.</summary>
    public bool MayFit(Shape shape) =>
        frame.Fits(shape)
        && IsClearSomewhere(shape)
        && (
            (frame.Rules.LeastGap == 0 && frame.Shapes.Width(shape) >= frame.Rules.MinStrip)
            || settler.MayFitAlone(shape)
        );

    /// <summary>A part that lies clear of the flaws can be pushed down until it meets one, or the edge.</summary>
    private bool IsClearSomewhere(Shape shape) =>
        IsClearAt(0, shape) || Array.Exists(flaws, flaw => IsClearAt(flaw.Width.End, shape));

    private bool IsClearAt(long bottom, Shape shape)
    {
        var band = new Extent(bottom, bottom + frame.Shapes.Width(shape));
        var length = frame.Shapes.Length(shape);
        long start = 0;
        foreach (var flaw in flaws)
        {
            if (band.Meets(flaw.Width) && start + length > flaw.Length.Start)
            {
                start = Math.Max(start, flaw.Length.End);
            }
        }

        return band.End <= frame.Width && start + length <= frame.Length;
    }
}
