namespace BrokerCutting.Scaling;

/// <summary>Puts the saw's limits and a sheet's defects on the <see cref="Grid"/>.</summary>
internal static class GridRules
{
    /// <summary>The largest step that divides the saw's least sizes; 0 if it has none.</summary>
    public static decimal StepOf(Job job) => Step.Common(WithKerf(job.MinStrip, job), WithKerf(job.MinWaste, job));

    /// <summary>What pieces may be pushed against, measured from the trimmed corner.</summary>
    public static List<decimal> Edges(Job job, Sheet sheet)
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
    public static FrameRules Of(Job job, Sheet sheet, decimal step, bool alongX)
    {
        var isBar = sheet.Material.Kind == MaterialKind.Bar;
        return new FrameRules
        {
            ExactDepth = job.IsExact && !isBar && job.Stages <= Frame.MostStages ? job.Stages : 0,
            MinStrip = isBar ? 0 : Grid.Steps(WithKerf(job.MinStrip, job), step),
            MaxStrip = !isBar && job.MaxStrip is { } most ? Grid.Steps(most + job.Kerf, step) : int.MaxValue,
            LeastGap = Grid.Steps(WithKerf(job.MinWaste, job), step),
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

        Extent ExtentOf(decimal start, decimal size) =>
            new(Grid.Steps(start + kerf, step), Grid.Steps(start + size, step));
    }

    private static decimal WithKerf(decimal least, Job job) => least > 0 ? least + job.Kerf : 0;
}
