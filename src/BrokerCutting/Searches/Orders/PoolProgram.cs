using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// The best plan from a pool of layouts, as an integer program. It branches on the numbers of sheets first, since they
/// alone make the cost.
/// </summary>
internal sealed class PoolProgram(LayoutProgram program, long cutoff, Random random) : IIntegerProblem
{
    private readonly int salt = random.Next();
    private PlanDraft? best;

    private readonly long leastSetup = program.Task.HasRolls ? program.Task.LeastSetup : 0;

    public long Cutoff => leastSetup - (best?.Cost ?? cutoff);

    /// <summary>A complete plan that costs less than the cutoff, if one is found within so many nodes.</summary>
    public static PlanDraft? Search(
        OrderTask task,
        IEnumerable<CostedLayout> pool,
        long cutoff,
        long nodes,
        Workspace workspace,
        Random random
    )
    {
        var program = new LayoutGeneration(task, pool, workspace).Program;
        for (var column = 0; column < program.Relaxation.Columns; column++)
        {
            // The columns before the layouts' leave parts uncut.
            var index = program.SheetOf(column);
            var most = index < 0 ? 0 : program.Layouts[index].Counts.Max(TimesToCover);
            program.Relaxation.LimitColumn(column, new Interval(0, most));
        }

        var search = new PoolProgram(program, cutoff, random);
        new IntegerSearch(program.Relaxation, search, nodes).Run();
        return search.best;

        int TimesToCover(Term count) => (task.Demand[count.Index] + count.Value - 1) / count.Value;
    }

    public bool Separate() => false;

    public (int Row, double Activity)? FindFractionalRow()
    {
        var support = program.Support;
        var counts = support
            .GroupBy(use => program.RowOf(use.Layout.Stock))
            .Select(uses => (Row: uses.Key, Activity: uses.Sum(use => use.Times)))
            .Prepend((Row: program.SheetsRow, Activity: support.Sum(use => use.Times)));
        return counts
            .Where(count => IntegerSearch.IsFractional(count.Activity))
            .Cast<(int, double)?>()
            .FirstOrDefault();
    }

    public double Weight(int column) => 1 + ((((uint)(column ^ salt) * 2654435761u) >> 16) / 65536.0);

    public void Accept(List<Term> counts)
    {
        var plan = new PlanDraft(program.Task);
        counts.ForEach(count => plan.Cut(program.Layouts[program.SheetOf(count.Index)], count.Value));
        best = plan.Rest.IsDone && plan.Cost < (best?.Cost ?? cutoff) ? plan : best;
    }
}
