using Microsoft.Playwright;
using static BrokerCutting.Tests.Support.Workshop;
using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

/// <summary>One server, and the devices of an office and a saw.</summary>
[Trait("Needs", "servers")]
public sealed class SharedWorkshopTests : InBrowser
{
    private const string Two = "Name|Length|Width|Quantity|Material\nDoor|700|400|2|Birch\nShelf|500|300|1|Birch";

    [Fact]
    public async Task The_office_plans_the_saw_steps_through_and_cuts_and_the_next_project_uses_the_offcut()
    {
        using var site = await OpenAsync();
        var office = Page;
        await Page.FillAsync("#name", "Table");
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync("Top\t1400\t700\t1\tBirch\tyes\nRail\t700\t100\t2\tBirch\tyes\nStay\t690\t300\t2\tBirch\tyes");
        await TypeAsync("stock", 1, "Cost", "45");
        await MakePlanAsync("1 sheet, for 45.00");

        Page = await NewDeviceAsync(820, 1180);
        await VisitAsync(office.Url);
        await ClickAsync("First cut");
        await ClickAsync("Next cut");
        var step = await Page.TextContentAsync("#steps [aria-current]");
        await Expect(Page.Locator("#layout .tag").First).ToHaveTextAsync("A");
        await ReloadAsync();
        await Expect(Page.Locator("#step")).ToContainTextAsync($"Step 2 of {await StepsAsync()}{step}");
        await Expect(Page.Locator("#step-on")).ToBeInViewportAsync();
        await Expect(Page.Locator("#layout .now")).ToBeInViewportAsync();
        await ClickAsync("Mark as cut");
        await Expect(Page.Locator("#cut")).ToContainTextAsync("for the rack");
        await AssertAccessibleAsync();
        await ClickAsync("Labels for the offcuts");
        Assert.StartsWith("%PDF", await DownloadAsync("Download the labels"));

        Page = office;
        await Expect(Page.Locator("#cut")).ToContainTextAsync("Marked as cut");
        await FollowAsync("Lists");
        await ClickAsync("New project");
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync("");
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync("Lid\t300\t200\t1\tBirch");
        await TypeAsync("stock", 1, "Cost", "45");
        await MakePlanAsync("1 sheet, for 0.00");
        await Expect(Page.Locator("#tables")).ToContainTextAsync("rack R");

        async Task<int> StepsAsync()
        {
            await Expect(Page.Locator("#steps [aria-current]")).ToBeVisibleAsync();
            return await Page.Locator("#steps li").CountAsync();
        }
    }

    [Fact]
    public async Task Two_people_who_change_different_things_in_one_project_both_keep_their_changes()
    {
        using var site = new Site();
        var (office, saw) = await BothOpenAsync(site);

        await ApartAsync(
            saw,
            office,
            () => TypeAsync("parts", 1, "Length", "710"),
            async () =>
            {
                await TypeAsync("parts", 1, "Width", "410");
                await TypeAsync("parts", 2, "Quantity", "5");
                await Page.GetByLabel("Kerf").FillAsync("4 mm");
            }
        );

        foreach (var device in (IPage[])[saw, office])
        {
            Page = device;
            await ExpectColumnAsync("parts", "Length", "710", "500");
            await ExpectColumnAsync("parts", "Width", "410", "300");
            await ExpectColumnAsync("parts", "Quantity", "2", "5");
            await Expect(Page.GetByLabel("Kerf")).ToHaveValueAsync("4 mm");
        }

        Assert.Equal(["Doors"], site.Names());
    }

    [Fact]
    public async Task What_someone_types_lands_on_the_row_that_they_chose_whatever_another_has_done_meanwhile()
    {
        using var site = new Site();
        await BothOpenAsync(site);
        await Cell("parts", 2, "Length").ClickAsync();
        site.Save(
            "a",
            Project("Doors", Two.Replace("Door|700|400|2|Birch\n", "") + "\nLid|300|200|1|Birch"),
            revision: 1
        );
        await ExpectColumnAsync("parts", "Name", "Shelf", "Lid");
        await Expect(Cell("parts", 1, "Length")).ToContainClassAsync("tabulator-range-selected");
        await Page.Keyboard.TypeAsync("555\n");
        await ExpectColumnAsync("parts", "Length", "555", "300");
        await SavedAsync();

        await Cell("parts", 3, "Name").ClickAsync();
        site.Save("a", Project("Doors", $"{Two}\nTheirs|300|200|1|Birch"), revision: 3);
        await ExpectColumnAsync("parts", "Name", "Door", "Shelf", "Theirs");
        await Expect(Cell("parts", 4, "Name")).ToContainClassAsync("tabulator-range-selected");
    }

    [Fact]
    public async Task Where_two_people_change_the_same_cell_both_versions_are_kept_and_the_later_one_is_told()
    {
        using var site = new Site();
        var (office, saw) = await BothOpenAsync(site);

        await ApartAsync(
            saw,
            office,
            () => TypeAsync("parts", 1, "Length", "710"),
            () => TypeAsync("parts", 1, "Length", "720")
        );

        await Expect(Page.Locator("#notice")).ToContainTextAsync("Both versions are kept");
        await ExpectColumnAsync("parts", "Length", "720", "500");
        Assert.Equal(["Doors (my version)", "Doors"], site.Names());
        Assert.False(Page.Url.EndsWith("#project/a", StringComparison.Ordinal));
        await ClickAsync("Open their version");
        await ExpectColumnAsync("parts", "Length", "710", "500");
    }

    [Fact]
    public async Task After_the_server_is_killed_everything_is_there_with_what_was_typed_while_it_was_away()
    {
        string[] options = ["--data", Scratch["data"], "--urls", $"http://127.0.0.1:{Ports.Free()}"];
        string plan;
        using (await OpenAsync(options))
        {
            await FollowAsync("Library");
            await Page.GetByLabel("Currency", new() { Exact = true }).FillAsync("€");
            await Expect(Page.Locator("#library-saved")).ToHaveTextAsync("Saved");
            await FollowAsync("Project");
            await ClickAsync("Example");
            await Expect(Cell("stock", 1, "Id")).ToHaveTextAsync("white");
            await MakePlanAsync("10 sheets, for €441.00");
            await ClickAsync("Mark as cut");
            await Expect(Page.Locator("#cut")).ToBeVisibleAsync();
            plan = Page.Url;
            await FollowAsync("Lists");
        }

        await TypeAsync("parts", 1, "Name", "Typed meanwhile");
        await Expect(Page.Locator("#unsaved"))
            .ToHaveTextAsync("The server does not answer. Your changes wait in this browser.");
        await Page.GotoAsync("about:blank");

        using var again = new Site(options);
        await VisitAsync($"{again.Client.BaseAddress}");
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync("Typed meanwhile");

        Page = await NewDeviceAsync(820, 1180);
        await VisitAsync(plan);
        var layouts = again.Get($"/api/jobs/{plan.Split('#')[1]}/view").Items("layouts").Count;
        await Expect(Page.Locator("#headline")).ToHaveTextAsync("10 sheets, for €441.00");
        await Expect(Page.Locator("#thumbnails button")).ToHaveCountAsync(layouts);
        await Expect(Page.Locator("#stale")).ToBeVisibleAsync();
        await FollowAsync("Rack");
        await Expect(Page.Locator("#rack-table")).ToContainTextAsync("kitchen, sheet");
        await FollowAsync("All projects");
        await Expect(Page.Locator("#projects-table")).ToContainTextAsync("kitchen10 sheets, for €441.00 Cut23 rows");
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task The_library_gives_a_project_its_stock_and_the_price_of_the_tape_that_a_click_puts_on()
    {
        using var site = await OpenAsync();
        await FollowAsync("Library");
        await Cell("materials", 1, "Length").ClickAsync();
        await PasteAsync("2500\t1250\t60\tBirch\t18\n2800\t2070\t142\tOak\t19");
        await Cell("tapes", 1, "Name").ClickAsync();
        await PasteAsync("ABS 2\t0,50");
        await Expect(Cell("tapes", 1, "Price")).ToHaveTextAsync("0,50");
        await Expect(Page.Locator("#library-saved")).ToHaveTextAsync("Saved");
        await AssertAccessibleAsync();

        await FollowAsync("Project");
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync("Door\t1000\t400\t2\tbirch");
        await Expect(Page.Locator("#part-grain")).ToHaveTextAsync("↔ Does not turn");
        await Expect(Page.Locator("#turning")).ToContainTextAsync("1 row with neither does not turn");
        await Page.CheckAsync("#rotate");
        await Expect(Page.Locator("#part-grain")).ToHaveTextAsync("↻ May turn");
        await Page.ClickAsync("#part-grain");
        await Expect(Cell("parts", 1, "Grain")).ToHaveTextAsync("yes");
        await Page.FillAsync("#part-tape", "ABS 2");
        await ClickAsync("Tape on the bottom edge, L1");
        await Expect(Cell("parts", 1, "Edge L1")).ToHaveTextAsync("ABS 2");
        await Page.SelectOptionAsync("#stock-library", "needed");
        await ExpectColumnAsync("stock", "Material", "Birch");
        await MakePlanAsync("1 sheet, for 60.00");

        await Expect(Page.Locator("#tables tfoot")).ToHaveTextAsync("Total61.00");
        await FollowAsync("Library");
        await Page.SelectOptionAsync("#library-unit", "in");
        await ExpectColumnAsync("materials", "Length", "2500 mm", "2800 mm");
    }

    [Fact]
    public async Task On_a_phone_the_rack_is_filled_counted_and_searched_and_each_change_can_be_undone()
    {
        const string Trap = "<img src=x onerror=alert(1)>";
        Page = await NewDeviceAsync(375, 700);
        using var site = await OpenAsync();
        await FollowAsync("Rack");
        await Page.FillAsync("#rack-form [name=Material]", Trap);
        await Page.FillAsync("#rack-form [name=Length]", "900");
        await Page.FillAsync("#rack-form [name=Width]", "600");
        await ClickAsync("Put it in");
        await ClickAsync("One more of R1");
        await Expect(Page.Locator("#rack-table tbody")).ToContainTextAsync($"R1{Trap}900 × 600 mm−2+");
        await Page.SetInputFilesAsync(
            "#rack-file",
            Scratch.Write("rack.csv", "Length,Width,Qty,Material\n2440,1220,4,Oak\n")
        );
        await ClickAsync("Replace the list");
        await Expect(Page.Locator("#rack-table tbody tr")).ToHaveTextAsync(["R2Oak2440 × 1220 mm−4+LabelRemove"]);
        await ClickAsync("Undo Replaced by rack.csv");
        await Expect(Page.Locator("#rack-table")).ToContainTextAsync("R1");
        await AssertAccessibleAsync();
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Contains("R1,900,600,2", await DownloadAsync("Download as a stock list"));

        await Page.FillAsync("#rack-search", "oak");
        await Expect(Page.Locator("#rack-count")).ToHaveTextAsync("Nothing has that text.");
    }

    private async Task<(IPage Office, IPage Saw)> BothOpenAsync(Site site)
    {
        site.Save("a", Project("Doors", Two));
        var office = Page;
        await VisitAsync($"{site.Client.BaseAddress}#project/a");
        Page = await NewDeviceAsync(1180, 820);
        await VisitAsync(office.Url);
        return (office, Page);
    }

    /// <summary>One device works without the network while the other saves, and then it comes back.</summary>
    private async Task ApartAsync(IPage away, IPage other, Func<Task> byOther, Func<Task> byAway)
    {
        await away.Context.SetOfflineAsync(true);
        Page = other;
        await byOther();
        await SavedAsync();
        Page = away;
        await byAway();
        await Expect(Page.Locator("#saved")).ToHaveTextAsync("Not saved");
        await away.Context.SetOfflineAsync(false);
        await SavedAsync();
    }
}
