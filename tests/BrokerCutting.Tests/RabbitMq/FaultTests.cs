using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using RabbitMQ.Client;

namespace BrokerCutting.Tests.RabbitMq;

/// <summary>Tests that share one broker, and so run one at a time.</summary>
[CollectionDefinition(nameof(OnBroker), DisableParallelization = true)]
public sealed class OnBroker : ICollectionFixture<TestBroker>;

/// <summary>
/// A search of a few seconds on real peer processes must end with the undisturbed result, whatever happens to them.
/// </summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class FaultTests(TestBroker server) : IDisposable
{
    private static readonly Job Job = LongJob.Job;
    private static readonly SolveOptions Options = LongJob.Options;

    private readonly Fleet fleet = new(server);

    [Fact]
    public async Task Work_held_by_a_killed_peer_is_finished_by_another()
    {
        var victim = fleet.Peer();
        fleet.Peer();
        var job = fleet.Submit(Job, Options);
        var log = fleet.Record(job);
        AwaitWork(job, victim).Signal("KILL");

        AssertUndisturbed(job);
        Assert.Contains((await log).OfType<Claim>().GroupBy(claim => claim.Unit), claims => claims.Count() > 1);
    }

    [Fact]
    public void After_all_peers_die_a_newcomer_resumes_from_the_backups()
    {
        var victim = fleet.Peer();
        var job = fleet.Submit(Job, Options with { BackupPeriod = TimeSpan.FromSeconds(0.25) });
        Wait.Until(
            () => fleet.Stream<Backup>(Topology.Backups).Count(backup => backup.Sequence == 2) >= 2,
            () => "backups"
        );
        victim.Signal("KILL");
        var done = fleet.Read(job).Progress.Nodes;
        var newcomer = fleet.Peer();

        // Some five periods of work were done. The newcomer does the rest, and at most one period again.
        var byNewcomer = AssertUndisturbed(job).Progress.Nodes - done;
        Assert.InRange(byNewcomer, 1, LongJob.Undisturbed.Nodes - (0.7 * done));
        Assert.Contains("from a backup", newcomer.Errors);
    }

    [Fact]
    public async Task A_peer_that_joins_mid_run_is_sent_nodes_over_Q2()
    {
        var first = fleet.Peer();
        var job = fleet.Submit(Job, Options with { BackupPeriod = TimeSpan.FromSeconds(60) });
        var log = fleet.Record(job);
        AwaitWork(job, first);
        var newcomer = fleet.Peer();

        AssertUndisturbed(job);
        Assert.Contains($"sent nodes to {NameOf(newcomer)} over Q2", first.Errors);
        Assert.Contains((await log).OfType<Receipt>(), receipt =>
            receipt.Turn.StartsWith(NameOf(newcomer), StringComparison.Ordinal) && receipt.Nodes > 0
        );
    }

    [Theory]
    [InlineData("holding it")]
    [InlineData("before it is sent")]
    [InlineData("with its queue")]
    public void A_transfer_whose_receiver_dies_falls_back_into_Q3(string when)
    {
        var receiver = fleet.Peer();
        receiver.Signal(when == "holding it" ? "STOP" : "KILL");
        var donor = fleet.Peer();
        if (when == "with its queue")
        {
            fleet.OnChannel(channel => channel.QueueDeleteAsync(Topology.TransfersOf(NameOf(receiver))));
        }

        // The root goes to the donor directly, since the frozen receiver still has its place at Q3.
        var submission = Submission.Of(Job, Options);
        fleet.OnChannel(channel => Topology.DeclareLogAsync(channel, submission.Job, default));
        fleet.Publish(submission);
        fleet.Publish(submission.Root, new Route(Topology.Transfers, NameOf(donor)));
        AwaitWork(submission.Job, donor);
        fleet.Publish(new Ask(NameOf(receiver)));
        donor.Await($"sent nodes to {NameOf(receiver)}");
        receiver.Dispose();

        AssertUndisturbed(submission.Job);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_job_outlives_a_restart_of_the_broker(bool killed)
    {
        fleet.Peer();
        var second = fleet.Peer();
        var job = fleet.Submit(Job, Options);
        AwaitWork(job, second);
        server.Stop(killed);
        var early = fleet.Tool("peer", "--threads", "1").Await("Waiting for the broker");
        server.Start();

        AssertUndisturbed(job);
        early.Await("ready:");
    }

    [Fact]
    public void A_frozen_peer_loses_its_unit_and_works_again_once_resumed()
    {
        var frozen = fleet.Peer();
        var other = fleet.Peer();
        var job = fleet.Submit(Job, Options);
        AwaitWork(job, frozen).Signal("STOP");
        AssertUndisturbed(job);
        frozen.Signal("CONT");
        other.Dispose();

        AssertUndisturbed(fleet.Submit(Job, Options));
        AssertUndisturbed(job);
    }

    [Fact]
    public async Task A_terminated_peer_hands_its_work_back_with_nothing_to_redo()
    {
        var leaver = fleet.Peer();
        var job = fleet.Submit(Job, Options with { BackupPeriod = TimeSpan.FromSeconds(60) });
        var log = fleet.Record(job);
        AwaitWork(job, leaver).Signal("TERM");
        leaver.Succeed();
        fleet.Peer();

        AssertUndisturbed(job);
        Assert.All((await log).OfType<Claim>().GroupBy(claim => claim.Unit), claims => Assert.Single(claims));
    }

    [Fact]
    public void A_job_outlives_its_client()
    {
        using var scratch = new Scratch();
        var parts = scratch.Write("parts.csv", Jobs.ToCsv(Job));
        var client = fleet.Tool(
            "solve",
            parts,
            "--sheet",
            "1000x1500",
            "--first-cut",
            "horizontal",
            "--algorithm",
            "beam",
            "--beam-width",
            $"{Options.BeamWidth}",
            "--time-limit",
            "3600"
        );
        client.Await("waiting for a peer");
        fleet.Peer();
        client.Await("1 peer").Signal("KILL");

        var watch = fleet.Tool("jobs", "watch", client.Errors.Split(' ', '\n')[1], "--json").Succeed();
        Assert.Equal(LongJob.Undisturbed.Total, watch.Json.GetProperty("value").GetInt64());
    }

    [Theory]
    [InlineData(Goal.Value)]
    [InlineData(Goal.Order)]
    public void The_default_searches_prove_the_same_result_when_a_peer_is_killed(Goal goal)
    {
        var job = goal == Goal.Value ? Jobs.Weighted(4, 400, mostDemand: 2) : Jobs.Kitchen(3, 150);
        var options = Options with { Algorithm = Algorithm.Auto };
        var victim = fleet.Peer();
        var id = fleet.Submit(job, options);
        fleet.Await<Claim>(id, _ => true);
        victim.Signal("KILL");
        fleet.Peer();
        fleet.Peer();

        var plan = fleet.Result(id).ToPlan();
        var undisturbed = Optimiser.Solve(job, options);
        Assert.Equal((PlanStatus.Optimal, undisturbed.Total), (plan.Status, plan.Total));
    }

    [Fact]
    public void A_three_staged_order_outlives_a_killed_peer()
    {
        var job = Jobs.Kitchen(5, 400) with { Stages = 3 };
        var victim = fleet.Peer();
        var id = fleet.Submit(job, new SolveOptions { Prefer = Preference.Cuts, TimeLimit = TimeSpan.FromSeconds(4) });
        fleet.Await<Improvement>(id, _ => true);
        victim.Signal("KILL");
        Assert.Null(fleet.Read(id).End);
        fleet.Peer();

        var result = fleet.Result(id);
        Assert.NotEqual(PlanStatus.Incomplete, result.ToPlan().Status);
        Assert.Contains(result.Best.Layouts, layout => layout.Tree.Depth == 3);
    }

    [Fact]
    public void Ten_jobs_at_once_each_get_their_own_result()
    {
        fleet.Peer();
        fleet.Peer();
        var options = Options with { BeamWidth = 10, BackupPeriod = TimeSpan.FromSeconds(0.05) };
        var jobs = Enumerable.Range(0, 10).Select(seed => Jobs.Weighted(seed, 100, mostDemand: 2)).ToList();
        var ids = jobs.ConvertAll(job => fleet.Submit(job, options));

        Assert.Equal(
            jobs.Select(job => Optimiser.Solve(job, options).Total),
            ids.Select(id => fleet.Result(id).ToPlan().Total)
        );
    }

    public void Dispose() => fleet.Dispose();

    private static string NameOf(Child peer) => $"{peer.Output.Split(' ')[1]}-1";

    /// <summary>Waits until the peer reports on a unit that it has not finished.</summary>
    private Child AwaitWork(string job, Child peer)
    {
        fleet.Await<Receipt>(job, receipt =>
            !receipt.Final && receipt.Turn.StartsWith(NameOf(peer), StringComparison.Ordinal)
        );
        return peer;
    }

    private JobState AssertUndisturbed(string job) => LongJob.AssertUndisturbed(fleet.Result(job));
}
