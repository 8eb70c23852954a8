using BrokerCutting.Peers;
using BrokerCutting.Searches;

namespace BrokerCutting.Tests.Peers;

public class LullTests
{
    [Theory]
    [InlineData(2, 1, 5)]
    [InlineData(10, 1, 5)]
    [InlineData(10, 2, 8)]
    [InlineData(60, 2, 30)]
    public void A_lull_is_long_after_five_seconds_half_the_limit_and_four_times_the_last_gain(
        int limit,
        int lastGain,
        int end
    )
    {
        foreach (var (planGain, boundGain) in new[] { (1, 0), (0, 1) })
        {
            var lull = new Lull(TimeSpan.FromSeconds(limit));
            var second = 0;
            while (!lull.IsLong)
            {
                var gains = Math.Min(++second, lastGain);
                lull.Count(
                    TimeSpan.FromSeconds(1),
                    bestScore: gains * planGain,
                    leastCeiling: 100 - (gains * boundGain)
                );
            }

            Assert.Equal(end, second);
        }
    }

    /// <summary>A chain that has not stalled takes over a hundred nodes, and an order has eight of them.</summary>
    [Theory]
    [InlineData(Goal.Order)]
    [InlineData(Goal.Value)]
    public void A_search_that_has_stalled_ends_each_chain_after_a_few_failures(Goal goal)
    {
        var job = goal == Goal.Order ? Jobs.Tight(seed: 1, pieces: 40) : Jobs.Weighted(seed: 1, types: 14, side: 200);
        var submission = Submission.Of(job with { Stages = 4 }, new());
        var host = new RecordingHost { HasStalled = true, Best = submission.Problem.Empty };
        var search = Search.Create(submission.Problem, submission.Options, host);
        host.Branch(submission.Root.Nodes[0]);

        for (var next = 0; next < host.Children.Count; next++)
        {
            Assert.InRange(next, 0, goal == Goal.Order ? 400 : 80);
            search.Expand(host.Children[next]);
        }

        Assert.NotEmpty(host.Best.Layouts);
    }
}
