using BrokerCutting.Peers;
using BrokerCutting.Searches.Beam;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Benchmarks;

/// <summary>The beam with each of BFP's two ratios.</summary>
internal static class RankingBenchmark
{
    public static bool Run(Arguments arguments)
    {
        var options = new SolveOptions { Threads = 1, BeamWidth = (int)arguments.Number("beam-width", 2) };
        var instances = Instance.List(arguments);
        Markdown.Header("BFP's ratio", "Mean shortfall from the target", "Targets reached", "Nodes");
        foreach (var ranking in Enum.GetValues<StripRanking>())
        {
            var settings = new PeerSettings
            {
                Searches = (problem, _, host) => new BeamSearch(problem, options.BeamWidth, host, ranking),
            };
            var ledgers = instances.ConvertAll(instance =>
                LocalFleet.Run(Submission.Of(instance.Read(), options), settings, _ => { }, default)
            );
            var shortfalls = instances
                .Zip(ledgers, (instance, ledger) => 1 - (ledger.Progress.Total / decimal.Parse(instance["target"])))
                .ToList();
            Markdown.Row(
                ranking,
                $"{100 * shortfalls.Average():0.000}%",
                $"{shortfalls.Count(shortfall => shortfall <= 0)}/{instances.Count}",
                ledgers.Sum(ledger => ledger.Units.Nodes)
            );
        }

        return true;
    }
}
