namespace BrokerCutting.Searches.Orders;

/// <summary>
/// One way to improve the plan on a <see cref="Workbench"/>. <see cref="MaterialSearch"/> lists them all.
/// </summary>
internal interface IImprovement
{
    /// <summary>
    /// Its share of the work, which is larger if it gains most on a plan like the current one. At 0 it waits.
    /// </summary>
    int Weight => 1;

    /// <summary>Works for some milliseconds. Returns a plan for the whole material, which need not be better.</summary>
    /// <param name="bound">No plan costs less.</param>
    /// <param name="random">The step's random numbers.</param>
    PlanDraft? Try(long bound, Random random);
}
