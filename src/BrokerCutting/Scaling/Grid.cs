using static BrokerCutting.InvalidJobException;

namespace BrokerCutting.Scaling;

/// <summary>
/// Puts a job's sizes on a grid of whole numbers without rounding any part. One kerf is added to every part and to
/// the trimmed sheet, which leaves a kerf between parts and none at an edge.
/// </summary>
internal static class Grid
{
    /// <summary>The frames for some parts of one material.</summary>
    public static Frame[] Frames(Job job, Part[] parts, Preference prefer = default)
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

            var inside = Piece.Inside(sheet);
            var length = Steps(inside.Length + job.Kerf, step);
            var width = Steps(inside.Width + job.Kerf, step);
            var stages = isBar ? 2 : Math.Min(job.Stages, Frame.MostStages);
            Require(
                length <= Limits.Steps && width <= Limits.Steps,
                $"Sheet '{sheet.Id}' is over {Limits.Steps} steps a side, since the sizes are as fine as "
                    + $"{step.Plain()}. Give them with fewer decimals."
            );
            if (along is not null)
            {
                frames.Add(
                    new Frame(stock, Vertical: false, length, width, along)
                    {
                        Stages = stages,
                        Meter = MeterOf(sheet, alongX: true),
                    }
                );
            }

            if (across is not null)
            {
                frames.Add(
                    new Frame(stock, Vertical: true, width, length, across)
                    {
                        Stages = stages,
                        Meter = MeterOf(sheet, alongX: false),
                    }
                );
            }
        }

        frames.RemoveAll(frame => !Array.Exists(frame.Shapes.ByWidth, frame.Fits));
        return [.. frames];

        CutMeter MeterOf(Sheet sheet, bool alongX)
        {
            var inside = Piece.Inside(sheet);
            var least = MinOffcut.For(sheet, job.MinOffcut);
            var trim = sheet.Trim;
            return new CutMeter
            {
                Kerf = InSteps(job.Kerf),
                SpareLength = InSteps((inside.Size(alongX) + job.Kerf) % step),
                SpareWidth = InSteps((inside.Size(!alongX) + job.Kerf) % step),
                NearTrims = Math.Sign(trim.Left) + Math.Sign(trim.Bottom),
                HasEndTrim = (alongX ? trim.Right : trim.Top) > 0,
                HasSideTrim = (alongX ? trim.Top : trim.Right) > 0,
                LeastLength = InSteps(least.Length),
                LeastWidth = InSteps(least.Width),
                OffcutsTurn = !isBar,
                SliverPenalty = prefer == Preference.Cuts ? 0 : CutMeter.UsualSliverPenalty,
            };
        }

        double InSteps(decimal size) => (double)(size / step);
    }

    private static int Steps(decimal size, decimal step) =>
        (int)Math.Clamp((size - (size % step)) / step, 0, Limits.Steps + 1);
}
