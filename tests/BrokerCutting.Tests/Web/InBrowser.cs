using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

/// <summary>
/// The page in real Chromium. Every test also requires that no script fails and nothing is asked of another host.
/// </summary>
public abstract class InBrowser : IAsyncLifetime
{
    private readonly List<string> faults = [];
    private IPlaywright playwright;
    private IBrowser browser;

    /// <summary>The device that the helpers act on.</summary>
    private protected IPage Page { get; set; }

    private protected Scratch Scratch { get; } = new();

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
        Page = await NewDeviceAsync(1440, 1000);
        SetDefaultExpectTimeout((float)Wait.Patience.TotalMilliseconds);
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
        Assert.Empty(faults);
    }

    /// <summary>A browser that shares nothing with any other.</summary>
    private protected async Task<IPage> NewDeviceAsync(int width, int height)
    {
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = height },
            }
        );
        page.PageError += (_, error) => faults.Add(error);
        page.Dialog += (_, dialog) => faults.Add($"a dialog: {dialog.Message}");
        page.Console += (_, message) =>
            faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        page.Request += (_, request) =>
            faults.AddRange(
                request.Url.StartsWith("http://127.0.0.1:", StringComparison.Ordinal)
                || request.Url.StartsWith("blob:", StringComparison.Ordinal)
                    ? []
                    : [request.Url]
            );
        return page;
    }

    private protected async Task<Site> OpenAsync(params string[] options)
    {
        var site = new Site(options);
        try
        {
            await VisitAsync($"{site.Client.BaseAddress}");
            return site;
        }
        catch
        {
            site.Dispose();
            throw;
        }
    }

    private protected async Task VisitAsync(string address)
    {
        await Page.GotoAsync(address);
        await Page.WaitForSelectorAsync("body[data-ready]");
    }

    private protected async Task ReloadAsync()
    {
        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("body[data-ready]");
    }

    private protected Task FollowAsync(string link) =>
        Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();

    /// <summary>Opens the disclosure with the server's jobs and peers.</summary>
    private protected Task ShowJobsAsync() => Page.ClickAsync("#overview summary");

    private protected Task SavedAsync() => Expect(Page.Locator("#saved")).ToHaveTextAsync("Saved");

    private protected async Task TypeAsync(string list, int row, string heading, string text)
    {
        await Cell(list, row, heading).ClickAsync();
        await Page.Keyboard.TypeAsync($"{text}\n");
    }

    private protected Task ExpectColumnAsync(string list, string heading, params string[] cells) =>
        Expect(Page.Locator($"#{list}-grid [data-place$=' {heading}']")).ToHaveTextAsync([.. cells, ""]);

    private protected async Task<string> DownloadAsync(string button) =>
        File.ReadAllText(await (await Page.RunAndWaitForDownloadAsync(() => ClickAsync(button))).PathAsync());

    /// <summary>A cell of a grid, by its row from 1 and its heading.</summary>
    private protected ILocator Cell(string list, int row, string heading) =>
        Page.Locator($"#{list}-grid [data-place='{row - 1} {heading}']");

    private protected Task ClickAsync(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>The server converts the sizes, and the page says so when it has.</summary>
    private protected async Task ChangeUnitAsync(string unit, string notice)
    {
        await Page.SelectOptionAsync("#unit", unit);
        await Expect(Page.Locator("#notice")).ToContainTextAsync(notice);
    }

    private protected async Task PasteAsync(string text)
    {
        await Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Page.Keyboard.PressAsync("Control+v");
    }

    private protected async Task MakePlanAsync(string headline)
    {
        await Page.ClickAsync("#start");
        await Expect(Page.Locator("#result")).ToBeVisibleAsync();
        await Expect(Page.Locator("#state")).ToHaveTextAsync("Done");
        await Expect(Page.Locator("#headline")).ToHaveTextAsync(headline);
    }

    private protected async Task AssertAccessibleAsync()
    {
        var serious = (await Page.RunAxe()).Violations.Where(violation => violation.Impact is "serious" or "critical");
        Assert.Equal(
            "",
            string.Join(
                '\n',
                serious.Select(violation =>
                    $"{violation.Id}: {violation.Nodes[0].Html} {violation.Nodes[0].Any.FirstOrDefault()?.Message}"
                )
            )
        );
    }
}
