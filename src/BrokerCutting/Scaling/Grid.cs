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
                        Rules = RulesOf(job, sheet, step, alongX: true),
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
                        Rules = RulesOf(job, sheet, step, alongX: false),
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
    public static decimal StepOf(Job job, Part[] parts)
    {
        var kerf = job.Kerf;
        var step = Step.Common(WithKerf(job.MinStrip, job), WithKerf(job.MinWaste, job));
        foreach (var part in parts)
        {
            step = Step.Common(Step.Common(part.Length + kerf, step), part.Width + kerf);
        }

        foreach (var sheet in job.Stock)
        {
            if ((job.MinWaste > 0 || sheet.Defects.Count > 0) && Offers(sheet, parts[0].Material))
            {
                step = Edges(job, sheet).Where(edge => edge > 0).Aggregate(step, Step.Common);
            }
        }

        return step;
    }

    private static bool Offers(Sheet sheet, Material material) =>
        sheet.Quantity != 0 && sheet.Material.Supplies(material);

    private static decimal WithKerf(decimal least, Job job) => least > 0 ? least + job.Kerf : 0;

    /// <summary>What pieces may be pushed against, measured from the trimmed corner.</summary>
    private static List<decimal> Edges(Job job, Sheet sheet)
    {
        var inside = Piece.Inside(sheet);
        var edges = sheet
            .Defects.SelectMany(defect =>
                (decimal[])[defect.X + defect.Length - inside.X, defect.Y + defect.Width - inside.Y]
            )
            .ToList();
        return job.MinWaste > 0
            ?
            [
                .. edges,
                sheet.IsRoll ? 0 : inside.Length + job.Kerf,
                inside.Width + job.Kerf,
                WithKerf(job.MaxStrip ?? 0, job),
            ]
            : edges;
    }

    /// <param name="job">The job.</param>
    /// <param name="sheet">The sheet.</param>
    /// <param name="step">The grid's.</param>
    /// <param name="alongX">Whether the strips run along the sheet's length.</param>
    private static FrameRules RulesOf(Job job, Sheet sheet, decimal step, bool alongX)
    {
        var isBar = sheet.Material.Kind == MaterialKind.Bar;
        return new FrameRules
        {
            ExactDepth = job.IsExact && !isBar && job.Stages <= Frame.MostStages ? job.Stages : 0,
            MinStrip = isBar ? 0 : Steps(WithKerf(job.MinStrip, job), step),
            MaxStrip = !isBar && job.MaxStrip is { } most ? Steps(most + job.Kerf, step) : int.MaxValue,
            LeastGap = Steps(WithKerf(job.MinWaste, job), step),
            Flaws = sheet.Defects.Count == 0 ? [] : FlawsOf(sheet, job.Kerf, step, alongX),
            Step = step,
            Kerf = job.Kerf,
        };
    }

    /// <summary>Pieces end on the grid, so a flaw's start may be rounded down to it.</summary>
    private static Flaw[] FlawsOf(Sheet sheet, decimal kerf, decimal step, bool alongX)
    {
        var inside = Piece.Inside(sheet);
        return
        [
            .. sheet
                .Defects.Select(defect =>
                    (X: ExtentOf(defect.X - inside.X, defect.Length), Y: ExtentOf(defect.Y - inside.Y, defect.Width))
                )
                .Select(flaw => alongX ? new Flaw(flaw.X, flaw.Y) : new Flaw(flaw.Y, flaw.X)),
        ];

        Extent ExtentOf(decimal start, decimal size) => new(Steps(start + kerf, step), Steps(start + size, step));
    }

    private static int Steps(decimal size, decimal step) =>
        (int)Math.Clamp((size - (size % step)) / step, 0, Limits.Steps + 1);
}
