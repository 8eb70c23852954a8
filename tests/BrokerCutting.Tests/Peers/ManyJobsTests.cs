using BrokerCutting.Peers;

namespace BrokerCutting.Tests.Peers;

/// <summary>Many jobs at once in the simulator, where a node takes a fixed time.</summary>
public class ManyJobsTests
{
    private const double NodeCost = 0.05;
    private const int Endless = 1_000_000;

    [Theory]
    [InlineData(10, true)]
    [InlineData(15, false)]
    public void Each_job_of_a_burst_gets_its_whole_limit_and_they_start_in_the_order_of_their_arrival(
        int limit,
        bool takesOneTurn
    )
    {
        var world = Start(peers: 2, Endless, limit);
        for (var job = 1; job < 200; job++)
        {
            Submit(world, Endless, limit);
        }

        world.Run(86_400);

        var jobs = world.Jobs.Values.ToList();
        var byStart = jobs.OrderBy(job => job.StartedAt).ToList();
        Assert.All(jobs, job => Assert.InRange(job.Expansions * NodeCost, limit - 0.1, 2 * limit));
        Assert.All(jobs[2..^4], job => Assert.Equal(takesOneTurn, job.Log.OfType<Claim>().Count() == 1));
        Assert.All(jobs.Index(), job => Assert.InRange(byStart.IndexOf(job.Item) - job.Index, -4, 4));
        // A unit is taken for lost after minutes in any case, and that must not add to the load.
        Assert.InRange(jobs.Sum(job => job.Resends), 0, jobs.Count);
        Assert.InRange(world.Now, 0, 1.05 * 200 * limit / 2);
    }

    [Fact]
    public void A_running_job_has_half_of_a_peer_that_new_jobs_keep_flooding()
    {
        var world = Start(peers: 1, Endless, limit: 100);
        for (var job = 0; job < 2000; job++)
        {
            world.At(job * 0.2, () => Submit(world, nodes: 10, limit: 10));
        }

        world.Run(300);

        Assert.InRange(world.Jobs.GetAt(0).Value.EndedAt ?? 0, 180, 220);
    }

    [Fact]
    public void A_new_job_soon_gets_a_peer_that_long_jobs_keep_busy()
    {
        var world = Start(peers: 1, Endless, limit: 1000);
        var late = new List<SimulatedJob>();
        for (var job = 1; job < 10; job++)
        {
            Submit(world, Endless, limit: 1000);
            world.At(60 + (7 * job), () => late.Add(Submit(world, nodes: 2, limit: 10)));
        }

        world.Run(200);

        Assert.Equal(9, late.Count(job => job.EndedAt - job.SubmittedAt < 1));
    }

    [Fact]
    public void Ten_thousand_jobs_on_256_peers_that_come_and_go_all_end_and_none_starves()
    {
        const int Peers = 256;
        var world = Start(
            Peers,
            Endless,
            limit: 20,
            new()
            {
                Jitter = 0.02,
                Duplication = 0.001,
                Capacity = 30_000,
            }
        );
        var trees = new Dictionary<SimulatedJob, SyntheticTree>();
        for (var job = 1; job < 10_000; job++)
        {
            // Half come at once, and the rest as fast as the fleet can work. One in twenty uses its whole limit.
            var tree = new SyntheticTree(job % 20 == 0 ? Endless : world.Random.Next(2, 60));
            var submission = SubmissionOf(limit: 20);
            world.At(Math.Max(0, job - 5000) * 0.01, () => trees.Add(world.Submit(submission, tree.Search), tree));
        }

        world.At(1, Churn);
        world.Run(3600);

        // No order of jobs could end before this, so none waits for long beyond what the others' work takes.
        var allWork = world.Expansions * NodeCost / Peers;
        Assert.Equal(10_000, world.Jobs.Count);
        Assert.All(trees, pair =>
        {
            var (job, tree) = pair;
            var isEndless = tree.Visited.Length == Endless;
            Assert.Equal(isEndless ? EndReason.TimeLimit : EndReason.Finished, job.Ledger.End?.Reason);
            Assert.True(isEndless ? job.Expansions * NodeCost >= 19.5 : tree.Visited.HasAllSet());
            Assert.InRange(job.EndedAt.Value - job.SubmittedAt, 0, 1.25 * allWork);
        });

        // Nor does a job start much later than one that came after it.
        var latestStart = 0.0;
        foreach (var job in world.Jobs.Values)
        {
            Assert.InRange(latestStart - job.StartedAt.Value, double.MinValue, 20);
            latestStart = Math.Max(latestStart, job.StartedAt.Value);
        }

        void Churn()
        {
            var victim = world.Peers[world.Random.Next(world.Peers.Count)];
            (world.Random.Next(2) == 0 ? (Action)victim.Crash : victim.Dismiss)();
            world.Join();
            world.At(world.Now + 0.5, Churn);
        }
    }

    private static Simulation Start(int peers, int nodes, double limit, Conditions conditions = null)
    {
        conditions = (conditions ?? new()) with { NodeCost = NodeCost };
        var world = new Simulation(1, conditions, SubmissionOf(limit), new SyntheticTree(nodes).Search);
        Enumerable.Range(0, peers).ToList().ForEach(_ => world.Join());
        return world;
    }

    private static SimulatedJob Submit(Simulation world, int nodes, double limit) =>
        world.Submit(SubmissionOf(limit), new SyntheticTree(nodes).Search);

    private static Submission SubmissionOf(double limit) =>
        Submission.Of(SyntheticTree.Job, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(limit) });
}
