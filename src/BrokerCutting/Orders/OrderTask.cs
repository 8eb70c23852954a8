using BrokerCutting.Scaling;

namespace BrokerCutting.Orders;

/// <summary>Some parts of one material to cut in full, and the stock that is left for them.</summary>
/// <param name="Group">The material's index.</param>
/// <param name="Parts">Its parts, whose values are their areas, and its frames.</param>
/// <param name="Costs">The cost of each of the job's sheets.</param>
/// <param name="Demand">The copies to cut of each part.</param>
/// <param name="Stock">The number left of each of the job's sheets.</param>
internal sealed record OrderTask(int Group, Group Parts, long[] Costs, int[] Demand, int[] Stock)
{
    /// <summary>More than any order can use.</summary>
    public const int Plenty = 2 * Limits.Pieces;

    public Frame[] Frames => Parts.Frames;

    public long[] Areas => Parts.Values;

    public bool IsDone => !Demand.AsSpan().ContainsAnyExcept(0);

    public int Types => Demand.Length - Demand.AsSpan().Count(0);

    /// <summary>The indexes of the frames whose sheet is in stock.</summary>
    public IEnumerable<int> FramesInStock =>
        Enumerable.Range(0, Frames.Length).Where(frame => Stock[Frames[frame].Stock] > 0);

    public static OrderTask Of(OrderProblem problem, int group) =>
        new(
            group,
            problem.Groups[group],
            problem.Costs,
            problem.Groups[group].Demand,
            [.. problem.Job.Stock.Select(sheet => Math.Min(sheet.Quantity ?? Plenty, Plenty))]
        );

    public SheetTask OnSheet(int frame, long[] values, int[] demand) =>
        new(Group, frame, Frames[frame], values, demand);

    /// <summary>For heuristics: on a coarse grid, unless there are so few parts that the true one is quick.</summary>
    public SheetTask RoughlyOnSheet(int frame, long[] values, int[] demand) =>
        new(
            Group,
            frame,
            demand.Length - demand.AsSpan().Count(0) <= 6 ? Frames[frame] : Parts.Coarse(frame),
            values,
            demand
        );
}
