using System.Text.Json;
using ClosedXML.Excel;
using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

/// <summary>The job that the page solves is the one that its user gave.</summary>
[Trait("Needs", "servers")]
public sealed class MeantJobTests : InBrowser
{
    private const string Unclear = "Name,Length,Width,Zork\nSide,720,560,4\nShelf,500,300,6\n";

    [Fact]
    public async Task Below_a_decimal_comma_a_point_stands_between_thousands_as_in_a_file()
    {
        using var site = await OpenAsync();
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync("Side\t720,5\t560");
        await Cell("parts", 2, "Name").ClickAsync();
        await PasteAsync("Top\t1.200\t300");
        await Expect(Cell("parts", 2, "Name")).ToHaveTextAsync("Top");
        await MakePlanAsync("1 sheet");

        Assert.Equal(
            [720.5m, 1200],
            (await PlacementsAsync()).Select(part => part.GetProperty("length").GetDecimal()).Order()
        );
        await FollowAsync("Lists");
        await Page.SelectOptionAsync("#unit", "cm");
        await Expect(Cell("parts", 2, "Length")).ToHaveTextAsync("120");
    }

    [Fact]
    public async Task A_workbooks_stock_comes_along_with_its_parts()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Parts")
            .FirstCell()
            .InsertData(
                (object[][])
                    [
                        ["Name", "Length", "Width"],
                        ["Side", 720, 560],
                    ]
            );
        book.AddWorksheet("Stock")
            .FirstCell()
            .InsertData(
                (object[][])
                    [
                        ["Length", "Width", "Price"],
                        [2500, 1250, 37],
                    ]
            );
        book.SaveAs(Scratch["job.xlsx"]);
        using var site = await OpenAsync();
        await Page.SetInputFilesAsync("#parts-file", Scratch["job.xlsx"]);

        await Expect(Cell("stock", 1, "Length")).ToHaveTextAsync("2500");
        await MakePlanAsync("1 sheet, for 37.00");
    }

    [Fact]
    public async Task An_unanswered_doubt_reaches_the_plan_outlives_a_reload_and_can_still_be_answered()
    {
        using var site = await OpenAsync();
        await Page.SetInputFilesAsync("#parts-file", Scratch.Write("doors.csv", Unclear));
        await Expect(Page.Locator("#parts .question")).ToContainTextAsync("it looks like the quantity");
        await Page.ReloadAsync();
        await Expect(Page.Locator("#parts .question")).ToContainTextAsync("it looks like the quantity");
        await MakePlanAsync("1 sheet");
        await Expect(Page.Locator("#doubts"))
            .ToContainTextAsync("doors.csv, column 4 (Zork): it looks like the quantity");
        await FollowAsync("Lists");
        Scratch.Write("saved.json", await DownloadAsync("Download"));
        Assert.Contains("it looks like the quantity", Child.Tool("order", Scratch["saved.json"]).Succeed().Errors);

        await ClickAsync("Take column “Zork” as the quantity");
        await Expect(Cell("parts", 2, "Quantity")).ToHaveTextAsync("6");
        await Page.ClickAsync("#start");
        await Expect(Page.Locator("#layout .part")).ToHaveCountAsync(10);
        await Expect(Page.Locator("#doubts li, #parts .question")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_doubt_that_was_checked_does_not_come_back()
    {
        using var site = await OpenAsync();
        await Page.SetInputFilesAsync(
            "#parts-file",
            Scratch.Write("doors.csv", "Length,Width,Material\n720,560,Oak\n500,300,\n")
        );
        await ClickAsync("I have checked that");
        await Page.ReloadAsync();
        await Expect(Cell("parts", 1, "Material")).ToHaveTextAsync("Oak");
        await MakePlanAsync("2 sheets");

        await Expect(Page.Locator("#doubts li, #parts .question")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Blank_stock_quantities_are_any_number_and_a_list_without_any_is_uncounted()
    {
        using var site = await OpenAsync();
        await PasteAsync("Length\tWidth\tQty\n2000\t1000\t2\n");
        await Expect(Cell("parts", 1, "Quantity")).ToHaveTextAsync("2");
        await Cell("stock", 2, "Length").ClickAsync();
        await PasteAsync("900\t600");
        await Expect(Cell("stock", 2, "Width")).ToHaveTextAsync("600");
        await MakePlanAsync("2 sheets");
        await Expect(Page.Locator("#doubts li")).ToHaveCountAsync(0);

        await FollowAsync("Lists");
        await Page.SetInputFilesAsync("#stock-file", Scratch.Write("rack.csv", "Length,Width\n2440,1220\n900,600\n"));
        await ClickAsync("Replace the list");
        await Expect(Cell("stock", 1, "Quantity")).ToHaveTextAsync("uncounted");
        await Page.ClickAsync("#start");
        await Expect(Page.Locator("#doubts")).ToContainTextAsync("has no quantity that says how many you have");
    }

    [Fact]
    public async Task The_grain_arrow_stays_level_where_a_narrow_parts_caption_turns()
    {
        using var site = await OpenAsync();
        await PasteAsync("Name\tLength\tWidth\tGrain\nA tall and narrow filler\t90\t1100\tyes\n");
        await Expect(Cell("parts", 1, "Grain")).ToHaveTextAsync("yes");
        await MakePlanAsync("1 sheet");

        Assert.NotEqual(0, await TurnAsync("filler"));
        Assert.Equal(0, await TurnAsync("↔"));

        Task<double> TurnAsync(string text) =>
            Page.Locator("#layout .part text", new() { HasText = text })
                .EvaluateAsync<double>("text => text.getScreenCTM().b");
    }

    [Fact]
    public async Task A_plan_short_of_its_bound_says_how_much_more_another_could_be_worth()
    {
        using var site = await OpenAsync();
        var job = site.Submit([.. Site.Endless, "time-limit", "1"]);
        var end = site.AwaitEnd(job);
        var (total, bound) = (end.GetProperty("total").GetDouble(), end.GetProperty("bound").GetDouble());
        await ShowJobsAsync();
        await Page.Locator("#jobs a").ClickAsync();

        await Expect(Page.Locator("#verdict")).ToContainTextAsync($"up to {100 * (bound - total) / total:0.0#}% more");
    }

    /// <summary>
    /// The sample is in the form that the second release's page kept, with another project set aside.
    /// </summary>
    [Fact]
    public async Task What_the_second_release_kept_in_the_browser_is_taken_over_whole_and_once()
    {
        using var site = new Site();
        await Page.GotoAsync($"{site.Client.BaseAddress}health/live");
        await Page.EvaluateAsync(
            "work => localStorage.setItem('brokercut-work', work)",
            File.ReadAllText(Repository.Sample("page-storage.json"))
        );
        await VisitAsync($"{site.Client.BaseAddress}");

        await Expect(Cell("parts", 1, "Length")).ToHaveTextAsync("1.1250");
        await Expect(Cell("stock", 1, "Cost")).ToHaveTextAsync("1200");
        await Expect(Page.GetByLabel("Kerf")).ToHaveValueAsync("0.003 m");
        await MakePlanAsync("1 sheet, for 1200.00");
        await ReloadAsync();
        Assert.Equal(["", "Desk"], site.Names().Order());
        await FollowAsync("All projects");
        await FollowAsync("A project without a name");
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync("Lid");
    }

    [Fact]
    public async Task A_project_with_decimal_commas_opens()
    {
        var project = File.ReadAllText(Repository.Sample("project-1.json"))
            .Replace("point", "comma")
            .Replace("\"80\"", "\"1.080\"");
        using var site = await OpenAsync();
        await Page.SetInputFilesAsync("#project-file", Scratch.Write("commas.json", project));

        await Expect(Cell("stock", 1, "Cost")).ToHaveTextAsync("1080");
    }

    private async Task<IEnumerable<JsonElement>> PlacementsAsync() =>
        JsonDocument
            .Parse(await DownloadAsync("JSON"))
            .RootElement.Items("sheets")
            .SelectMany(sheet => sheet.Items("placements"));
}
