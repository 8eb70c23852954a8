using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

/// <summary>No action on the page loses work.</summary>
[Trait("Needs", "servers")]
public sealed class KeptWorkTests : InBrowser
{
    [Fact]
    public async Task A_second_paste_or_file_is_added_in_the_projects_unit_unless_one_asks_for_it_to_replace_the_list()
    {
        using var site = await OpenAsync();
        await PasteAsync("Name\tLength\tWidth\nSide\t720\t560\n");
        await ExpectColumnAsync("parts", "Name", "Side");
        await PasteAsync("Width\tLength\tName\tNote\n300\t500\tShelf\tLoose\n");
        await AssertAccessibleAsync();
        await ClickAsync("Add its rows");
        await ExpectColumnAsync("parts", "Note", "", "Loose");
        await Page.SetInputFilesAsync(
            "#parts-file",
            Scratch.Write("lid.csv", "Name,Length (in),Width (in)\nLid,20,10\n")
        );
        await ClickAsync("Add its rows");
        await ExpectColumnAsync("parts", "Length", "720", "500", "20 in");

        await Page.SetInputFilesAsync("#parts-file", Scratch.Write("top.csv", "Name,Length,Width\nTop,900,600\n"));
        await ClickAsync("Cancel");
        await Page.SetInputFilesAsync("#parts-file", Scratch.Write("back.csv", "Name,Length,Width\nBack,900,600\n"));
        await ClickAsync("Replace the list");
        await ExpectColumnAsync("parts", "Name", "Back");
        await Page.ClickAsync("#parts-undo");
        await ExpectColumnAsync("parts", "Name", "Side", "Shelf", "Lid");
    }

    [Fact]
    public async Task Answering_a_doubt_keeps_the_rows_that_were_there_and_all_that_was_typed_changed_or_removed_since()
    {
        using var site = await OpenAsync();
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync("Plinth\t600\t90\t1");
        await ExpectColumnAsync("parts", "Name", "Plinth");
        await Page.SetInputFilesAsync(
            "#parts-file",
            Scratch.Write("a.csv", "Name,Length,Width,Zork\nSide,720,560,4\nRail,600,90,3\nShelf,500,300,6\n")
        );
        await ClickAsync("Add its rows");
        await ExpectColumnAsync("parts", "Name", "Plinth", "Side", "Rail", "Shelf");
        await TypeAsync("parts", 2, "Length", "725");
        await Cell("parts", 3, "Name").ClickAsync();
        await Page.ClickAsync("#parts-remove");
        await ExpectColumnAsync("parts", "Name", "Plinth", "Side", "Shelf");
        await Cell("parts", 4, "Name").ClickAsync();
        await PasteAsync("Typed\t300\t200\t7");
        await ExpectColumnAsync("parts", "Name", "Plinth", "Side", "Shelf", "Typed");
        await ReloadAsync();
        await ClickAsync("Take column “Zork” as the quantity");

        await ExpectColumnAsync("parts", "Quantity", "1", "4", "6", "7");
        await ExpectColumnAsync("parts", "Length", "600", "725", "500", "300");
    }

    [Fact]
    public async Task The_example_and_then_a_new_project_leave_the_list_under_all_projects()
    {
        using var site = await OpenAsync();
        await Page.FillAsync("#name", "Mine");
        await TypeAsync("parts", 1, "Name", "Side");
        await ClickAsync("Example");
        await Expect(Cell("stock", 1, "Id")).ToHaveTextAsync("white");
        await ClickAsync("New project");
        await ExpectColumnAsync("parts", "Name");

        await FollowAsync("All projects");
        await Expect(Page.Locator("#projects-table a.name")).ToHaveCountAsync(2);
        await ClickAsync("Remove Mine");
        await ClickAsync("Bring it back");
        await FollowAsync("Mine");
        await ExpectColumnAsync("parts", "Name", "Side");
    }

    [Fact]
    public async Task Neither_a_cell_that_is_open_nor_an_offer_to_undo_follows_one_to_another_project()
    {
        using var site = await OpenAsync();
        await TypeAsync("parts", 1, "Length", "700");
        await ClickAsync("New project");
        await ExpectColumnAsync("parts", "Length");
        await TypeAsync("parts", 1, "Length", "254");
        await ChangeUnitAsync("in", "All sizes were converted");
        await Cell("parts", 1, "Width").ClickAsync();
        await Page.Keyboard.TypeAsync("9");
        await Page.GoBackAsync();

        await ExpectColumnAsync("parts", "Length", "700");
        await Expect(Page.Locator("#notice")).ToBeEmptyAsync();
        await Page.GoForwardAsync();
        await ExpectColumnAsync("parts", "Width", "9");
    }

    [Fact]
    public async Task Every_click_on_the_picture_holds_for_all_rows_that_are_selected()
    {
        using var site = await OpenAsync();
        await PasteAsync("Name\tLength\tWidth\nSide\t720\t560\nTop\t600\t560\nBack\t700\t600\n");
        await ExpectColumnAsync("parts", "Name", "Side", "Top", "Back");
        await Cell("parts", 1, "Name").ClickAsync();
        await Cell("parts", 2, "Name").ClickAsync(new() { Modifiers = [Microsoft.Playwright.KeyboardModifier.Shift] });
        await ClickAsync("Tape on the bottom edge, L1");
        await ExpectColumnAsync("parts", "Edge L1", "yes", "yes", "");
        await Page.ClickAsync("#part-grain");

        await ExpectColumnAsync("parts", "Grain", "yes", "yes", "");
    }

    [Fact]
    public async Task A_cell_that_is_still_being_typed_in_outlives_a_reload()
    {
        using var site = await OpenAsync();
        await Cell("parts", 1, "Name").ClickAsync();
        await Page.Keyboard.TypeAsync("Side");
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.TypeAsync("720");
        await ReloadAsync();

        await ExpectColumnAsync("parts", "Length", "720");
        Assert.Single(site.Names());
    }

    [Fact]
    public async Task A_file_that_arrives_while_a_cell_is_being_typed_in_goes_below_it()
    {
        using var site = await OpenAsync();
        await TypeAsync("parts", 1, "Name", "Plinth");
        var typed = new TaskCompletionSource();
        await Page.RouteAsync("**/api/lists", async route =>
        {
            await typed.Task;
            await route.ContinueAsync();
        });
        await Page.SetInputFilesAsync("#parts-file", Scratch.Write("a.csv", "Name,Length,Width\nSide,720,560\n"));
        await ClickAsync("Add its rows");
        await Cell("parts", 2, "Name").ClickAsync();
        await Page.Keyboard.TypeAsync("Typed");
        typed.SetResult();

        await ExpectColumnAsync("parts", "Name", "Plinth", "Typed", "Side");
    }

    [Fact]
    public async Task What_a_browser_kept_in_version_1_is_used()
    {
        using var site = new Site();
        var plan = site.Plan("a", Workshop.Project("Doors"));
        await Page.GotoAsync($"{site.Client.BaseAddress}health/live");
        await Page.EvaluateAsync(
            "all => Object.entries(JSON.parse(all)).forEach(([key, kept]) => "
                + "localStorage.setItem(key, JSON.stringify(kept)))",
            File.ReadAllText(Repository.Sample("page-storage-1.json")).Replace("PLAN", plan)
        );
        await VisitAsync($"{site.Client.BaseAddress}");
        await ExpectColumnAsync("parts", "Name", "Lid");
        Assert.Equal(["Unsent", "Doors"], site.Names());

        await VisitAsync($"{site.Client.BaseAddress}#{plan}");
        await Expect(Page.Locator("#step")).ToContainTextAsync("Step 2 of");
        await ClickAsync("Labels");
        await Expect(Page.Locator("#label-paper")).ToHaveValueAsync("5160");
    }

    [Fact]
    public async Task No_message_names_an_option_of_the_command_line()
    {
        using var site = await OpenAsync();
        await PasteAsync("Name\tLength\tWidth\nTall\t1000\t2000\nSide\t700\t500\n");
        await ExpectColumnAsync("parts", "Name", "Tall", "Side");
        await Page.GetByLabel("Kerf").FillAsync("wide");
        await Page.ClickAsync("#start");
        await Expect(Page.Locator("#error")).ToHaveTextAsync("Kerf: 'wide' is not a size.");
        await Page.GetByLabel("Kerf").FillAsync("3");
        await MakePlanAsync("1 sheet");

        await Expect(Page.Locator("#warnings")).ToContainTextAsync("see “Parts with nothing under Grain may turn”");
        Assert.DoesNotContain("--", await Page.InnerTextAsync("body"));
    }
}
