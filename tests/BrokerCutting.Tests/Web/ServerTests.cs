using System.Net;
using BrokerCutting.Tests.RabbitMq;

namespace BrokerCutting.Tests.Web;

/// <summary>The server as an operator runs it: several at once, restarted, and monitored.</summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class ServerTests(TestBroker server)
{
    [Fact]
    public async Task A_login_holds_on_every_server_with_the_same_token_and_on_no_other()
    {
        string cookie;
        using (var first = new Site("--token", "sesame"))
        {
            first.Client.DefaultRequestHeaders.Authorization = new("Bearer", "sesame");
            var login = await first.Client.PostAsync("/api/session", null);
            cookie = login.Headers.GetValues("Set-Cookie").Single().Split(';')[0];
        }

        Assert.DoesNotContain("sesame", cookie);
        Assert.Equal(HttpStatusCode.OK, await ListWithAsync("sesame"));
        Assert.Equal(HttpStatusCode.Unauthorized, await ListWithAsync("changed"));

        async Task<HttpStatusCode> ListWithAsync(string token)
        {
            using var site = new Site("--token", token);
            site.Client.DefaultRequestHeaders.Add("Cookie", cookie);
            return (await site.Client.GetAsync("/api/jobs")).StatusCode;
        }
    }

    [Fact]
    public async Task The_cap_on_running_jobs_and_the_metrics_count_only_a_servers_own()
    {
        using var fleet = new Fleet(server);
        using var first = new Site("--broker", fleet.Url, "--max-running", "1");
        using var second = new Site("--broker", fleet.Url, "--max-running", "1");
        first.Submit(Site.Endless);
        Wait.Until(() => second.Get("/api/jobs").GetArrayLength() == 1, () => "the other server's job");

        Assert.Equal(HttpStatusCode.Accepted, (await second.PostAsync(Site.Endless)).StatusCode);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await second.PostAsync(Site.Endless)).StatusCode);
        Wait.Until(() => Metrics().Contains("brokercut_server_requests_total{code=\"429\"} 1"), () => "the refusal");
        Assert.Contains("brokercut_server_jobs{state=\"waiting\"} 1", Metrics());
        Assert.All(Metrics().Where(line => line.StartsWith("brokercut_", StringComparison.Ordinal)), line =>
            Assert.Contains($"`{line.Split('{', ' ')[0]}`", File.ReadAllText(Repository.File("docs/monitoring.md")))
        );

        string[] Metrics() => Http.Get($"{second.Client.BaseAddress}metrics").Split('\n');
    }

    [Fact]
    public async Task A_server_is_live_while_it_waits_for_its_broker_and_its_probes_need_no_token()
    {
        using var fleet = new Fleet(server);
        var waiting = $"http://127.0.0.1:{Ports.Free()}";
        using var early = Child
            .Tool("serve", "--broker", $"amqp://127.0.0.1:{Ports.Free()}", "--urls", waiting)
            .Await("Waiting for the broker");
        using var working = new Site("--broker", fleet.Url, "--token", "sesame");
        var unready = await Http.Client.GetAsync($"{waiting}/health/ready");

        Assert.Equal("live\n", Http.Get($"{waiting}/health/live"));
        Assert.Equal(
            (HttpStatusCode.ServiceUnavailable, "The broker is not connected.\n"),
            (unready.StatusCode, await unready.Content.ReadAsStringAsync())
        );
        Assert.Equal("ready\n", await working.Client.GetStringAsync("/health/ready"));
        early.Signal("TERM");
        working.Process.Signal("TERM");
        Assert.Equal(("", ""), (early.Succeed().Output, working.Process.Succeed().Errors));
    }
}
