using BrokerCutting.Peers;

namespace BrokerCutting.Benchmarks;

/// <summary>
/// When the searches that end without a proof find their better plans, and what it would save and lose to end them
/// after a lull, which is a time without a better plan. The searches run in this process.
/// </summary>
internal static class LullBenchmark
{
    private static readonly double[] Lulls = [1, 2, 3, 4, 6];

    public static bool Run(Arguments arguments)
    {
        var every = (int)arguments.Number("every", 1);
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(arguments.Number("seconds", 10)) };
        var searches = Instance
            .List(arguments)
            .Where((_, row) => row % every == 0)
            .Select(instance => Trace(instance, options))
            .ToList();
        var unproved = searches.FindAll(search => !search.IsProved);
        Markdown.Header("Unproved", "Last better plan (s)", "Longest lull before one (s)", "End (s)");
        foreach (var search in unproved)
        {
            Markdown.Row(search.Title, $"{search.Gains[^1]:0.0}", $"{search.LongestLull:0.0}", $"{search.End:0.0}");
        }

        Markdown.Header("Ending after a lull of (s)", $"Worse plans, of {searches.Count}", "Seconds saved");
        foreach (var lull in Lulls)
        {
            var saved = searches.Sum(search => search.End - search.EndAfter(lull));
            var spent = searches.Sum(search => search.End);
            Markdown.Row(lull, searches.Count(search => search.LongestLull > lull), $"{saved:0} of {spent:0}");
        }

        return searches.Count > 0;
    }

    private static Search Trace(Instance instance, SolveOptions options)
    {
        List<double> gains = [0];
        var score = long.MinValue;
        var ledger = LocalFleet.Run(Submission.Of(instance.Read(), options), Note, CancellationToken.None);
        return new Search(instance.Title, gains, ledger.Elapsed.TotalSeconds, ledger.Bound == ledger.Best.Score);

        void Note(Ledger now)
        {
            if (now.Best.Score > score)
            {
                score = now.Best.Score;
                gains.Add(now.Elapsed.TotalSeconds);
            }
        }
    }

    private sealed record Search(string Title, List<double> Gains, double End, bool IsProved)
    {
        public double LongestLull => Gains.Zip(Gains.Skip(1), (earlier, later) => later - earlier).Max();

        public double EndAfter(double lull) =>
            Math.Min(End, lull + Gains.Aggregate((last, gain) => gain - last > lull ? last : gain));
    }
}
