using static BrokerCutting.InvalidJobException;

namespace BrokerCutting.Scaling;

/// <summary>
/// Puts a job's sizes on a grid of whole numbers without rounding any part. One kerf is added to every part and to
/// the trimmed sheet, which leaves a kerf between parts and none at an edge.
/// </summary>
internal static class Grid
{
    /// <summary>The frames for some parts of one material.</summary>
    public static Frame[] Frames(Job job, Part[] parts)
    {
        // Any row of parts is a whole number of steps long, so the sheet's size may be rounded down.
        decimal step = 0;
        foreach (var part in parts)
        {
            step = Step.Common(Step.Common(part.Length + job.Kerf, step), part.Width + job.Kerf);
        }

        var lengths = Array.ConvertAll(parts, part => Steps(part.Length + job.Kerf, step));
        var widths = Array.ConvertAll(parts, part => Steps(part.Width + job.Kerf, step));

        // A bar is a sheet that one strip fills, so the searches need know nothing of bars.
        var isBar = parts[0].Material.Kind == MaterialKind.Bar;
        var firstCut = isBar ? FirstCut.Horizontal : job.FirstCut;
        var turns = Array.ConvertAll(parts, part => part.CanRotate && !isBar);
        var along = firstCut == FirstCut.Vertical ? null : new Shapes(lengths, widths, turns);
        var across = firstCut == FirstCut.Horizontal ? null : new Shapes(widths, lengths, turns);

        var frames = new List<Frame>();
        for (var stock = 0; stock < job.Stock.Count; stock++)
        {
            var sheet = job.Stock[stock];
            if (sheet.Quantity == 0 || !sheet.Material.Supplies(parts[0].Material))
            {
                continue;
            }

            var usableLength = sheet.Length - sheet.Trim.Left - sheet.Trim.Right + job.Kerf;
            var usableWidth = sheet.Width - sheet.Trim.Bottom - sheet.Trim.Top + job.Kerf;
            var length = Steps(usableLength, step);
            var width = Steps(usableWidth, step);
            var saw = new Saw(
                isBar ? 2 : Math.Min(job.Stages, Saw.MostStages),
                InSteps(job.Kerf),
                InSteps(usableLength % step),
                InSteps(usableWidth % step)
            );
            Require(
                length <= Limits.Steps && width <= Limits.Steps,
                $"Sheet '{sheet.Id}' is over {Limits.Steps} steps a side, since the sizes are as fine as "
                    + $"{step.Plain()}. Give them with fewer decimals."
            );
            if (along is not null)
            {
                frames.Add(new Frame(stock, Vertical: false, length, width, along) { Saw = saw });
            }

            if (across is not null)
            {
                var turned = saw with { SpareLength = saw.SpareWidth, SpareWidth = saw.SpareLength };
                frames.Add(new Frame(stock, Vertical: true, width, length, across) { Saw = turned });
            }
        }

        frames.RemoveAll(frame => !Array.Exists(frame.Shapes.ByWidth, frame.Fits));
        return [.. frames];

        double InSteps(decimal size) => (double)(size / step);
    }

    private static int Steps(decimal size, decimal step) =>
        (int)Math.Clamp((size - (size % step)) / step, 0, Limits.Steps + 1);
}
