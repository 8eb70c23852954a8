using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Sequential value correction with three-staged layouts: on a few sheets, or on all if the plan has few layouts.
/// </summary>
internal sealed class RestackSheets(Workbench bench) : IImprovement
{
    public int Weight =>
        bench.Task.HasRolls
            ? Rolls.WeightStacked
            : Math.Clamp(PartsOnSheet - Stacking.FewParts, 0, Stacking.MostWeight);

    private int PartsOnSheet => bench.Task.Demand.Sum() / Math.Max(1, bench.Current.Sheets);

    private bool SuitsAll =>
        bench.Task.Types <= Values.MostTypes
        && bench.Current.Layouts.Count * bench.Task.Frames.Length <= Stacking.MostPacksOnAll;

    public PlanDraft? Try(long bound, Random random) =>
        SuitsAll && random.Happens(Stacking.ShareOnAll)
            ? Correct(bench.Task, enough: bound, Stacking.WorkOnAll, random)
            : bench.Rework(random.Next(Values.SheetsFreed), random, (freed, cost) =>
                Correct(freed, enough: cost - 1, Stacking.WorkOnSome, random)
            );

    private PlanDraft Correct(OrderTask task, long enough, long work, Random random) =>
        ValueCorrection.Run(task, enough, work, bench.Workspace, random, StackedLayouts.Best);
}
