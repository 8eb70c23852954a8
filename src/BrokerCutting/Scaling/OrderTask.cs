namespace BrokerCutting.Scaling;

/// <summary>Some parts of one material to cut in full, and the stock that is left for them.</summary>
/// <param name="Material">The material's index.</param>
/// <param name="Parts">Its parts, whose values are their areas, and its frames.</param>
/// <param name="Tariff">What the job's sheets cost it.</param>
/// <param name="Demand">The copies to cut of each part.</param>
/// <param name="Stock">The number left of each of the job's sheets. A roll has plenty until it is first used.</param>
internal sealed record OrderTask(int Material, ScaledMaterial Parts, Tariff Tariff, int[] Demand, int[] Stock)
{
    /// <summary>More than any order can use.</summary>
    public const int Plenty = 2 * Limits.Pieces;

    public Frame[] Frames => Parts.Frames;

    public long[] Areas => Parts.Values;

    /// <summary>The cost of each of the job's sheets, or of a step of a roll.</summary>
    public long[] Costs => Tariff.Rates;

    public bool HasRolls => Array.Exists(Frames, frame => frame.IsRoll);

    /// <summary>The rolls that are not yet in use add at least this to a complete plan's cost.</summary>
    public long LeastSetup
    {
        get
        {
            var setups = SheetsInStock.Select(frame => SetupOf(frame.Stock)).ToList();
            return IsDone || setups is [] ? 0 : setups.Sum(setup => Math.Min(0, setup)) + Math.Max(0, setups.Min());
        }
    }

    public bool IsDone => !Demand.AsSpan().ContainsAnyExcept(0);

    /// <summary>Whether it may be cut in more than two stages.</summary>
    public bool IsDeep => Frames is [{ Stages: > 2 }, ..];

    /// <summary>Whether its parts come in fives or more, on average.</summary>
    public bool HasManyCopies => Demand.Sum() >= 5 * Types;

    public int Types => Demand.Length - Demand.AsSpan().Count(0);

    /// <summary>The indexes of the frames that can be cut one layout at a time, and whose sheet is in stock.</summary>
    public IEnumerable<int> FramesInStock => AllFramesInStock.Where(frame => !Frames[frame].IsLengthwise);

    /// <summary>The indexes of the frames along rolls of which nothing has been cut yet.</summary>
    public IEnumerable<int> LengthwiseFrames =>
        AllFramesInStock.Where(frame => Frames[frame].IsLengthwise && Stock[Frames[frame].Stock] == Plenty);

    public IEnumerable<int> AllFramesInStock =>
        Enumerable.Range(0, Frames.Length).Where(frame => Stock[Frames[frame].Stock] > 0);

    /// <summary>One frame of each sheet that is in stock.</summary>
    public IEnumerable<Frame> SheetsInStock => Parts.Sheets.Where(frame => Stock[frame.Stock] > 0);

    /// <summary>The indexes of a sheet's frames: one for each first cut.</summary>
    public IEnumerable<int> FramesOf(int stock) =>
        Enumerable.Range(0, Frames.Length).Where(frame => Frames[frame].Stock == stock);

    public static OrderTask Of(OrderProblem problem, int material) =>
        new(
            material,
            problem.Materials[material],
            problem.Tariffs[material],
            problem.Materials[material].Demand,
            [
                .. problem.Job.Stock.Select(sheet =>
                    sheet is { IsRoll: true, Quantity: > 0 } ? Plenty : Math.Min(sheet.Quantity ?? Plenty, Plenty)
                ),
            ]
        );

    /// <summary>What the next layout on the sheet costs beyond its own cost.</summary>
    public long SetupOf(int stock) => Stock[stock] == Plenty ? Tariff.Setups[stock] : 0;

    public SheetTask OnSheet(int frame, long[] values, int[] demand) =>
        new(Material, frame, Frames[frame], values, demand);

    /// <summary>For heuristics: on a coarse grid, unless there are so few parts that the true one is quick.</summary>
    public SheetTask RoughlyOnSheet(int frame, long[] values, int[] demand) =>
        new(
            Material,
            frame,
            demand.Length - demand.AsSpan().Count(0) <= 6 ? Frames[frame] : Parts.Coarse(frame),
            values,
            Parts.CuttableOn(frame, demand)
        );
}
