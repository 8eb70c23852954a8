using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Goes on with the <see cref="Absorption"/> of a sheet. What stays loose may still fit a cheaper one.
/// </summary>
internal sealed class DropOneSheet(Workbench bench) : IImprovement
{
    private Absorption? absorption;

    public int Weight => bench.Current.Sheets <= Absorbing.MostSheets ? Chains.Favour : 1;

    public PlanDraft? Try(long bound, Random random)
    {
        if (
            absorption is null
            || absorption.Cost != bench.Current.Cost
            || absorption.Steps > Absorbing.StepsBeforeRestart
        )
        {
            absorption = new Absorption(bench.Task, bench.Current, random);
        }

        var plan = absorption.Run(Absorbing.Work, bench.Workspace, random);
        if (plan.Rest.IsDone)
        {
            absorption = null;
            return plan;
        }

        return plan.Rest.Types > Values.MostTypes
            ? null
            : plan.Then(ValueCorrection.Run(plan.Rest, enough: 0, Values.WorkOnFew, bench.Workspace, random));
    }
}
