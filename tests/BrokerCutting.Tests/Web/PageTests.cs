using BrokerCutting.Tests.RabbitMq;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

/// <summary>
/// The page in real Chromium. Every test also requires that no script fails and nothing is asked of another host.
/// </summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class PageTests(TestBroker server) : IAsyncLifetime
{
    private const string Trap = "<img src=x onerror=alert(1)>";

    private readonly List<string> faults = [];
    private readonly Scratch scratch = new();
    private IPlaywright playwright;
    private IBrowser browser;
    private IPage page;

    public async ValueTask InitializeAsync()
    {
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Child.Find("chromium")
                    ?? Child.Find("chromium-browser")
                    ?? Child.Find("google-chrome"),
                Args = ["--disable-quic"],
            }
        );
        page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1440, Height = 1000 },
            }
        );
        SetDefaultExpectTimeout((float)Wait.Patience.TotalMilliseconds);
        page.PageError += (_, error) => faults.Add(error);
        page.Dialog += (_, dialog) => faults.Add($"a dialog: {dialog.Message}");
        page.Console += (_, message) =>
            faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        page.Request += (_, request) =>
            faults.AddRange(request.Url.StartsWith("http://127.0.0.1:", StringComparison.Ordinal) ? [] : [request.Url]);
    }

    [Fact]
    public async Task An_uploaded_order_is_corrected_watched_and_downloaded()
    {
        using var site = await OpenAsync();
        await page.SetInputFilesAsync(
            "#parts-file",
            scratch.Write("doors.csv", "Nazwa;Długość;Szerokość;Ilość\nDrzwi;716,5;596;4\n")
        );
        await Expect(page.GetByLabel("Length, row 1").First).ToHaveValueAsync("716.5");
        await page.GetByLabel("Quantity, row 1").First.FillAsync("7");
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Locator("#state")).ToContainTextAsync("doors.csv · finished: no plan is better");
        await Expect(page.Locator("#layout")).ToBeVisibleAsync();
        await Expect(page.Locator("#chart path.bound")).ToHaveCountAsync(1);
        await Expect(page.Locator("#figures")).ToContainTextAsync("Cost5,953,600");
        Assert.StartsWith("%PDF", await DownloadAsync("PDF"));
        Assert.Contains(",Drzwi,0,0,716.5,596,", await DownloadAsync("CSV"));
    }

    [Fact]
    public async Task A_bad_file_and_a_bad_correction_show_their_row_and_cause()
    {
        using var site = await OpenAsync();
        await page.SetInputFilesAsync(
            "#parts-file",
            scratch.Write("bad.csv", "Name,Length,Width\nSide,720,560\nTop,600,wide\n")
        );
        await Expect(page.Locator("#parts-list .error"))
            .ToHaveTextAsync("bad.csv, line 3, column 3 (Width): 'wide' is not a size.");

        await page.GetByText("Load an example").ClickAsync();
        await page.Locator("#parts").GetByLabel("Width (mm), row 2", new() { Exact = true }).FillAsync("-5");
        await Expect(page.Locator("#stock tbody tr")).ToHaveCountAsync(5);
        await page.ClickAsync("#start");
        await Expect(page.Locator("#error"))
            .ToHaveTextAsync("Row 2 of the parts, Width (mm): a size cannot be negative, and this is -5.");
        await Expect(page.Locator("#parts").GetByLabel("Width (mm), row 2", new() { Exact = true })).ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_pasted_name_that_is_markup_stays_text()
    {
        using var site = await OpenAsync();
        await page.FillAsync("#paste", $"Name\tLength\tWidth\n{Trap}\t900\t400\n{Trap}\t9000\t400\n");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.GetByLabel("Name, row 1")).ToHaveValueAsync(Trap);
        await page.ClickAsync("#start");

        await Expect(page.Locator("#warnings")).ToContainTextAsync($"part '{Trap}'");
        await Expect(page.Locator("#state")).ToContainTextAsync("not every part could be cut");
        await Expect(page.Locator("img[src=x]")).ToHaveCountAsync(0);
        await page.GotoAsync($"{site.Client.BaseAddress}api/jobs/{new Uri(page.Url).Fragment[1..]}/plan?format=svg");
        await Expect(page.Locator("text").Filter(new() { HasText = Trap }).First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task After_giving_the_token_a_job_can_be_stopped_early_and_its_best_plan_kept()
    {
        using var site = await OpenAsync("--token", "sesame");
        await page.GetByLabel("Access token", new() { Exact = true }).FillAsync("sesame");
        await page.Keyboard.PressAsync("Enter");
        site.Client.DefaultRequestHeaders.Authorization = new("Bearer", "sesame");
        site.Submit(Site.Endless);
        await page.Locator("#jobs a").ClickAsync();
        await Expect(page.Locator("#layout")).ToBeVisibleAsync();
        await Expect(page.Locator("#peers")).ToContainTextAsync("busy");
        await page.ClickAsync("#stop");

        await Expect(page.Locator("#state")).ToContainTextAsync("cancelled");
        Assert.Contains("feasible", await DownloadAsync("SVG"));
    }

    [Fact]
    public async Task A_peer_killed_mid_job_shows_as_lost_and_the_job_still_ends()
    {
        using var fleet = new Fleet(server);
        using var site = await OpenAsync("--broker", fleet.Url);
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
        await page.Locator("#jobs a").ClickAsync();
        await Expect(page.Locator("#peers li").Filter(new() { HasText = "busy" })).ToHaveCountAsync(2);
        victim.Signal("KILL");

        await Expect(page.Locator("#changes li.lost")).ToContainTextAsync(victim.Output.Split(' ')[1]);
        await Expect(page.Locator("#peers li")).ToHaveCountAsync(1);
        await Expect(page.Locator("#state")).ToContainTextAsync("finished");
        Assert.Equal(
            fleet.Result(job).Progress.Total,
            site.Get($"/api/jobs/{job}/plan").GetProperty("value").GetInt64()
        );
    }

    [Fact]
    public async Task Jobs_from_the_command_line_show_up_and_a_restart_of_the_server_loses_none()
    {
        using var fleet = new Fleet(server);
        var shelves = Repository.File("examples/shelves.csv");
        string posted;
        using (var first = await OpenAsync("--broker", fleet.Url))
        {
            posted = first.Submit("parts", File.ReadAllText(shelves), "sheet", "2440x1220");
            fleet.Tool("solve", shelves, "--sheet", "2440x1220", "--detach").Succeed();
            await Expect(page.Locator("#jobs a")).ToHaveTextAsync(["shelves.csv", "parts.csv"]);
        }

        using var second = await OpenAsync("--broker", fleet.Url);
        fleet.Peer();
        fleet.Tool("order", shelves, "--sheet", "2440x1220", "--detach").Succeed();
        await Expect(page.Locator("#jobs li").Filter(new() { HasText = "finished" })).ToHaveCountAsync(3);
        Assert.Equal("optimal", second.Get($"/api/jobs/{posted}/plan").Text("status"));
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        scratch.Dispose();
        Assert.Empty(faults);
    }

    private async Task<Site> OpenAsync(params string[] options)
    {
        var site = new Site(options);
        await page.GotoAsync($"{site.Client.BaseAddress}");
        return site;
    }

    private async Task<string> DownloadAsync(string format) =>
        File.ReadAllText(
            await (
                await page.RunAndWaitForDownloadAsync(() =>
                    page.GetByRole(AriaRole.Link, new() { Name = format, Exact = true }).ClickAsync()
                )
            ).PathAsync()
        );
}
