using BrokerCutting.Tests.RabbitMq;
using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

/// <summary>The page's jobs and its fleet.</summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class PageTests(TestBroker server) : InBrowser
{
    [Fact]
    public async Task After_giving_the_token_a_job_can_be_stopped_early_and_its_best_plan_kept()
    {
        using var site = await OpenAsync("--token", "sesame");
        await Page.GetByLabel("Access token", new() { Exact = true }).FillAsync("sesame");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#job-form")).ToBeVisibleAsync();
        await ShowJobsAsync();
        site.Client.DefaultRequestHeaders.Authorization = new("Bearer", "sesame");
        site.Submit(Site.Endless);
        await Page.Locator("#jobs a").ClickAsync();
        await Expect(Page.Locator("#layout > svg")).ToBeVisibleAsync();
        await Expect(Page.Locator("#peers")).ToContainTextAsync("busy");
        await Page.ClickAsync("#stop");

        await Expect(Page.Locator("#state")).ToContainTextAsync("Stopped early");
        Assert.Contains("feasible", await DownloadAsync("SVG"));
    }

    [Fact]
    public async Task A_peer_killed_mid_job_shows_as_lost_and_the_job_still_ends()
    {
        using var fleet = new Fleet(server);
        using var site = await OpenAsync("--broker", fleet.Url);
        await ShowJobsAsync();
        var victim = fleet.Peer();
        fleet.Peer();
        var job = site.Submit(
            "parts",
            Jobs.ToCsv(Jobs.Weighted(3, 100, mostDemand: 2)),
            "sheet",
            "1000x1500",
            "algorithm",
            "beam",
            "beam-width",
            "9",
            "time-limit",
            "200"
        );
        await Page.Locator("#jobs a").ClickAsync();
        await Expect(Page.Locator("#peers li").Filter(new() { HasText = "busy" })).ToHaveCountAsync(2);
        victim.Signal("KILL");

        await Expect(Page.Locator("#changes li.lost")).ToContainTextAsync(victim.Output.Split(' ')[1]);
        await Expect(Page.Locator("#peers li")).ToHaveCountAsync(1);
        await Expect(Page.Locator("#state")).ToContainTextAsync("Done");
        Assert.Equal(
            fleet.Result(job).Progress.Total,
            site.Get($"/api/jobs/{job}/plan").GetProperty("value").GetInt64()
        );
    }

    [Fact]
    public async Task The_page_says_why_a_job_waits_for_another_peer()
    {
        const string Later = "It needs a later release, since this one does not know the field 'spec.stock[0].flaws'";
        using var fleet = new Fleet(server);
        using var site = await OpenAsync("--broker", fleet.Url);
        await ShowJobsAsync();
        fleet.SubmitAltered("\"trim\":", "\"flaws\":[1],\"trim\":");
        await Expect(Page.Locator("#jobs")).ToContainTextAsync(Later);
        await Page.Locator("#jobs a").ClickAsync();
        await Expect(Page.Locator("#notice")).ToContainTextAsync(Later);

        site.Submit("parts", "length,width\n30,20", "sheet", "100x100", "min-offcut", "5x5");
        await Page.Locator("#jobs a", new() { HasText = "parts.csv" }).ClickAsync();
        await Expect(Page.Locator("#state")).ToHaveTextAsync("It waits for a free peer that knows a least offcut.");
        fleet.Peer();
        await Expect(Page.Locator("#state")).ToHaveTextAsync("Done");
    }

    [Fact]
    public async Task Jobs_from_the_command_line_show_up_and_a_restart_of_the_server_loses_none()
    {
        using var fleet = new Fleet(server);
        var shelves = Repository.File("examples/shelves.csv");
        string posted;
        using (var first = await OpenAsync("--broker", fleet.Url))
        {
            await ShowJobsAsync();
            posted = first.Submit("parts", File.ReadAllText(shelves), "sheet", "2440x1220");
            fleet.Tool("solve", shelves, "--sheet", "2440x1220", "--detach").Succeed();
            await Expect(Page.Locator("#jobs a")).ToHaveTextAsync(["shelves.csv", "parts.csv"]);
        }

        using var second = await OpenAsync("--broker", fleet.Url);
        await ShowJobsAsync();
        fleet.Peer();
        fleet.Tool("order", shelves, "--sheet", "2440x1220", "--detach").Succeed();
        await Expect(Page.Locator("#jobs li").Filter(new() { HasText = "finished" })).ToHaveCountAsync(3);
        Assert.Equal("optimal", second.Get($"/api/jobs/{posted}/plan").Text("status"));
    }
}
