namespace BrokerCutting.Scaling;

/// <summary>Some parts of one material to cut in full, and the stock that is left for them.</summary>
/// <param name="Material">The material's index.</param>
/// <param name="Parts">Its parts, whose values are their areas, and its frames.</param>
/// <param name="Costs">The cost of each of the job's sheets.</param>
/// <param name="Demand">The copies to cut of each part.</param>
/// <param name="Stock">The number left of each of the job's sheets.</param>
internal sealed record OrderTask(int Material, ScaledMaterial Parts, long[] Costs, int[] Demand, int[] Stock)
{
    /// <summary>More than any order can use.</summary>
    public const int Plenty = 2 * Limits.Pieces;

    public Frame[] Frames => Parts.Frames;

    public long[] Areas => Parts.Values;

    public bool IsDone => !Demand.AsSpan().ContainsAnyExcept(0);

    /// <summary>Whether it may be cut in more than two stages.</summary>
    public bool IsDeep => Frames is [{ Stages: > 2 }, ..];

    /// <summary>Whether its parts come in fives or more, on average.</summary>
    public bool HasManyCopies => Demand.Sum() >= 5 * Types;

    public int Types => Demand.Length - Demand.AsSpan().Count(0);

    /// <summary>The indexes of the frames whose sheet is in stock.</summary>
    public IEnumerable<int> FramesInStock =>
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
            problem.Costs,
            problem.Materials[material].Demand,
            [.. problem.Job.Stock.Select(sheet => Math.Min(sheet.Quantity ?? Plenty, Plenty))]
        );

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
