using static Microsoft.Playwright.Assertions;

namespace BrokerCutting.Tests.Web;

/// <summary>The page as a workshop uses it.</summary>
[Trait("Needs", "servers")]
public sealed class WorkshopTests : InBrowser
{
    private const string Trap = "<img src=x onerror=alert(1)>";

    [Fact]
    public async Task An_inch_list_in_two_materials_is_typed_with_the_keyboard_alone()
    {
        using var site = await OpenAsync();
        await TabToAsync("#unit");
        await Page.Keyboard.PressAsync("End");
        await Expect(Cell("stock", 1, "Length")).ToHaveTextAsync("96");
        await TabToAsync("#parts-grid .tabulator-tableholder");
        foreach (var row in (string[])["Side|47 15/16|23 15/16|4|Birch", "Back|90|40|2|Oak"])
        {
            foreach (var (index, cell) in row.Split('|').Index())
            {
                await Page.Keyboard.TypeAsync(cell);
                await Page.Keyboard.PressAsync(index < 4 ? "Tab" : "Enter");
            }
        }

        await Page.Keyboard.PressAsync("Escape");
        await TabToAsync("[name=kerf]");
        await Page.Keyboard.PressAsync("Enter");

        await Expect(Page.Locator("#headline")).ToHaveTextAsync("3 sheets");
        await Expect(Page.Locator("#tables")).ToContainTextAsync("Birch96″ × 48″1 sheetOak96″ × 48″2 sheets");
        await Expect(Page.Locator("#layout")).ToContainTextAsync("47 15/16″ × 23 15/16″");
        await Expect(Page.GetByLabel("Kerf")).ToHaveValueAsync("1/8 in");
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task An_unknown_material_column_is_settled_with_a_click_and_any_column_can_be_changed()
    {
        using var site = await OpenAsync();
        var list = Scratch.Write(
            "doors.csv",
            "Nazwa;Długość;Szerokość;Ilość;Levy\nDrzwi;716,5;596;2;H1145\nBok;700;500;1;MDF\nDno;400;300;1;MDF\n"
        );
        await Page.SetInputFilesAsync("#parts-file", list);
        await Expect(Cell("parts", 1, "Length")).ToHaveTextAsync("716.5");
        await AssertAccessibleAsync();
        await ClickAsync("Take column “Levy” as the material");
        await Expect(Cell("parts", 2, "Material")).ToHaveTextAsync("MDF");
        await Expect(Page.Locator("#parts .question")).ToHaveCountAsync(0);
        await Page.Locator(".sources label", new() { HasText = "Nazwa" }).Locator("select").SelectOptionAsync("note");
        await Expect(Cell("parts", 1, "Note")).ToHaveTextAsync("Drzwi");

        await MakePlanAsync("2 sheets");
        await ClickAsync("Labels");
        await Page.GetByLabel("First free label").FillAsync("22");
        await ClickAsync("Download the labels");
        await Expect(Page.Locator("#labels-error"))
            .ToHaveTextAsync("First label: the labels on a page of L7160 count from 1 to 21.");
        await AssertAccessibleAsync();
        await Page.GetByLabel("First free label").FillAsync("20");
        Assert.StartsWith("%PDF", await DownloadAsync("Download the labels"));
        Assert.StartsWith("%PDF", await DownloadAsync("Print (PDF)"));
        Assert.Contains("POLYLINE", await DownloadAsync("DXF"));
        Assert.Contains("offcut-1", await DownloadAsync("Remaining stock"));
    }

    [Fact]
    public async Task A_bad_cell_is_marked_in_place_and_the_rest_stays()
    {
        using var site = await OpenAsync();
        await Page.SetInputFilesAsync(
            "#parts-file",
            Scratch.Write("bad.csv", "Name,Length,Width\nSide,720,560\nTop,600,wide\n")
        );
        await Expect(Cell("parts", 2, "Width")).ToHaveAttributeAsync("aria-invalid", "true");
        await Page.ClickAsync("#start");
        await Expect(Page.Locator("#error")).ToHaveTextAsync("Row 2 of the parts, Width: 'wide' is not a size.");

        await Page.Keyboard.TypeAsync("300\n");
        await Expect(Page.Locator("#parts-grid [aria-invalid]")).ToHaveCountAsync(0);
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Cell("parts", 2, "Width")).ToHaveTextAsync("wide");
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync("Side");
    }

    [Fact]
    public async Task Work_outlives_a_reload_a_new_project_and_a_change_of_unit()
    {
        using var site = await OpenAsync();
        await ClickAsync("Example");
        await Expect(Cell("stock", 1, "Id")).ToHaveTextAsync("white");
        await MakePlanAsync("10 sheets, for 441.00");
        await ReloadAsync();
        await Expect(Page.Locator("#headline")).ToHaveTextAsync("10 sheets, for 441.00");
        await Expect(Page.Locator("#stale")).ToBeHiddenAsync();
        await FollowAsync("Lists");
        await Page.GetByLabel("Kerf").FillAsync("4");
        await FollowAsync("Plan");
        await SavedAsync();
        await Expect(Page.Locator("#stale")).ToBeVisibleAsync();

        await FollowAsync("Lists");
        await Page.SelectOptionAsync("#unit", "in");
        await Expect(Cell("parts", 1, "Length")).ToHaveTextAsync("28 11/32");
        await Page.SelectOptionAsync("#unit", "mm");
        await Expect(Cell("parts", 1, "Length")).ToHaveTextAsync("720");
        Scratch.Write("saved.json", await DownloadAsync("Download"));
        await ClickAsync("New project");
        await Expect(Cell("parts", 2, "Name")).ToHaveCountAsync(0);
        await Page.SetInputFilesAsync("#project-file", Scratch["saved.json"]);
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync("Base side");
        await Expect(Page.GetByLabel("Kerf")).ToHaveValueAsync("4 mm");
        Assert.Contains("118 parts from", Child.Tool("order", Scratch["saved.json"]).Succeed().Output);

        site.Submit("parts", "Name,Length,Width\nLid,300,200\n", "sheet", "1000x1000", "goal", "order");
        await ShowJobsAsync();
        await FollowAsync("parts.csv");
        await Expect(Page.Locator("#headline")).ToHaveTextAsync("1 sheet");
        await FollowAsync("Lists");
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync("Lid");
        Assert.Equal(["kitchen", "kitchen"], site.Names());
    }

    [Fact]
    public async Task When_stock_runs_short_the_parts_are_named_and_pasted_markup_stays_text()
    {
        using var site = await OpenAsync();
        await PasteAsync($"Name\tLength\tWidth\tQty\n{Trap}\t2000\t1000\t3\n");
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync(Trap);
        await Cell("stock", 1, "Quantity").ClickAsync();
        await PasteAsync("1\t45");
        await Expect(Cell("stock", 1, "Cost")).ToHaveTextAsync("45");
        await MakePlanAsync("1 sheet, for 45.00");

        await Expect(Page.Locator("#uncut-parts")).ToHaveTextAsync($"#1 {Trap}, 2000 × 1000 mm: 2 of 3");
        await Expect(Page.Locator("#layout")).ToContainTextAsync(Trap);
        await Expect(Page.Locator("img[src=x]")).ToHaveCountAsync(0);
        var policy = (await Page.GotoAsync($"{site.Client.BaseAddress}")).Headers["content-security-policy"];
        Assert.Equal(
            "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'",
            policy
        );
    }

    [Fact]
    public async Task On_a_phone_one_steps_through_the_cuts_and_a_parts_copies_light_up_together()
    {
        await Page.SetViewportSizeAsync(375, 700);
        using var site = await OpenAsync();
        await Page.SetInputFilesAsync("#project-file", Repository.Sample("project-1.json"));
        await Expect(Cell("parts", 1, "Name")).ToHaveTextAsync("Total");
        await Page.GetByText("More settings").ScrollIntoViewIfNeededAsync();
        await Expect(Page.Locator("#start")).ToBeInViewportAsync();
        await MakePlanAsync("1 sheet, for 80.00");
        await ClickAsync("First cut");
        await Expect(Page.Locator("#step"))
            .ToContainTextAsync(new System.Text.RegularExpressions.Regex(@"Step 1 of \d+Sheet: "));
        await ClickAsync("Next cut");
        await Expect(Page.Locator("#step")).ToContainTextAsync("Step 2 of");
        await Expect(Page.Locator("#layout .now")).ToBeInViewportAsync();
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        await Page.Locator("#layout .part", new() { HasText = "Total" }).First.ClickAsync();
        await Expect(Page.Locator("#layout .lit")).ToHaveCountAsync(2);
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task No_size_changes_its_meaning_with_the_unit_and_no_pasted_cell_is_dropped()
    {
        using var site = await OpenAsync();
        await ChangeUnitAsync("in", "are now in inches");
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync("a\t1\t1\t1\tOak\tyes\tone too many");
        await Expect(Page.Locator("#notice")).ToContainTextAsync("needs 1 more column");
        await PasteAsync("Side\t23½\t10");
        await Expect(Cell("parts", 1, "Length")).ToHaveTextAsync("23½");
        await ChangeUnitAsync("mm", "All sizes were converted");
        await Page.ClickAsync("#parts-undo");

        await Expect(Cell("parts", 1, "Length")).ToHaveTextAsync("596.9");
        await Expect(Cell("parts", 1, "Width")).ToHaveTextAsync("254");
    }

    [Fact]
    public async Task Of_3000_rows_only_those_in_view_are_drawn()
    {
        using var site = await OpenAsync();
        await Cell("parts", 1, "Name").ClickAsync();
        await PasteAsync(string.Join('\n', Enumerable.Range(1, 3000).Select(row => $"Part {row}\t{100 + row}\t50")));
        await Expect(Cell("parts", 2, "Length")).ToHaveTextAsync("102");
        await Page.Locator("#parts-grid .tabulator-tableholder")
            .EvaluateAsync("holder => holder.scrollTop = holder.scrollHeight");

        await Expect(Cell("parts", 3000, "Name")).ToHaveTextAsync("Part 3000");
        Assert.InRange(await Page.Locator("#parts-grid .tabulator-row").CountAsync(), 5, 100);
    }

    private async Task TabToAsync(string selector)
    {
        for (
            var presses = 0;
            !await Page.Locator(selector).EvaluateAsync<bool>("element => element === document.activeElement");
            presses++
        )
        {
            Assert.True(presses < 60, $"Tab does not reach {selector}.");
            await Page.Keyboard.PressAsync("Tab");
        }
    }
}
