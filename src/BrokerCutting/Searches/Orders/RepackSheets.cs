using BrokerCutting.Searches.Hosting;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>Sequential value correction: mostly on a few sheets, and now and then on the whole material.</summary>
internal sealed class RepackSheets(Workbench bench) : IImprovement
{
    private bool SuitsAll => bench.Task.Types <= Values.MostTypes;

    public PlanDraft? Try(long bound, Random random) =>
        SuitsAll && random.Happens(Values.ShareOnAll) ? OnAll(bound, random) : OnSome(random);

    /// <summary>A first plan has little worth keeping.</summary>
    public PlanDraft? Warm(long bound, Random random) => SuitsAll ? OnAll(bound, random) : OnSome(random);

    private PlanDraft OnAll(long bound, Random random) =>
        ValueCorrection.Run(bench.Task, enough: bound, Values.WorkOnAll, bench.Workspace, random);

    private PlanDraft? OnSome(Random random) =>
        bench.Rework(random.Next(Values.SheetsFreed), random, (freed, cost) =>
            ValueCorrection.Run(freed, enough: cost - 1, Values.WorkOnSome, bench.Workspace, random)
        );
}
