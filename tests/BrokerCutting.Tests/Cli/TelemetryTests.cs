using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using BrokerCutting.Tests.RabbitMq;

namespace BrokerCutting.Tests.Cli;

[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class TelemetryTests(TestBroker server) : IDisposable
{
    private readonly Fleet fleet = new(server);
    private readonly Scratch scratch = new();

    private string[] Job =>
        [
            scratch.Write("parts.csv", Jobs.ToCsv(Jobs.Weighted(3, 100, mostDemand: 2))),
            "--sheet",
            "1000x1500",
            "--first-cut",
            "horizontal",
            "--algorithm",
            "beam",
            "--beam-width",
            "9",
        ];

    [Fact]
    public void The_client_and_both_peers_share_one_trace_and_the_logs_name_it()
    {
        using var receiver = new OtlpReceiver();
        var peer = fleet.Peer(OtlpReceiver.Exporting(receiver.Endpoint, "first"));
        fleet.Peer(OtlpReceiver.Exporting(receiver.Endpoint, "second"));
        fleet
            .Tool(OtlpReceiver.Exporting(receiver.Endpoint, "client"), ["solve", .. Job, "--time-limit", "600"])
            .Succeed();

        long Nodes(string name) =>
            receiver
                .Spans()
                .Where(pair => pair.Span.Text("name") == name)
                .Sum(pair => long.Parse(OtlpReceiver.Attribute(pair.Span, "brokercut.nodes")));
        Wait.Until(() => Nodes("job") > 0 && Nodes("unit") == Nodes("job"), () => "spans that account for every node");
        var spans = receiver.Spans();
        var job = spans.Single(pair => pair.Span.Text("name") == "job").Span;
        var units = spans.Select(pair => pair.Span).Where(span => span.Text("name") == "unit").ToList();
        Assert.Equal(["client", "first", "second"], spans.Select(pair => pair.Service).Distinct().Order());
        Assert.All(units, unit =>
            Assert.Equal((job.Text("traceId"), job.Text("spanId")), (unit.Text("traceId"), unit.Text("parentSpanId")))
        );
        Assert.Equal(
            ["better plan", "transfer"],
            units.SelectMany(unit => unit.Items("events")).Select(note => note.Text("name")).Distinct().Order()
        );
        Assert.Contains($"\"TraceId\":\"{job.Text("traceId")}\"", peer.Errors);
    }

    [Fact]
    public void The_variables_for_traces_alone_are_used_and_go_before_those_for_all_signals()
    {
        using var receiver = new OtlpReceiver();
        var overGrpc = new Dictionary<string, string>
        {
            ["OTEL_SERVICE_NAME"] = "grpc",
            ["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"] = receiver.Endpoint,
        };
        var overHttp = new Dictionary<string, string>(
            OtlpReceiver.Exporting($"http://127.0.0.1:{Ports.Free()}", "http")
        )
        {
            ["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"] = $"{receiver.HttpEndpoint}/v1/traces",
            ["OTEL_EXPORTER_OTLP_TRACES_PROTOCOL"] = "http/protobuf",
        };
        fleet.Peer(overGrpc);
        fleet.Result(fleet.Submit(Jobs.Tiny(1), new()));
        Child.Tool(overHttp, ["solve", .. Job, "--time-limit", "3"]).Succeed();

        Wait.Until(
            () => receiver.Spans().Select(pair => pair.Service).Distinct().Order().SequenceEqual(["grpc", "http"]),
            () => "the spans of both"
        );
    }

    [Fact]
    public void A_collector_that_never_answers_does_not_keep_the_plan()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        using var solve = Child.Tool(
            OtlpReceiver.Exporting($"http://{silent.LocalEndpoint}", "client"),
            "solve",
            Repository.File("examples/shelves.csv"),
            "--sheet",
            "2440x1220"
        );

        Assert.Contains("optimal", solve.Succeed().Output);
        Assert.Equal("", solve.Errors);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Speedup_agrees_with_a_stopwatch(bool onBroker)
    {
        string[] command = ["speedup", .. Job, "--peers", "1,2", "--out", scratch["speedup.svg"]];
        using var speedup = onBroker ? fleet.Tool(command) : Child.Tool(command);
        var rows = speedup
            .Succeed()
            .Output.Split('\n')[1..3]
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        var watched = Array.ConvertAll(["1 peer", "2 peers"], size =>
            speedup.Between($"running on {size}", $"finished on {size}").TotalSeconds
        );

        Assert.All([0, 1], row => Assert.InRange(double.Parse(rows[row][2]) / watched[row], 0.95, 1.05));
        Assert.Equal(double.Parse(rows[0][2]) / double.Parse(rows[1][2]), double.Parse(rows[1][3]), 0.05);
        Assert.Equal(rows[0][1], rows[1][1]);
        Assert.Equal(
            3,
            XDocument
                .Load(scratch["speedup.svg"])
                .Descendants()
                .Count(element => element.Value.StartsWith("peer ", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Speedup_warns_of_more_peers_than_cores()
    {
        using var speedup = Child.Run(
            "speedup",
            Repository.File("examples/shelves.csv"),
            "--sheet",
            "2440x1220",
            "--peers",
            $"{Environment.ProcessorCount + 1}",
            "--out",
            scratch["speedup.svg"]
        );

        Assert.Contains("peers must share", speedup.Succeed().Errors);
    }

    [Fact]
    public async Task A_peer_is_live_while_it_waits_for_its_broker_and_ready_only_once_it_consumes()
    {
        string waiting = $"http://127.0.0.1:{Ports.Free()}",
            working = $"http://127.0.0.1:{Ports.Free()}";
        using var early = Child
            .Tool("peer", "--broker", $"amqp://127.0.0.1:{Ports.Free()}", "--urls", waiting)
            .Await("Waiting for the broker");
        fleet.Peer(null, "--urls", working);

        Assert.Equal("live\n", Http.Get($"{waiting}/health/live"));
        Assert.Equal(
            HttpStatusCode.ServiceUnavailable,
            (await Http.Client.GetAsync($"{waiting}/health/ready")).StatusCode
        );
        Assert.Equal("ready\n", Http.Get($"{working}/health/ready"));
        early.Signal("TERM");
        early.Succeed();
    }

    [Fact]
    public void Series_do_not_pile_up_as_jobs_come_and_go_and_each_is_documented()
    {
        var url = $"http://127.0.0.1:{Ports.Free()}";
        fleet.Peer(null, "--urls", url);
        List<string> SeriesAfter(int jobs)
        {
            var ids = Enumerable
                .Range(0, jobs)
                .Select(seed => fleet.Result(fleet.Submit(Jobs.Weighted(seed, 20), new())).Submission.Job)
                .ToList();
            fleet.AwaitFiling(server);
            return
            [
                .. Http.Get($"{url}/metrics")
                    .Split('\n')
                    .Where(line => line.StartsWith("brokercut_", StringComparison.Ordinal))
                    .Select(line => Regex.Replace(line.Split('{', ' ')[0], "_(bucket|sum|count)$", "")),
            ];
        }

        var few = SeriesAfter(2);
        Assert.Equal(few, SeriesAfter(15));
        Assert.All(few, name => Assert.Contains($"`{name}`", File.ReadAllText(Repository.File("docs/monitoring.md"))));
    }

    public void Dispose()
    {
        fleet.Dispose();
        scratch.Dispose();
    }
}
