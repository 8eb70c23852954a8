using BrokerCutting.Scaling;
using BrokerCutting.Searches.Beam;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Orders;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Stages;

namespace BrokerCutting.Searches;

/// <summary>Makes the search for a job.</summary>
internal delegate ISearch SearchFactory(Problem problem, SolveOptions options, ISearchHost host);

internal static class Search
{
    public static ISearch Create(Problem problem, SolveOptions options, ISearchHost host) =>
        problem is OrderProblem order ? new OrderSearch(order, host)
        : options.Algorithm == Algorithm.Beam ? new BeamSearch(problem, options.BeamWidth, host)
        : problem.Job.Stages > 2 ? new StagedSearch(problem, host)
        : new ExactSearch(problem, host);
}
