namespace BrokerCutting.Scaling;

/// <summary>
/// Gives a pattern its coordinates: widest strips first and, in a strip, widest parts first, so that waste gathers in
/// one corner.
/// </summary>
internal static class Placer
{
    public static Layout Place(Job job, Group group, Pattern pattern)
    {
        var frame = group.Frames[pattern.Frame];
        var sheet = job.Stock[frame.Stock];
        var widths = frame.Shapes.Width;
        var strips = Array.ConvertAll(pattern.Strips, strip => (Run[])[.. strip]);
        foreach (var strip in strips)
        {
            Array.Sort(strip, (a, b) => Compare(a.Shape, b.Shape));
        }

        Array.Sort(strips, (a, b) => Compare(a[0].Shape, b[0].Shape));
        var placements = new List<Placement>();
        var across = frame.Vertical ? sheet.Trim.Left : sheet.Trim.Bottom;
        foreach (var strip in strips)
        {
            decimal along = frame.Vertical ? sheet.Trim.Bottom : sheet.Trim.Left;
            decimal stripWidth = 0;
            foreach (var run in strip)
            {
                var part = job.Parts[group.Parts[run.Part]];
                var turned = run.Shape % 2 == 1;
                decimal length = (turned ? part.Width : part.Length).Plain();
                decimal width = (turned ? part.Length : part.Width).Plain();
                for (var copy = 0; copy < run.Count; copy++)
                {
                    placements.Add(
                        new Placement(
                            part.Id,
                            (frame.Vertical ? across : along).Plain(),
                            (frame.Vertical ? along : across).Plain(),
                            length,
                            width,
                            turned
                        )
                    );
                    along += (frame.Vertical ? width : length) + job.Kerf;
                }

                stripWidth = Math.Max(stripWidth, frame.Vertical ? length : width);
            }

            across += stripWidth + job.Kerf;
        }

        var firstCut = frame.Vertical ? FirstCut.Vertical : FirstCut.Horizontal;
        return new Layout(sheet.Id, sheet.Length.Plain(), sheet.Width.Plain(), pattern.Count, firstCut, placements);

        int Compare(int a, int b) => widths[a] != widths[b] ? widths[b] - widths[a] : a - b;
    }
}
