using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// The program over whole layouts p, each cut y(p) times:
/// <code>
/// min Σ cost(p)·y(p) + Σ penalty(i)·uncut(i)
///     Σ copies(p, i)·y(p) + uncut(i) ≥ demand(i)
///     Σ { y(p) : p is on sheet s } ≤ stock(s)
/// </code>
/// </summary>
internal sealed class LayoutProgram
{
    /// <summary>Beyond so many part types and sheet sizes together, the program is too slow to help.</summary>
    public const int MostRows = 400;

    /// <summary>An uncut part costs from 2 to so many of the dearest sheet, by its area.</summary>
    private const int MostPenalty = 22;

    private readonly HashSet<CostedLayout> known = [];
    private readonly int[] partRows;
    private readonly int[] stockRows;
    private readonly int uncutColumns;
    private readonly long dearest;

    public LayoutProgram(OrderTask task, Workspace workspace)
    {
        Task = task;
        dearest = Math.Max(1, task.Frames.Max(frame => task.Costs[frame.Stock]));
        Relaxation = new Relaxation(workspace.NewProgram(), dearest, task.Demand.Sum() + MostPenalty + 2);
        SheetsRow = Relaxation.AddRow([], Interval.Any);
        partRows = Array.ConvertAll(task.Demand, copies =>
            copies == 0 ? -1 : Relaxation.AddRow([], Interval.AtLeast(copies))
        );
        stockRows = new int[task.Stock.Length];
        foreach (var stock in task.FramesInStock.Select(frame => task.Frames[frame].Stock).Distinct())
        {
            stockRows[stock] = Relaxation.AddRow([], Interval.AtMost(task.Stock[stock]));
        }

        var sheet = task.Frames.Max(frame => (double)frame.Area);
        for (var part = 0; part < partRows.Length; part++)
        {
            if (partRows[part] >= 0)
            {
                Relaxation.AddColumn(
                    -(long)(dearest * (2 + ((MostPenalty - 2) * (task.Areas[part] / sheet)))),
                    [new Term(partRows[part], 1)]
                );
            }
        }

        uncutColumns = Relaxation.Columns;
    }

    /// <summary>What the program is solved for. A dive narrows it.</summary>
    public OrderTask Task { get; private set; }

    public Relaxation Relaxation { get; }

    /// <summary>The row that counts all sheets.</summary>
    public int SheetsRow { get; }

    public List<CostedLayout> Layouts { get; } = [];

    /// <summary>The layouts that the last solution cuts, and how often.</summary>
    public List<(CostedLayout Layout, double Times)> Support
    {
        get
        {
            var support = new List<(CostedLayout, double)>();
            for (var index = 0; index < Layouts.Count; index++)
            {
                if (Relaxation.Value(ColumnOf(index)) is var times and > IntegerSearch.Tolerance)
                {
                    support.Add((Layouts[index], times));
                }
            }

            return support;
        }
    }

    public static bool Suits(OrderTask task) => task.Types + task.Frames.Length <= MostRows && task.Costs.Max() < 1e13;

    public int ColumnOf(int layout) => uncutColumns + layout;

    public int LayoutOf(int column) => column - uncutColumns;

    public int RowOf(int stock) => stockRows[stock];

    /// <summary>Adds what is wanted of a layout. Returns false if that is nothing new.</summary>
    public bool Add(CostedLayout offered)
    {
        if (Task.Stock[offered.Stock] == 0 || offered.Within(Task) is not { } layout || !known.Add(layout))
        {
            return false;
        }

        Layouts.Add(layout);
        Relaxation.AddColumn(
            -layout.Cost,
            [
                new Term(SheetsRow, 1),
                new Term(stockRows[layout.Stock], 1),
                .. layout.Counts.Select(count => count with { Index = partRows[count.Index] }),
            ]
        );
        return true;
    }

    /// <summary>Makes the solution use at least so many sheets.</summary>
    public void RequireSheets(long least) => Relaxation.LimitRow(SheetsRow, Interval.AtLeast(least));

    /// <summary>
    /// Goes on with less to cut. A layout that would now exceed the demand is replaced by what is wanted of it, if it
    /// was in use.
    /// </summary>
    public void Narrow(OrderTask rest)
    {
        var support = Support;
        if (Relaxation.RowLimits(SheetsRow) is { Least: > long.MinValue } sheets)
        {
            RequireSheets(sheets.Least - (Task.Stock.Sum() - rest.Stock.Sum()));
        }

        Task = rest with { Demand = [.. rest.Demand], Stock = [.. rest.Stock] };
        for (var part = 0; part < partRows.Length; part++)
        {
            Limit(partRows[part], Interval.AtLeast(rest.Demand[part]));
        }

        for (var stock = 0; stock < stockRows.Length; stock++)
        {
            Limit(stockRows[stock], Interval.AtMost(rest.Stock[stock]));
        }

        for (var index = 0; index < Layouts.Count; index++)
        {
            if (Layouts[index].Counts.Repeats(rest.Demand) == 0)
            {
                Relaxation.LimitColumn(ColumnOf(index), new Interval(0, 0));
            }
        }

        support.ForEach(use => Add(use.Layout));
    }

    /// <summary>
    /// What the duals would pay for each part, where the dearest sheet costs <see cref="OrderTuning.SheetWorth"/>.
    /// </summary>
    public long[] Prices() =>
        Array.ConvertAll(partRows, row => row < 0 ? 0 : (long)Math.Max(0, -InPrices(Relaxation.Multiplier(row))));

    /// <summary>What a layout on the sheet must be worth, at those prices, to improve the program.</summary>
    public double Hurdle(int stock) =>
        (Task.Costs[stock] * OrderTuning.SheetWorth / dearest)
        + InPrices(Relaxation.Multiplier(stockRows[stock]) + Relaxation.Multiplier(SheetsRow))
        + 1;

    private double InPrices(long multiplier) =>
        (double)multiplier / Math.Max(1, Relaxation.Scale) * OrderTuning.SheetWorth / dearest;

    private void Limit(int row, Interval limits)
    {
        if (row > SheetsRow)
        {
            Relaxation.LimitRow(row, limits);
        }
    }
}
