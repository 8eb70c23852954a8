using BrokerCutting.Scaling;
using BrokerCutting.Searches.Beam;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Orders;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Stages;

namespace BrokerCutting.Searches;

/// <summary>Makes the search for a job.</summary>
internal delegate ISearch SearchFactory(Problem problem, SolveOptions options, ISearchHost host);

internal static class Search
{
    public static ISearch Create(Problem problem, SolveOptions options, ISearchHost host) =>
        problem is OrderProblem order
            ? new OrderSearch(order, host)
            : ForOneSheet(problem, options, SettlingHost.Around(host, problem));

    /// <summary>
    /// Whether a plan falls short of the bound that holds for any stages, as far as that is quick to find.
    /// </summary>
    public static bool LeavesRoomForStages(Problem problem, Plan plan)
    {
        if (problem is not OrderProblem order)
        {
            return plan.Total < problem.Assess(problem.Empty, problem.Ceiling).Bound;
        }

        return order.InJobTerms(order.AreaBounds.Sum()) < plan.Total
            && order.InJobTerms(
                order.AreaBounds.Select((known, material) => ScaleBound.Of(OrderTask.Of(order, material), known)).Sum()
            ) < plan.Total;
    }

    private static ISearch ForOneSheet(Problem problem, SolveOptions options, ISearchHost host) =>
        options.Algorithm == Algorithm.Beam ? new BeamSearch(problem, options.BeamWidth, host)
        : problem.Job.Stages > 2 || problem.HasObstacles ? new StagedSearch(problem, host)
        : new ExactSearch(problem, host);
}
