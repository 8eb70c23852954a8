using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

/// <summary>Defects, rolls, matched sets and the saw's limits on the page.</summary>
[Trait("Needs", "servers")]
public sealed class RealStockPageTests : InBrowser
{
    [Fact]
    public async Task A_defect_is_marked_by_dragging_and_the_plan_keeps_clear_of_it()
    {
        using var site = await OpenAsync();
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync("Name\tLength\tWidth\tMatch\nTop\t600\t140\tChest\nLow\t600\t300\tChest");
        await Expect(Page.Locator("#stock-defects")).ToBeHiddenAsync();
        await Page.GetByText("Damaged sheets").ClickAsync();
        await ClickAsync("Mark defects");

        // The bottom left quarter of the sheet, from outside its corner.
        var board = await Page.Locator("#defects .board").BoundingBoxAsync();
        await Page.Mouse.MoveAsync(board.X - 5, board.Y + board.Height + 5);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(board.X + (board.Width * 0.498f), board.Y + (board.Height * 0.504f));
        await Page.Mouse.UpAsync();
        await AssertAccessibleAsync();
        await ClickAsync("Keep these defects");

        await Expect(Cell("stock", 1, "Defects")).ToHaveTextAsync("1220 x 610 at 0 x 0");
        await MakePlanAsync("1 sheet");
        await Expect(Page.Locator("#layout .defect")).ToHaveCountAsync(1);
        await Expect(Page.Locator("#layout .set")).ToHaveCountAsync(1);
        await Expect(Page.Locator("#layout")).ToContainTextAsync("2 of 2 in set Chest");
        Assert.Matches(
            "\"defects\": \\[\\s*{\\s*\"x\": 0,\\s*\"y\": 0,\\s*\"length\": 1220,\\s*\"width\": 610",
            await DownloadAsync("JSON")
        );

        await FollowAsync("Lists");
        await ClickAsync("Mark defects");
        await ClickAsync("Remove 1220 x 610 at 0 x 0");
        await ClickAsync("Keep these defects");
        await Expect(Cell("stock", 1, "Defects")).ToHaveTextAsync("");
    }

    [Fact]
    public async Task A_long_roll_is_drawn_in_bands_and_keeps_to_the_saws_limits()
    {
        using var site = await OpenAsync();
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync("Panel\t900\t450\t60");
        await Cell("stock", 1, "Length").ClickAsync();
        await PasteAsync("roll\t1400");
        await Page.GetByText("More settings").ClickAsync();
        await Page.GetByLabel("Narrowest strip").FillAsync("997");
        await Page.GetByLabel("First cut").SelectOptionAsync("vertical");
        await Page.GetByLabel("Two Strips").CheckAsync();
        await MakePlanAsync("20 m of roll");

        await Expect(Page.Locator("#verdict")).ToContainTextAsync("strips of at least 997 mm");
        await Expect(Page.Locator("#layout > svg > svg")).ToHaveCountAsync(2);
        await ClickAsync("First cut");
    }
}
