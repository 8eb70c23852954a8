using System.Net;
using static BrokerCutting.Tests.Support.Workshop;

namespace BrokerCutting.Tests.Web;

[Trait("Needs", "servers")]
public sealed class RackTests : IDisposable
{
    private const string Top = "Name|Length|Width|Material\nTop|1500|1220|Birch";
    private const string Lid = "Name|Length|Width|Material\nLid|940|1000|Birch";
    private const string NoStock = "Length|Width";

    private readonly Site site = new();

    [Fact]
    public void A_cut_plan_takes_its_sheets_out_and_puts_its_offcuts_in_until_that_is_undone()
    {
        site.Stock("Id|Length|Width|Quantity|Material\nply|2440|1220|3|Birch");
        var plan = site.Plan("a", Project("Table", Top, NoStock));
        Assert.Equal(["Birch|2440 × 1220 mm|rack ply|1 sheet"], site.Bill(plan));

        var cut = site.Call("POST", $"/api/plans/{plan}/cut");
        Assert.Equal(["ply: 2 of Birch 2440 × 1220 mm", "R2: 1 of Birch 940 × 1220 mm"], site.Rack());
        Assert.Equal("Table, sheet 1", cut.Items("offcuts").Single().Text("remarks"));
        Assert.Equal("409 This plan is marked as cut already.", site.Refusal("POST", $"/api/plans/{plan}/cut"));
        Assert.True(site.Get("/api/projects").Items("items")[0].GetProperty("isCut").GetBoolean());

        site.Call("DELETE", $"/api/plans/{plan}/cut");
        Assert.Equal(["ply: 3 of Birch 2440 × 1220 mm"], site.Rack());
        Assert.Equal("409 This plan is not marked as cut.", site.Refusal("DELETE", $"/api/plans/{plan}/cut"));
    }

    [Fact]
    public async Task Of_two_plans_for_one_offcut_only_one_can_be_cut_and_its_source_can_then_not_be_undone()
    {
        var source = site.Plan("a", Project("Table", Top));
        site.Call("POST", $"/api/plans/{source}/cut");
        string[] rivals = [site.Plan("b", Project("Box", Lid)), site.Plan("c", Project("Box", Lid))];
        Assert.Equal(["Birch|940 × 1220 mm|rack R1|1 sheet|0.00|0.00"], site.Bill(rivals[1]));

        var answers = await Task.WhenAll(rivals.Select(plan => site.Client.PostAsync($"/api/plans/{plan}/cut", null)));
        var loser = rivals[Array.FindIndex(answers, answer => !answer.IsSuccessStatusCode)];
        const string Gone =
            "R1 (Birch 940 × 1220 mm) is no longer on the rack. The last change to take any was “Cut Box”.";

        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.Conflict], answers.Select(answer => answer.StatusCode).Order());
        Assert.Equal(Gone, site.Get($"/api/plans/{loser}").Items("lacks").Single().GetString());
        Assert.Equal($"409 Nothing was changed. {Gone}", site.Refusal("DELETE", $"/api/plans/{source}/cut"));
        Assert.Equal(["R2: 1 of Birch 940 × 220 mm"], site.Rack());
    }

    [Theory]
    [InlineData("Material|Thickness|Colour", "Melamine|18|white", "Melamine|18|white", true)]
    [InlineData("Material|Thickness|Colour", "Melamine|18|white", "MELAMINE|18|White", true)]
    [InlineData("Material|Thickness|Colour", "Melamine|18|white", "Melamine|18|black", false)]
    [InlineData("Material|Thickness", "Birch|18", "Birch|12", false)]
    [InlineData("Material", "", "Oak", false)]
    public void An_offcut_serves_only_its_own_material(string headings, string first, string second, bool serves)
    {
        const string Any = "Length|Width|Cost\n2440|1220|45";
        var source = site.Plan("a", Project("A", $"Length|Width|{headings}\n1500|1220|{first}", Any));
        site.Call("POST", $"/api/plans/{source}/cut");
        var next = site.Plan("b", Project("B", $"Length|Width|{headings}\n500|400|{second}", Any));

        Assert.Equal(serves, site.Bill(next).Single().Contains("rack R1"));
    }

    [Fact]
    public void A_project_in_inches_draws_on_a_metric_rack_only_if_it_may()
    {
        site.Stock("Length (mm)|Width (mm)|Quantity|Material|Defects\n1270|508|1|Birch|254 x 254 at 0 x 0");
        var project = Project("Shelf", "Length|Width|Material\n39|20|Birch", "Length|Width|Cost\n96|48|60", unit: "in");

        Assert.StartsWith("Birch|50″ × 20″ with 1 defect|rack R1", site.Bill(site.Plan("a", project)).Single());
        Assert.StartsWith("Birch|96″ × 48″|1 sheet", site.Bill(site.Plan("b", project, usesRack: false)).Single());
    }

    [Fact]
    public async Task The_rack_goes_out_and_in_again_as_a_stock_list_and_stays_the_same()
    {
        site.Stock(
            "Id|Length|Width|Quantity|Cost|Priced by|Material|Thickness|Trim|Shelf\nply|2440|1220|3|45||Birch|18|10|A\n"
                + "pine|3000|||6||Pine 45x45|||B\nfilm|roll|1400||4.5|m|Film|||"
        );
        site.Stock("Length (in)|Width (in)|Quantity|Material|Defects\n30 1/2|12|1|=Maple|2 x 2 at 1 x 1");
        site.Call("POST", $"/api/plans/{site.Plan("a", Project("Table", Top))}/cut");
        var plan = site.Plan("b", Project("Box", Lid));
        var before = site.Get("/api/rack").GetRawText();

        var list = await site.Client.GetStringAsync("/api/rack/stock");
        var import = Site.Body(await site.PostFormAsync("/api/rack/stock", "stock", list, "replace", "true"));

        Assert.Equal(before, site.Get("/api/rack").GetRawText());
        Assert.Equal(0, import.GetProperty("change").GetProperty("in").GetInt32());
        site.Call("POST", $"/api/plans/{plan}/cut");
    }

    [Fact]
    public void Every_change_by_hand_can_be_undone_and_no_id_is_given_twice()
    {
        const string List = "Id|Length|Width|Quantity\nR2|900|600|2";
        site.Stock(List);
        Assert.Equal(
            "some ids were taken, so the rack has 'R2' as R3",
            site.Stock(List).Items("warnings").Single().GetString()
        );
        site.Call("PATCH", "/api/rack/items/1", new { add = 3 });
        site.Call("DELETE", "/api/rack/items/3");
        Assert.Equal(["R2: 5 of  900 × 600 mm"], site.Rack());
        Assert.Contains("only 5 of R2", site.Refusal("PATCH", "/api/rack/items/1", new { add = -6 }));
        site.Stock("Id|Length|Width|Quantity\nR2|500|500|1", "replace", "true");

        foreach (var change in site.Get("/api/rack/changes").EnumerateArray().SkipLast(1))
        {
            site.Call("POST", $"/api/rack/changes/{change.GetProperty("number")}/undo");
        }

        Assert.Equal(["R2: 2 of  900 × 600 mm"], site.Rack());
        Assert.Equal("409 That has been undone already.", site.Refusal("POST", "/api/rack/changes/2/undo"));
    }

    [Theory]
    [InlineData("19", true)]
    [InlineData("18", false)]
    public void A_metric_board_serves_for_the_thickness_in_inches_that_it_is_sold_as(string thickness, bool serves)
    {
        site.Stock($"Length|Width|Quantity|Material|Thickness\n1270|508|1|Birch|{thickness}");
        const string Shelf = "Length|Width|Material|Thickness\n39|20|Birch|3/4";
        var plan = site.Plan("a", Project("Shelf", Shelf, "Length|Width|Cost\n96|48|60", unit: "in"));

        Assert.Equal(serves, site.Bill(plan).Single().Contains("rack R1"));
    }

    [Fact]
    public void An_item_without_a_thickness_is_left_out_and_named_where_the_parts_have_two()
    {
        site.Stock("Length|Width|Quantity|Material\n1270|508|1|Birch");
        const string Box = "Length|Width|Material|Thickness\n300|200|Birch|18\n300|200|Birch|12";
        site.Save("a", Project("Box", Box, "Length|Width\n2440|1220"));
        site.Save("b", Project("Box", Box, NoStock));

        Assert.Contains(
            "without one: 'R1'",
            site.Call("POST", "/api/projects/a/plans").Items("warnings")[0].GetString()
        );
        Assert.Contains("the rack has nothing", site.Refusal("POST", "/api/projects/b/plans"));
    }

    [Fact]
    public void Bars_come_from_the_rack_where_the_project_lists_only_sheets()
    {
        site.Stock("Length|Width|Quantity|Material\n2400||2|Pine");
        var plan = site.Plan("a", Project("Table", $"{Top}\nLeg|700||Pine"));

        Assert.Contains(site.Bill(plan), line => line.StartsWith("Pine|2400 mm|rack R1|1 bar"));
    }

    [Fact]
    public void Items_whose_long_ids_differ_only_at_the_end_are_told_apart()
    {
        var start = new string('x', Limits.TextLength - 2);
        site.Stock($"Id|Length|Width|Quantity|Material\n{start}1|900|900|1|Birch\n{start}2|950|1000|1|Birch");
        site.Call("POST", $"/api/plans/{site.Plan("a", Project("Box", $"{Lid}\nEnd|900|900|Birch", NoStock))}/cut");

        Assert.Empty(site.Rack());
    }

    [Theory]
    [InlineData("Birch")]
    [InlineData("")]
    public async Task The_racks_own_list_replaces_it_without_a_change(string material)
    {
        site.Stock($"Length|Width|Quantity|Material|Bay\n300|300|1|{material}|north");
        var top = Project("Table", $"Length|Width|Material\n1500|1220|{material}", "Length|Width\n2440|1220");
        site.Call("POST", $"/api/plans/{site.Plan("a", top)}/cut");
        site.Stock($"Length|Width|Quantity|Material|Supplier|Bay\n400|300|1|{material}|Mill|south");

        site.Stock(await site.Client.GetStringAsync("/api/rack/stock"), "replace", "true");

        var change = site.Get("/api/rack/changes")[0];
        Assert.Equal((0, 0), (change.GetProperty("in").GetInt32(), change.GetProperty("out").GetInt32()));
    }

    [Fact]
    public void A_row_that_was_added_without_an_id_costs_the_others_none_of_theirs()
    {
        site.Stock("Id|Length|Width|Quantity\n|500|500|1\nR1|900|600|1");

        Assert.Equal(["R1: 1 of  900 × 600 mm", "R2: 1 of  500 × 500 mm"], site.Rack());
    }

    [Fact]
    public void A_bad_list_leaves_the_rack_as_it_was_and_rows_that_nobody_counted_are_one_each()
    {
        var import = site.Stock("Length|Width\n900|600\n700|300");
        Assert.Contains("there is one on the rack", import.Items("warnings")[0].GetString());
        Assert.Contains(
            "'wide' is not a size",
            Assert
                .Throws<InvalidOperationException>(() => site.Stock("Length|Width\n5|5\n5|wide", "replace", "true"))
                .Message
        );
        Assert.Contains(
            "in row 2",
            Assert
                .Throws<InvalidOperationException>(() => site.Stock("Length|Width|Defects\n50|50|9 x 9 at 70 x 0"))
                .Message
        );
        Assert.Equal(["R1: 1 of  900 × 600 mm", "R2: 1 of  700 × 300 mm"], site.Rack());
    }

    [Fact]
    public void A_plan_chooses_among_the_oldest_of_more_offcuts_than_a_job_can_take_and_says_so()
    {
        var rows = Enumerable.Range(0, 1500).Select(row => $"{950 + row}|1000|1|Birch");
        site.Stock($"Length|Width|Quantity|Material\n{string.Join('\n', rows)}");
        site.Save("a", Project("Box", Lid));
        var started = site.Call("POST", "/api/projects/a/plans");
        site.AwaitEnd(started.Text("id"));

        Assert.Contains("has 1500 items that could serve", started.Items("warnings").Single().GetString());
        Assert.Contains("rack R", site.Bill(started.Text("id")).Single());
        Assert.StartsWith("R12:", site.Rack(search: "r12")[^1]);
    }

    [Fact]
    public async Task Offcuts_get_labels_whose_codes_hold_their_ids()
    {
        using var scratch = new Scratch();
        var change = site.Call("POST", $"/api/plans/{site.Plan("a", Project("Table", Top))}/cut").GetProperty("cut");
        var labels = await site.Client.GetByteArrayAsync(
            $"/api/rack/labels?change={change.GetProperty("number")}&label-paper=62x40"
        );
        await File.WriteAllBytesAsync(scratch["labels.pdf"], labels);
        new Child("pdftoppm", ["-r", "203", "-gray", "-singlefile", scratch["labels.pdf"], scratch["label"]]).Succeed();

        Assert.StartsWith(
            "R1\n940 × 1220 mm\nBirch\nTable, sheet 1",
            new Child("pdftotext", ["-raw", scratch["labels.pdf"], "-"]).Succeed().Output
        );
        Assert.Equal("R1\n", new Child("zbarimg", ["--quiet", "--raw", scratch["label.pgm"]]).Succeed().Output);
    }

    [Fact]
    public void Users_text_stays_text_in_the_database()
    {
        const string Trap = "x'); DROP TABLE rack; -- %_@id";
        site.Stock($"Id|Length|Width|Quantity|Material\n{Trap}|2440|1220|1|{Trap}\nother|900|600|1|Oak");
        var plan = site.Plan("a", Project(Trap, $"Length|Width|Material\n1500|1220|{Trap}", NoStock));
        site.Save("b", Project("Other"));
        site.Call("POST", $"/api/plans/{plan}/cut");

        Assert.Equal([$"R3: 1 of {Trap} 940 × 1220 mm"], site.Rack(search: "%_"));
        Assert.Equal([Trap], site.Names($"?search={Uri.EscapeDataString("'); drop")}"));
        Assert.Empty(site.Names($"?search={Uri.EscapeDataString("' OR 1=1 --")}"));
        Assert.Equal($"Cut {Trap}", site.Get("/api/rack/changes")[0].Text("what"));
    }

    public void Dispose() => site.Dispose();
}
