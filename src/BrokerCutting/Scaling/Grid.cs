using static BrokerCutting.InvalidJobException;

namespace BrokerCutting.Scaling;

/// <summary>
/// Puts a job's sizes on a grid of whole numbers without rounding any part. One kerf is added to every part and to
/// the trimmed sheet, which leaves a kerf between parts and none at an edge.
/// </summary>
internal static class Grid
{
    /// <summary>The frame of a roll is so many times as long as the longest part.</summary>
    private const int PartsAlongRoll = 3;

    /// <summary>The frames for some parts of one material.</summary>
    public static Frame[] Frames(Job job, Part[] parts, Preference prefer = default)
    {
        var step = StepOf(job, parts);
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
            if (!Offers(sheet, parts[0].Material))
            {
                continue;
            }

            var inside = Piece.Inside(sheet);
            var length = sheet.IsRoll ? LengthOfRoll() : Steps(inside.Length + job.Kerf, step);
            var width = Steps(inside.Width + job.Kerf, step);
            var stages = isBar ? 2 : Math.Min(job.Stages, Frame.MostStages);
            Require(
                length <= Limits.Steps && width <= Limits.Steps,
                $"Sheet '{sheet.Id}' is over {Limits.Steps} steps a side, since the sizes are as fine as "
                    + $"{step.Plain()}. Give them with fewer decimals, and any defects and limits of the saw too."
            );
            if (along is not null)
            {
                frames.Add(
                    new Frame(stock, Vertical: false, length, width, along)
                    {
                        Stages = stages,
                        Meter = MeterOf(sheet, alongX: true),
                        Rules = GridRules.Of(job, sheet, step, alongX: true),
                        IsRoll = sheet.IsRoll,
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
                        Rules = GridRules.Of(job, sheet, step, alongX: false),
                        IsRoll = sheet.IsRoll,
                    }
                );
            }
        }

        frames.RemoveAll(frame => !Array.Exists(frame.Shapes.ByWidth, frame.Bare.Fits));
        return [.. frames];

        int LengthOfRoll()
        {
            var longest = parts.Max(part => Math.Max(part.Length, part.CanRotate ? part.Width : 0));
            return Steps(PartsAlongRoll * (Math.Max(longest, job.MinStrip) + job.MinWaste + job.Kerf), step);
        }

        CutMeter MeterOf(Sheet sheet, bool alongX)
        {
            var inside = Piece.Inside(sheet);
            var least = MinOffcut.For(sheet, job.MinOffcut);
            var trim = sheet.Trim;
            return new CutMeter
            {
                Kerf = InSteps(job.Kerf),
                SpareLength = sheet.IsRoll && alongX ? 0 : InSteps((inside.Size(alongX) + job.Kerf) % step),
                SpareWidth = sheet.IsRoll && !alongX ? 0 : InSteps((inside.Size(!alongX) + job.Kerf) % step),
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

    /// <summary>
    /// The largest step that divides all that decides where a piece can lie. Any row of parts is a whole number of
    /// steps long, so a sheet's size may be rounded down, unless a least waste makes that rest matter.
    /// </summary>
    private static decimal StepOf(Job job, Part[] parts)
    {
        var kerf = job.Kerf;
        var step = GridRules.StepOf(job);
        foreach (var part in parts)
        {
            step = Step.Common(Step.Common(part.Length + kerf, step), part.Width + kerf);
        }

        foreach (var sheet in job.Stock)
        {
            if ((job.MinWaste > 0 || sheet.Defects.Count > 0) && Offers(sheet, parts[0].Material))
            {
                step = GridRules.Edges(job, sheet).Where(edge => edge > 0).Aggregate(step, Step.Common);
            }
        }

        return step;
    }

    private static bool Offers(Sheet sheet, Material material) =>
        sheet.Quantity != 0 && sheet.Material.Supplies(material);

    public static int Steps(decimal size, decimal step) =>
        (int)Math.Clamp((size - (size % step)) / step, 0, Limits.Steps + 1);
}
