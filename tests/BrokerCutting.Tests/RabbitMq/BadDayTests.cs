using System.Net;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Tests.RabbitMq;

/// <summary>What happens to brokers in production, on real nodes.</summary>
[Trait("Needs", "servers")]
public sealed class BadDayTests(TestBroker server) : IClassFixture<TestBroker>
{
    [Fact]
    public void Jobs_run_on_when_a_node_of_a_cluster_dies()
    {
        SkipWithoutServer();
        int[] ports = [.. Enumerable.Range(0, 3).Select(_ => Ports.Free(TestBroker.Span))];
        var cluster = new Dictionary<string, string>
        {
            ["BROKER_CLUSTER"] = string.Join(' ', ports),
            ["BROKER_COOKIE"] = Ids.New(32),
        };
        using var first = new TestBroker(ports[0], cluster);
        using var second = new TestBroker(ports[1], cluster);
        using var doomed = new TestBroker(ports[2], cluster);

        // All that is declared is led by the doomed node, and the only peer is connected to it.
        var url = doomed.NewHost();
        using var before = new Fleet(url);
        using var fleet = new Fleet(
            string.Join(',', ports.Select(port => url.Replace($":{doomed.Port}/", $":{port}/")))
        );
        var peer = PeerOn(doomed, fleet);
        var earlier = before.Result(before.Submit(Jobs.Tiny(1), new())).Submission.Job;
        var job = before.Submit(LongJob.Job, LongJob.Options);
        fleet.Await<Receipt>(job, receipt => !receipt.Final);
        doomed.Stop(kill: true);

        LongJob.AssertUndisturbed(fleet.Result(job));
        Assert.Contains("starts its consumers anew", peer.Errors);
        Assert.Contains("finished", fleet.Tool("jobs", "result", earlier).Succeed().Output);
        Assert.Equal(EndReason.Finished, fleet.Result(fleet.Submit(Jobs.Tiny(2), new())).End.Reason);
    }

    [Fact]
    public async Task Results_that_are_kept_hold_no_files_open()
    {
        SkipWithoutServer();
        using var limited = new TestBroker(Ports.Free(TestBroker.Span), new() { ["BROKER_OPEN_FILES"] = "256" });
        using var fleet = new Fleet(limited);
        fleet.Peer();

        // With a stream for each result, that would be over 256 files.
        var jobs = Enumerable.Range(0, 130).Select(seed => fleet.Result(fleet.Submit(Jobs.Tiny(seed), new()))).ToList();
        fleet.AwaitFiling(limited);
        limited.Stop(kill: false);
        limited.Start();

        Assert.Equal(
            jobs.Select(job => job.Submission.Job),
            (await fleet.Store.ListAsync(default)).Select(job => job.Job)
        );
        Assert.Equivalent(jobs[77].ToPlan(), fleet.Read(jobs[77].Submission.Job).ToPlan(), strict: true);
    }

    [Fact]
    public void A_peer_whose_login_is_refused_for_a_while_works_again_and_one_that_is_refused_for_good_exits_1()
    {
        SkipWithoutServer();
        using var fleet = new Fleet(server);
        using var patient = Child
            .Tool("peer", "--threads", "1", "--broker", server.SetUser(fleet.Url, "patient", "a"))
            .Await("ready:");
        using var barred = Child
            .Tool("peer", "--threads", "1", "--broker", server.SetUser(fleet.Url, "barred", "a"))
            .Await("ready:");
        server.SetUser(fleet.Url, "patient", "b");
        server.SetUser(fleet.Url, "barred", "b");
        server.Control("close_all_connections", "--vhost", new Uri(fleet.Url).Segments[1], "a test");
        patient.Await("ACCESS_REFUSED");
        Thread.Sleep(TimeSpan.FromSeconds(4));
        server.SetUser(fleet.Url, "patient", "a");

        LongJob.AssertUndisturbed(fleet.Result(fleet.Submit(LongJob.Job, LongJob.Options)));
        Assert.Equal(1, barred.Finish().ExitCode);
        Assert.Contains("error: The broker at", barred.Errors);
        Assert.False(patient.HasExited);
    }

    [Fact]
    public async Task Under_an_alarm_all_say_that_the_broker_is_blocked_and_why_and_go_on_afterwards()
    {
        SkipWithoutServer();
        const string Said = "The broker is blocked: it is low on memory";
        using var fleet = new Fleet(server);
        var port = $"http://127.0.0.1:{Ports.Free()}";
        var peer = fleet.Peer(null, "--urls", port);
        using var site = new Site("--broker", fleet.Url);
        Child client;
        server.Control("set_vm_memory_high_watermark", "0");
        try
        {
            client = fleet.Tool("solve", Repository.File("examples/shelves.csv"), "--sheet", "2440x1220").Await(Said);
            peer.Await(Said);
            Wait.Until(
                () => site.Get("/api/fleet").Text("blocked")?.StartsWith(Said, StringComparison.Ordinal) == true,
                () => "the page"
            );
            var ready = await Http.Client.GetAsync($"{port}/health/ready");

            Assert.Equal(
                (HttpStatusCode.ServiceUnavailable, $"{Said}.\n"),
                (ready.StatusCode, await ready.Content.ReadAsStringAsync())
            );
            Assert.Equal("live\n", Http.Get($"{port}/health/live"));
            Assert.Contains("brokercut_broker_blocked 1", Http.Get($"{port}/metrics"));
            Assert.Equal(1, server.Metric("rabbitmq_alarms_memory_used_watermark"));
            Assert.StartsWith(Said, Site.Body(await site.PostAsync(Site.Endless)).Text("detail"));
        }
        finally
        {
            server.Control("set_vm_memory_high_watermark", "0.4");
        }

        Assert.Contains("optimal", client.Succeed().Output);
        Assert.DoesNotContain("waiting for a peer", client.Errors);
    }

    [Fact]
    public async Task When_all_is_well_neither_the_broker_nor_a_peer_that_is_stopped_at_work_complains()
    {
        SkipWithoutServer();
        using var quiet = new TestBroker();
        using var fleet = new Fleet(quiet);
        var before = (await ComplaintsAsync("brokercut.first")).Count;
        var peer = fleet.Peer();
        var small = fleet.Tool("solve", Repository.File("examples/shelves.csv"), "--sheet", "2440x1220").Succeed();
        Wait.Until(() => !quiet.HasQueue(Topology.LogOf("")), () => "the job's log to go");
        fleet.Tool("jobs", "result", small.Errors.Split(' ', '\n')[1]).Succeed();
        string[] jobs = [.. Enumerable.Range(0, 3).Select(_ => fleet.Submit(LongJob.Job, LongJob.Options))];
        fleet.Await<Receipt>(jobs[0], receipt => !receipt.Final);
        Assert.True(quiet.HasQueue(Topology.LogOf("")));
        peer.Signal("TERM");

        Assert.All(peer.Succeed().Errors.Trim().Split('\n'), line => Assert.Contains("\"Information\"", line));
        var complaints = (await ComplaintsAsync("brokercut.last"))[before..^2];
        Assert.True(complaints is [], string.Join('\n', complaints));

        // The broker writes its log lazily, so a complaint of two lines is provoked and awaited.
        async Task<List<string>> ComplaintsAsync(string missingQueue)
        {
            await fleet.Broker.InspectAsync(missingQueue, default);
            Wait.Until(() => quiet.Complaints.Exists(line => line.Contains(missingQueue)), () => "the broker's log");
            return quiet.Complaints;
        }
    }

    [Fact]
    public void Units_that_are_purged_from_Q3_are_taken_up_again()
    {
        using var fleet = new Fleet(server);
        var leaver = fleet.Peer();
        var halfDone = fleet.Submit(LongJob.Job, LongJob.Options);
        fleet.Await<Receipt>(halfDone, receipt => !receipt.Final);
        leaver.Signal("TERM");
        leaver.Succeed();
        var waiting = fleet.Submit(Jobs.Tiny(1), new());

        Assert.All([Topology.Work, Topology.Roots], queue =>
            Assert.NotEqual(0u, fleet.OnChannel(channel => channel.QueuePurgeAsync(queue)))
        );
        var peer = fleet.Peer();

        LongJob.AssertUndisturbed(fleet.Result(halfDone));
        Assert.Equal(EndReason.Finished, fleet.Result(waiting).End.Reason);
        Assert.Contains("sent it again", peer.Errors);
    }

    [Fact]
    public void A_broker_that_demands_a_client_certificate_takes_it_with_a_password_or_as_the_login()
    {
        SkipWithoutServer();
        var folder = "";
        var plugins = "rabbitmq_management,rabbitmq_auth_mechanism_ssl";
        using var strict = new TestBroker(
            Ports.Free(TestBroker.Span),
            new() { ["RABBITMQ_ENABLED_PLUGINS"] = plugins },
            scratch =>
            {
                folder = scratch.Folder;
                Certificates.WriteForUsers(scratch, "cutter", "stranger");
                return $"""
                    ssl_options.cacertfile = {folder}/authority.pem
                    ssl_options.verify = verify_peer
                    ssl_options.fail_if_no_peer_cert = true
                    ssl_cert_login_from = common_name
                    auth_mechanisms.1 = PLAIN
                    auth_mechanisms.2 = EXTERNAL

                    """;
            }
        );
        var host = new Uri(strict.SetUser(strict.NewHost(), "cutter", "x")).AbsolutePath;
        var url = $"amqps://localhost:{strict.TlsPort}{host}";
        Child Tool(string broker, params string[] arguments) =>
            Child.Tool(
                new Dictionary<string, string> { ["SSL_CERT_FILE"] = strict.Certificate },
                [.. arguments, "--broker", broker]
            );
        string As(string user) => $"{url}?certfile={folder}/{user}.pem&keyfile={folder}/{user}.key";

        using var peer = Tool($"{As("cutter")}&auth_mechanism=external", "peer", "--threads", "1").Await("ready:");
        var client = Tool(As("stranger"), "solve", Repository.File("examples/shelves.csv"), "--sheet", "2440x1220");

        Assert.Contains("optimal", client.Succeed().Output);
        Assert.All(
            [
                (url, 1, "broker at"),
                ($"{As("stranger")}&auth_mechanism=external", 1, "refused the client certificate"),
                (As("nobody"), 2, "nobody.pem' and its key cannot be read"),
                ($"{url}?cert=a", 2, "takes certfile=FILE"),
            ],
            ((string Url, int ExitCode, string Cause) wrong) =>
            {
                var list = Tool(wrong.Url, "jobs", "list").Finish();
                Assert.Contains(wrong.Cause, list.Errors);
                Assert.Equal(wrong.ExitCode, list.ExitCode);
            }
        );
    }

    /// <summary>A peer starts on a node of its choice, so this tries until one has chosen this node.</summary>
    private static Child PeerOn(TestBroker node, Fleet fleet)
    {
        while (true)
        {
            var before = node.Metric("rabbitmq_connections_opened_total");
            var peer = fleet.Peer();
            if (node.Metric("rabbitmq_connections_opened_total") > before)
            {
                return peer;
            }

            peer.Dispose();
        }
    }

    private static void SkipWithoutServer() =>
        Assert.SkipWhen(
            !TestBroker.IsInstalled && Environment.GetEnvironmentVariable("CI") is null,
            "This needs an installed rabbitmq-server."
        );
}
