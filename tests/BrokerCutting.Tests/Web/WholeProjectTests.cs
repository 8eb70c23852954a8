using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

[Trait("Needs", "servers")]
public sealed class WholeProjectTests : InBrowser
{
    [Fact]
    public async Task Sheets_bars_and_hardware_go_from_one_list_to_one_plan()
    {
        const string Parts =
            "Name,Length,Width,Qty,Type\nTop,1500,700,1,panel\nLeg,720,45,4,lumber\nRail,1300,,2,\nHinge,,,6,\n";
        using var site = await OpenAsync();
        await Page.SetInputFilesAsync("#parts-file", Scratch.Write("table.csv", Parts));
        await Expect(Cell("parts", 4, "Kind")).ToHaveTextAsync("not cut");
        await Page.SetInputFilesAsync(
            "#stock-file",
            Scratch.Write("rack.csv", "Length,Width,Qty,Shelf\n2440,1220,1,A\n3000,,,B\n")
        );
        await Expect(Cell("stock", 2, "Shelf")).ToHaveTextAsync("B");
        await MakePlanAsync("1 sheet and 2 bars");

        await Expect(Page.Locator("#more-tables")).ToContainTextAsync("Hinge6");
        Assert.Contains("Shelf", await DownloadAsync("Remaining stock"));
    }

    [Theory]
    [InlineData("Take column “Zork” as the quantity", "9")]
    [InlineData("Leave it as it is", "1")]
    public async Task An_answer_is_remembered_for_the_next_list_with_those_headings(string answer, string quantity)
    {
        using var site = await OpenAsync();
        await Page.SetInputFilesAsync(
            "#parts-file",
            Scratch.Write("a.csv", "Name,Length,Width,Zork\nSide,720,560,4\n")
        );
        await ClickAsync(answer);
        await Expect(Page.Locator("#parts .question")).ToHaveCountAsync(0);
        await ReloadAsync();
        await ClickAsync("New project");
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync("");
        await Page.SetInputFilesAsync(
            "#parts-file",
            Scratch.Write("b.csv", "Name,Length,Width,Zork\nDoor,700,400,9\n")
        );

        await Expect(Page.GetByText("Your earlier answers")).ToBeVisibleAsync();
        await Expect(Cell("parts", 1, "Quantity")).ToHaveTextAsync(quantity);
        await Expect(Page.Locator("#parts .question")).ToHaveCountAsync(0);
        await AssertAccessibleAsync();
        await ClickAsync("Forget them");
        await Expect(Page.Locator("#parts .question")).ToContainTextAsync("it looks like the quantity");
    }
}
