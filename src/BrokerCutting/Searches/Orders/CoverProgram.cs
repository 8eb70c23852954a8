using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// The program that covers an order with sheets. Each column p is a sheet and the parts on it, cut y(p) times:
/// <code>
/// min Σ cost(p)·y(p) + Σ penalty(i)·uncut(i)
///     Σ copies(p, i)·y(p) + uncut(i) ≥ demand(i)
///     Σ { y(p) : p is on sheet s } ≤ stock(s)
/// </code>
/// </summary>
internal class CoverProgram
{
    /// <summary>Beyond so many part types and sheet sizes together, the program is too slow to help.</summary>
    public const int MostRows = 400;

    /// <summary>An uncut part costs from 2 to so many of the dearest sheet, by its area.</summary>
    private const int MostPenalty = 22;

    private readonly int[] partRows;
    private readonly int[] stockRows;
    private readonly int uncutColumns;

    public CoverProgram(OrderTask task, Workspace workspace)
    {
        Task = task;
        Dearest = Math.Max(1, task.Frames.Max(task.Tariff.CostOf));
        Relaxation = new Relaxation(workspace.NewProgram(), Dearest, task.Demand.Sum() + MostPenalty + 2);
        SheetsRow = Relaxation.AddRow([], Interval.Any);
        partRows = Array.ConvertAll(task.Demand, copies =>
            copies == 0 ? -1 : Relaxation.AddRow([], Interval.AtLeast(copies))
        );
        stockRows = new int[task.Stock.Length];
        foreach (var frame in task.SheetsInStock)
        {
            stockRows[frame.Stock] = Relaxation.AddRow([], Interval.AtMost(task.Stock[frame.Stock]));
        }

        var sheet = task.Frames.Max(frame => (double)frame.Area);
        for (var part = 0; part < partRows.Length; part++)
        {
            if (partRows[part] >= 0)
            {
                Relaxation.AddColumn(
                    -(long)(Dearest * (2 + ((MostPenalty - 2) * (task.Areas[part] / sheet)))),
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

    /// <summary>No column may cost more.</summary>
    protected long Dearest { get; }

    public static bool Suits(OrderTask task) =>
        task.Types + task.Frames.Length <= MostRows
        && Array.TrueForAll(task.Frames, frame => task.Tariff.CostOf(frame) < 1e13);

    /// <summary>The column of a sheet, by the order in which they were added.</summary>
    public int ColumnOf(int sheet) => uncutColumns + sheet;

    public int SheetOf(int column) => column - uncutColumns;

    public int RowOf(int stock) => stockRows[stock];

    /// <summary>How often the last solution cuts a sheet.</summary>
    public double Times(int sheet) => Relaxation.Value(ColumnOf(sheet));

    public void AddSheet(int stock, Term[] counts) => AddSheet(stock, Task.Costs[stock], counts);

    public void AddSheet(int stock, long cost, Term[] counts) =>
        Relaxation.AddColumn(
            -cost,
            [
                new Term(SheetsRow, 1),
                new Term(stockRows[stock], 1),
                .. counts.Select(count => count with { Index = partRows[count.Index] }),
            ]
        );

    public void Bar(int sheet) => Relaxation.LimitColumn(ColumnOf(sheet), new Interval(0, 0));

    /// <summary>Makes the solution use at least so many sheets.</summary>
    public void RequireSheets(long least) => Relaxation.LimitRow(SheetsRow, Interval.AtLeast(least));

    /// <summary>
    /// What the duals would pay for each part, where the dearest sheet costs <see cref="OrderTuning.SheetWorth"/>.
    /// </summary>
    public long[] Prices() =>
        Array.ConvertAll(partRows, row => row < 0 ? 0 : (long)Math.Max(0, -InPrices(Relaxation.Multiplier(row))));

    /// <summary>What a layout on the sheet must be worth, at those prices, to improve the program.</summary>
    public double Hurdle(int stock) => Hurdle(stock, Task.Costs[stock]);

    /// <summary>The same for a layout with a cost of its own, as a strip of a roll has.</summary>
    public double Hurdle(int stock, long cost) =>
        (cost * OrderTuning.SheetWorth / Dearest)
        + InPrices(Relaxation.Multiplier(stockRows[stock]) + Relaxation.Multiplier(SheetsRow))
        + 1;

    /// <summary>Goes on with less to cut, and less stock.</summary>
    protected void LimitTo(OrderTask rest)
    {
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
    }

    private double InPrices(long multiplier) =>
        (double)multiplier / Math.Max(1, Relaxation.Scale) * OrderTuning.SheetWorth / Dearest;

    private void Limit(int row, Interval limits)
    {
        if (row > SheetsRow)
        {
            Relaxation.LimitRow(row, limits);
        }
    }
}
