using System.Net.Sockets;
using System.Text.Json;
using System.Text.RegularExpressions;
using BrokerCutting.Tests.RabbitMq;

namespace BrokerCutting.Tests.Infra;

[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public partial class InfraTests
{
    [Theory]
    [InlineData("check config", "prometheus.yml", "SUCCESS: 7 rules")]
    [InlineData("test rules", "alerts.test.yml", "SUCCESS")]
    public void Prometheus_accepts_its_configuration_and_the_alerts_pass_their_tests(
        string verb,
        string file,
        string verdict
    ) =>
        Assert.Contains(
            verdict,
            new Child("promtool", [.. verb.Split(' '), Repository.File($"infra/prometheus/{file}")]).Succeed().Output
        );

    [Fact]
    public void The_compose_file_is_valid_with_pinned_images_loopback_ports_and_no_default_password()
    {
        var file = Repository.File("docker-compose.yml");
        Child Compose(string password) =>
            new Child(
                Child.Find("docker-compose") ?? "docker",
                [
                    .. Child.Find("docker-compose") is null ? ["compose"] : Array.Empty<string>(),
                    "-f",
                    file,
                    "config",
                    "-q",
                ],
                new()
                {
                    ["BROKER_PASSWORD"] = password,
                    ["GRAFANA_PASSWORD"] = password,
                    ["BROKERCUT_TOKEN"] = password,
                }
            ).Finish();
        List<string> Values(string key) =>
            [
                .. File.ReadLines(file)
                    .Select(line => line.Split($" {key}: "))
                    .Where(sides => sides.Length == 2)
                    .SelectMany(sides => sides[1].Split(" #")[0].Trim('[', ']').Split(", ")),
            ];

        Compose("secret").Succeed();
        Assert.Matches("set (BROKER|GRAFANA)", Compose("").Errors);
        Assert.All(Values("image"), image => Assert.Matches(@":v?\d+\.\d+\.\d+", image));
        Assert.All(Values("ports").DefaultIfEmpty(), port => Assert.StartsWith("\"127.0.0.1:", port));
        Assert.All(
            Values("volumes").Where(volume => volume.StartsWith("\"./", StringComparison.Ordinal)).DefaultIfEmpty(),
            volume => Assert.True(Path.Exists(Repository.File(volume[1..].Split(':')[0])))
        );
    }

    [Fact]
    public void Every_dashboard_query_has_data_on_the_fleet_of_the_script_which_then_stops_all_it_started()
    {
        Assert.SkipWhen(
            Child.Find("rabbitmq-server") is null && Environment.GetEnvironmentVariable("CI") is null,
            "infra/fleet needs an installed rabbitmq-server."
        );
        var port = Ports.Free(8);
        using var scratch = new Scratch();
        using var script = new Child(
            "bash",
            [Repository.File("infra/fleet"), "2", $"{port}"],
            new() { ["BROKERCUT_TOOL"] = Child.ToolPath }
        ).Await("The fleet is up");
        var parts = scratch.Write("parts.csv", Jobs.ToCsv(Jobs.Weighted(1, 300, mostDemand: 2)));
        var broker = $"amqp://guest:guest@127.0.0.1:{port}";
        var job = Child
            .Run(
                "solve",
                parts,
                "--sheet",
                "1000x4000",
                "--algorithm",
                "beam",
                "--beam-width",
                "99",
                "--time-limit",
                "600",
                "--detach",
                "--broker",
                broker
            )
            .Succeed()
            .Output.Trim();

        Child
            .Run("solve", Repository.File("examples/shelves.csv"), "--sheet", "2440x1220", "--broker", broker)
            .Succeed();

        var queries = Directory
            .GetFiles(Repository.File("grafana/dashboards"))
            .SelectMany(Queries)
            .Select(query => query.Replace("$job", job).Replace("$__rate_interval", "10s").Replace(" or vector(0)", ""))
            .ToList();
        Assert.InRange(queries.Count, 20, 100);
        queries.AddRange([
            "sum(brokercut_peers_ready) == 2",
            "sum(brokercut_jobs_ended_total{state='finished'}) == 1",
            "sum(brokercut_job_result_seconds_sum) > sum(brokercut_job_wait_seconds_sum) > 0",
            "sum(rabbitmq_detailed_queue_messages{queue=~'brokercut.watches.*'}) == 1",
            "sum(brokercut_peers_wanted) > 2",
            "rabbitmq_alarms_memory_used_watermark == 0",
            "rabbitmq_alarms_free_disk_space_watermark == 0",
            "rabbitmq_process_max_fds > 1024",
            "count(rate(brokercut_nodes_total[10s]) > 100) == 2",
            "sum(rate(brokercut_job_busy_seconds_total[6s])) > 1.5 < 2.5",
            "rabbitmq_detailed_queue_consumers{queue='brokercut.q3.units'} == 2",
            "brokercut_backup_age_seconds < 3 * brokercut_backup_period_seconds",
        ]);
        bool HasData(string query) =>
            JsonDocument
                .Parse(Http.Get($"http://127.0.0.1:{port + 5}/api/v1/query?query={Uri.EscapeDataString(query)}"))
                .RootElement.GetProperty("data")
                .Items("result")
                .Count > 0;
        Wait.Until(
            () => queries.RemoveAll(HasData) >= 0 && queries.Count == 0,
            () => $"data for:\n{string.Join('\n', queries)}"
        );

        script.Signal("TERM");
        script.Succeed();
        Assert.All(Enumerable.Range(port, 8), closed =>
            Assert.Throws<SocketException>(() => new TcpClient("127.0.0.1", closed).Dispose())
        );
    }

    /// <summary>
    /// Over a range, a stat panel shows the last value that was not null, and so a dead fleet's peers.
    /// </summary>
    [Fact]
    public void Stat_panels_show_the_present()
    {
        var panels = Directory
            .GetFiles(Repository.File("grafana/dashboards"))
            .SelectMany(path => JsonDocument.Parse(File.ReadAllText(path)).RootElement.Items("panels"));
        var targets = panels
            .Where(panel => panel.Text("type") == "stat")
            .SelectMany(panel => panel.Items("targets"))
            .ToList();

        Assert.Equal(
            12,
            targets.Count(target => target.TryGetProperty("instant", out var instant) && instant.GetBoolean())
        );
        Assert.Equal(12, targets.Count);
    }

    private static IEnumerable<string> Queries(string path)
    {
        var dashboard = JsonDocument.Parse(File.ReadAllText(path)).RootElement;
        return dashboard
            .Items("panels")
            .SelectMany(panel => panel.Items("targets"))
            .Select(target => target.Text("expr"))
            .Concat(
                dashboard
                    .GetProperty("templating")
                    .Items("list")
                    .Select(variable => LabelValues().Replace(variable.Text("query"), "$1 and on ($2) {$2!=''}"))
            );
    }

    [GeneratedRegex(@"label_values\((.*), (\w+)\)")]
    private static partial Regex LabelValues();
}
