using System.Text.Json;
using System.Text.RegularExpressions;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using BrokerCutting.Tests.RabbitMq;

namespace BrokerCutting.Tests.Infra;

/// <summary>
/// What can be run of the Helm chart without a cluster. This test stands in for KEDA and the kubelet.
/// </summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class ChartTests(TestBroker server) : IDisposable
{
    private const int MostPeers = 2;

    private readonly Fleet fleet = new(server);
    private readonly Scratch scratch = new();
    private readonly int port = Ports.Free(1 + MostPeers);

    [Fact]
    public void The_scaling_query_starts_peers_from_none_for_a_burst_and_stops_them_after_it()
    {
        var query = JsonSerializer.Deserialize<string>(Rendered("autoscaler.yaml", "query"));
        var arguments = JsonSerializer.Deserialize<string[]>(Rendered("peer.yaml", "args"));
        using var prometheus = StartPrometheus();
        var peers = new Stack<Child>();
        int? Scale()
        {
            var wanted = Evaluate(query) is { } value ? (int?)Math.Min(MostPeers, Math.Ceiling(value)) : null;
            while (peers.Count < wanted)
            {
                peers.Push(
                    fleet.Tool([.. arguments[..^1], $"http://127.0.0.1:{port + 1 + peers.Count}"]).Await("ready:")
                );
            }

            while (peers.Count > wanted)
            {
                peers.Peek().Signal("TERM");
                peers.Pop().Succeed();
            }

            return wanted;
        }

        Wait.Until(() => Scale() == 0, () => "the query to have a value");
        var jobs = Enumerable.Range(0, 20).Select(seed => fleet.Submit(Jobs.Tiny(seed), new())).ToList();
        jobs.Add(fleet.Submit(LongJob.Job with { MinOffcut = new(50, 50) }, LongJob.Options));

        // A job for a later release must not keep a peer up.
        fleet.SubmitAltered("\"trim\":", "\"flaws\":[1],\"trim\":");
        Wait.Until(() => Scale() == MostPeers, () => "peers to be wanted");
        Wait.Until(() => Scale() == 0, () => $"no peer to be wanted, not {Evaluate(query)}");

        Assert.All(jobs, job => Assert.Equal(EndReason.Finished, fleet.Read(job).End?.Reason));
        Assert.Single(server.Queues(fleet.Url), Topology.IsLog);
    }

    [Fact]
    public void The_chart_has_this_releases_version_and_scales_by_the_queues_of_its_editions()
    {
        var query = JsonSerializer.Deserialize<string>(Rendered("autoscaler.yaml", "query"));
        var patterns = Regex.Matches(query, "queue=~\"([^\"]*)\"").Select(match => $"^({match.Groups[1]})$").ToList();
        var version = typeof(Job).Assembly.GetName().Version.ToString(3);

        Assert.Equal($"\"brokercut:{version}\"", Rendered("peer.yaml", "image"));
        Assert.All([Topology.Roots, Topology.Work, Topology.Watches], queue =>
            Assert.Equal(
                Topology.Editions,
                Topology
                    .Editions.Append(Need.NextEdition)
                    .Where(edition => patterns.Exists(pattern => Regex.IsMatch(Topology.For(edition, queue), pattern)))
            )
        );
    }

    public void Dispose()
    {
        fleet.Dispose();
        scratch.Dispose();
    }

    /// <summary>The value of a key in one of the chart's manifests.</summary>
    private string Rendered(string template, string key)
    {
        var values =
            $"monitoring.enabled=true,autoscaling.enabled=true,broker.virtualHost={new Uri(fleet.Url).Segments[1]}";
        string[] command = ["template", "brokercut", Repository.File("infra/helm/brokercut"), "--namespace", "shop"];
        var helm = new Child(
            "bash",
            [Repository.File("scripts/helm"), .. command, "--set", values, "-s", $"templates/{template}"]
        );
        return Regex.Match(helm.Succeed().Output, $" {key}: (.*)").Groups[1].Value;
    }

    /// <summary>Its targets have the labels that the Prometheus operator would give them.</summary>
    private Child StartPrometheus()
    {
        var pods = Enumerable
            .Range(1, MostPeers)
            .Select(pod =>
                $"{{ targets: ['127.0.0.1:{port + pod}'], labels: {{ namespace: shop, pod: brokercut-peer-{pod} }} }}"
            );
        var configuration = $$"""
            global: { scrape_interval: 1s }
            scrape_configs:
              - job_name: broker
                metrics_path: /metrics/detailed
                params: { family: [queue_coarse_metrics, queue_consumer_count] }
                static_configs: [{ targets: ['127.0.0.1:{{server.MetricsPort}}'], labels: { namespace: shop } }]
              - job_name: peers
                static_configs: [{{string.Join(", ", pods)}}]
            """;
        string[] arguments =
        [
            $"--config.file={scratch.Write("prometheus.yml", configuration)}",
            $"--storage.tsdb.path={scratch["metrics"]}",
            $"--web.listen-address=127.0.0.1:{port}",
        ];
        return new Child("prometheus", arguments).Await("ready to receive");
    }

    private double? Evaluate(string query)
    {
        var answer = Http.Get($"http://127.0.0.1:{port}/api/v1/query?query={Uri.EscapeDataString(query)}");
        var results = JsonDocument.Parse(answer).RootElement.GetProperty("data").Items("result");
        return results is [] ? null : double.Parse(Assert.Single(results).GetProperty("value")[1].GetString());
    }
}
