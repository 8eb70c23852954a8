using System.Text;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Tests.RabbitMq;

[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class FleetTests(TestBroker server) : IDisposable
{
    private static readonly string[] Shelves =
    [
        "solve",
        Repository.File("examples/shelves.csv"),
        "--sheet",
        "2440x1220",
    ];
    private static readonly Job Endless = Jobs.Weighted(1, 300, mostDemand: 2);
    private static readonly SolveOptions Wide = new()
    {
        Algorithm = Algorithm.Beam,
        BeamWidth = 999,
        TimeLimit = TimeSpan.FromHours(1),
    };

    private readonly Fleet fleet = new(server);

    [Fact]
    public void A_detached_job_can_be_listed_watched_and_fetched_by_others()
    {
        using var scratch = new Scratch();
        var id = fleet.Tool([.. Shelves, "--detach"]).Succeed().Output.TrimEnd();
        Assert.Matches($"{id} +waiting .* shelves.csv", fleet.Tool("jobs", "list").Succeed().Output);

        fleet.Peer();
        fleet.Tool("jobs", "watch", id).Succeed();
        var result = fleet.Tool("jobs", "result", id, "--json", "--out", scratch["plan.json"]).Succeed();

        Assert.Equal(
            Child.Run([.. Shelves, "--json"]).Json.GetProperty("value").GetDecimal(),
            result.Json.GetProperty("value").GetDecimal()
        );
        Assert.Equal(result.Output, File.ReadAllText(scratch["plan.json"]));
        Assert.Matches($"{id} +finished", fleet.Tool("jobs", "list").Succeed().Output);
        Assert.Equal(2, fleet.Tool("jobs", "result", "0123456789ab").Finish().ExitCode);
    }

    [Fact]
    public void A_job_that_is_cancelled_or_out_of_time_keeps_its_best_plan_and_frees_the_peer()
    {
        fleet.Peer();
        var cancelled = fleet.Submit(Endless, Wide);
        fleet.Await<Improvement>(cancelled, _ => true);
        Assert.Contains("is cancelled", fleet.Tool("jobs", "cancel", cancelled).Succeed().Output);
        var late = fleet.Result(fleet.Submit(Endless, Wide with { TimeLimit = TimeSpan.FromSeconds(1) }));

        Assert.Equal(EndReason.TimeLimit, late.End.Reason);
        Assert.All([fleet.Result(cancelled).ToPlan(), late.ToPlan()], plan =>
            Assert.InRange(plan.Total, 0.8m * plan.Bound, plan.Bound - 1)
        );
    }

    [Fact]
    public async Task Bad_messages_are_set_aside_and_the_peer_works_on()
    {
        var peer = fleet.Peer();
        string[] bodies =
        [
            "not json",
            "",
            "[]",
            """{"version":0,"kind":"unit","body":{}}""",
            """{"version":1,"kind":"unit","body":{"job":"0123456789ab","id":"a","nodes":[null]}}""",
        ];
        Array.ForEach(bodies, body => fleet.Publish(Encoding.UTF8.GetBytes(body), new Route(Topology.Work)));
        fleet.Publish([0xFF, 0], new Route(Topology.Incumbents), "application/x-other");
        fleet.Publish(new Marker("out of place"), new Route(Topology.Work));
        fleet.Publish(new Unit("0123456789ab", "of a job that is gone", []));

        var job = fleet.Submit(Endless, Wide with { TimeLimit = TimeSpan.FromSeconds(2) });
        fleet.Await<Improvement>(job, _ => true);
        var forged = Jobs.OneStrip("1", "1", 999);
        fleet.Publish(new Incumbent(job, forged));
        fleet.Publish(new Improvement(job, forged));
        fleet.Publish("{"u8.ToArray(), new Route("", Topology.LogOf(job)));

        Assert.Equal(PlanStatus.Feasible, fleet.Result(job).ToPlan().Status);
        Wait.Until(
            () => peer.Errors.Split('\n').Count(line => line.Contains("set aside a message")) == 10,
            () => $"ten rejections in:\n{peer.Errors}"
        );
        await using var channel = await fleet.Broker.OpenChannelAsync(default);
        Assert.Equal(7u, await channel.MessageCountAsync(Topology.Rejected));
    }

    [Fact]
    public void A_unit_that_keeps_failing_ends_its_job_with_an_error()
    {
        var job = fleet.Submit(Endless, Wide with { BackupPeriod = TimeSpan.FromSeconds(0.05) });
        fleet.Peer();
        fleet.Await<Improvement>(job, _ => true);
        fleet.Publish(new Unit(job, "broken", [new Node(long.MaxValue, 0, [7, 7, 7])]));
        var watch = fleet.Tool("jobs", "watch", job, "--json").Finish();

        Assert.Equal((1, "feasible"), (watch.ExitCode, watch.Json.GetProperty("status").GetString()));
        Assert.Contains("failed 3 times", watch.Errors);
    }

    [Fact]
    public async Task An_ended_job_leaves_no_log_and_its_result_expires()
    {
        fleet.Peer();
        var job = fleet.Submit(Jobs.Tiny(1), new(), keep: TimeSpan.FromSeconds(3));
        var watched = fleet.Result(job).ToPlan();
        Wait.Until(() => !server.Queues(fleet.Url).Contains(Topology.LogOf(job)), () => "the log to go");
        var filed = fleet.Stream<JobState>("brokercut.results.2h");
        Wait.Until(() => fleet.Read(job) is null, () => "the result to expire");

        Assert.Equivalent(watched, Assert.Single(filed).ToPlan(), strict: true);
        Assert.Empty(await fleet.Store.ListAsync(default));
    }

    [Fact]
    public void A_result_is_kept_after_the_index_has_overflowed()
    {
        fleet.Peer();
        var early = fleet.Result(fleet.Submit(Jobs.Tiny(1), new()));
        fleet.AwaitFiling(server);

        // Large entries stand for some 100,000 jobs.
        var filler = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(Wire.Encode(new Marker("x"))).PadRight(1 << 20));
        Enumerable.Range(0, 80).ToList().ForEach(_ => fleet.Publish(filler, new Route("", Topology.Index)));
        Wait.Until(() => fleet.Stream<Filed>(Topology.Index).Count == 0, () => "the index to drop the entry");
        var late = fleet.Result(fleet.Submit(Jobs.Tiny(2), new())).Submission.Job;

        var job = early.Submission.Job;
        Assert.Equivalent(early.ToPlan(), fleet.Read(job).ToPlan(), strict: true);
        Assert.Matches($"NAME\n{job} +finished.*\n{late} +finished.*\n$", fleet.Tool("jobs", "list").Succeed().Output);
    }

    [Fact]
    public void A_peer_declares_the_topology_again_when_the_broker_has_lost_it()
    {
        fleet.Peer();
        server.Wipe(fleet.Url);

        Wait.Until(() => server.Queues(fleet.Url).Contains(Topology.Backups), () => "the backups");
        Assert.Equal(
            EndReason.TimeLimit,
            fleet
                .Result(
                    fleet.Submit(
                        Endless,
                        Wide with
                        {
                            TimeLimit = TimeSpan.FromSeconds(1),
                            BackupPeriod = TimeSpan.FromSeconds(0.1),
                        }
                    )
                )
                .End.Reason
        );
    }

    [Theory]
    [InlineData("guest:guest@", "guest:s3cret@", 1, "refused the user name or password")]
    [InlineData("guest:guest@", "guest:s3cret/@", 2, "percent-encoded")]
    [InlineData("amqp://guest:guest", "http://guest:s3cret", 2, "must be amqp")]
    public void Wrong_credentials_fail_at_once_and_are_never_printed(
        string right,
        string wrong,
        int exitCode,
        string cause
    )
    {
        using var peer = Child.Run("peer", "--broker", fleet.Url.Replace(right, wrong));

        Assert.Equal(exitCode, peer.ExitCode);
        Assert.Contains(cause, peer.Errors);
        Assert.DoesNotContain("s3cret", peer.Printed);
    }

    [Fact]
    public void An_unknown_virtual_host_is_named() =>
        Assert.Contains("not found", Child.Run("peer", "--broker", fleet.Url + "x").Errors);

    [Fact]
    public void Amqps_works_with_a_trusted_certificate_for_the_right_name_and_no_other()
    {
        var url = $"amqps://guest:guest@localhost:{server.TlsPort}{new Uri(fleet.Url).AbsolutePath}";
        var trusting = new Dictionary<string, string>
        {
            ["SSL_CERT_FILE"] = server.Certificate,
            ["BROKERCUT_BROKER"] = url,
        };
        using var peer = Child.Tool(trusting, "peer", "--threads", "2").Await("ready:");

        Assert.Contains("finished", Child.Tool(trusting, Shelves).Succeed().Output);
        Assert.Contains("not trusted", Child.Run("peer", "--broker", url).Errors);
        Assert.Contains(
            "not trusted",
            Child.Tool(trusting, "peer", "--broker", url.Replace("localhost", "127.0.0.1")).Finish().Errors
        );
    }

    [Fact]
    public void A_new_job_does_not_wait_for_the_turn_of_one_with_a_long_backup_period()
    {
        fleet.Peer();
        var hog = fleet.Submit(Endless, Wide with { BackupPeriod = TimeSpan.FromSeconds(300) });
        fleet.Await<Improvement>(hog, _ => true);

        Assert.Equal(EndReason.Finished, fleet.Result(fleet.Submit(Jobs.Tiny(1), new())).End.Reason);
        Assert.Null(fleet.Read(hog).End);
    }

    [Fact]
    public void Jobs_that_arrive_together_each_get_their_whole_limit_of_a_peers_time()
    {
        const int Limit = 5;
        var url = $"http://127.0.0.1:{Ports.Free()}";
        var options = Wide with { TimeLimit = TimeSpan.FromSeconds(Limit), BackupPeriod = TimeSpan.FromSeconds(0.25) };
        var jobs = Enumerable.Range(0, 3).Select(_ => fleet.Submit(Endless, options)).ToList();
        fleet.Peer(null, "--urls", url);

        Assert.All(jobs, job => Assert.Equal(EndReason.TimeLimit, fleet.Result(job).End.Reason));
        var busy = Http.Get($"{url}/metrics")
            .Split('\n')
            .Single(line => line.StartsWith("brokercut_busy_seconds_total", StringComparison.Ordinal));
        Assert.InRange(double.Parse(busy.Split(' ')[1]), (jobs.Count * Limit) - 0.1, double.MaxValue);
    }

    public void Dispose() => fleet.Dispose();
}
