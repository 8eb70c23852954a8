using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class GoodsTests
{
    private const string Both = "--sheet 2440x1220 --bar 3000";

    [Theory]
    [InlineData("panel", "lumber")]
    [InlineData("Sheet", "Solid wood")]
    [InlineData("", "timber")]
    public void Solid_wood_is_never_nested_with_panels(string panel, string solid)
    {
        var list = $"Part,L,W,T,Type\nGable,760,400,18,{panel}\nNosing,564,30,18,{solid}\n";

        Assert.Equal("sheet 18|sheet solid wood 18", Kinds(Order(list, "")));
        Assert.Contains("--bar LENGTH", $"{Assert.Single(Order(list, "").Doubts)}");
        Assert.Equal("sheet 18|bar (30 wide) 18", Kinds(Order(list, $"{Both} --strict")));
    }

    [Fact]
    public void An_exports_solid_wood_is_cut_only_where_there_are_bars()
    {
        const string List = "L,W,T,Material type\n760,400,18,Sheet Goods\n564,30,18,Solid Wood\n80,20,2,Hardware\n";

        Assert.Equal("sheet 18", Kinds(Order(List, "--strict")));
        Assert.Equal("sheet 18|bar (30 wide) 18", Kinds(Order(List, $"{Both} --strict")));
        Assert.Equal("bar (30 wide) 18", Kinds(Order(List, "--bar 3000")));
    }

    [Theory]
    [InlineData("2x4")]
    [InlineData("2x4 (laminate pairs)")]
    [InlineData("Solid oak")]
    [InlineData("Pine, 45 x 95")]
    public void Timber_with_a_width_is_doubted_until_it_is_crosscut(string material)
    {
        var list = $"L,W,Material\n760,400,Plywood 4x8\n564,89,\"{material}\"\n";
        var remedy = Assert.Single(Order(list, Both).Doubts).Remedy;

        Assert.Equal(
            $"sheet Plywood 4x8|bar {material}",
            Kinds(Order(list, $"{Both} --strict --{remedy.Option} {remedy.Value}"))
        );
        Assert.Empty(Order(list, $"{Both} --crosscut none").Doubts);
    }

    [Theory]
    [InlineData(
        "Material,Length,Width,Thickness\nPine,2400,95,45\nPine,2400,195,45\nPly,2440,1220,18\n",
        "--crosscut pine"
    )]
    [InlineData(
        "Material,Length,Width,Thickness,Kind\nPine,2400,95,45,bar\nPine,2400,195,45,bar\nPly,2440,1220,18,\n",
        ""
    )]
    [InlineData("Material,Length,Width,Section\nPine,2400,,45x95\nPine,2400,,45x195\nPly,2440,1220,\n", "")]
    public void Timber_is_cut_from_its_own_section_and_never_ripped(string stock, string options)
    {
        var job = Order("L,W,T,Qty,Material\n2000,95,45,2,Pine\n600,400,18,1,Ply\n", options, stock);

        Assert.Equal(
            ["1", "1", "3"],
            Optimiser.Solve(job).Layouts.SelectMany(layout => Enumerable.Repeat(layout.Stock, layout.Count)).Order()
        );
    }

    [Fact]
    public void Timber_that_the_option_misses_is_still_doubted() =>
        Assert.Equal(
            "Oka,Solid oak",
            Assert.Single(Order("L,W,Material\n600,40,Solid oak\n", $"{Both} --crosscut Oka").Doubts).Remedy.Value
        );

    [Theory]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nHinge,,,4\n", "4 of Hinge", 0)]
    [InlineData("Name,L,W,Qty,Type\nSide,600,400,2,panel\nCastor,M8,fixed,4,hardware\n", "4 of Castor, M8", 0)]
    [InlineData(
        "Name,L,W,Qty,Material\nSide,600,400,2,Ply\nKnob,30,20,1 box,Hardware\n",
        "1 box of Knob, Hardware, 30 × 20",
        0
    )]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nHardware\nSlide,450,45,2\n", "2 of Slide, 450 × 45", 0)]
    [InlineData(
        "Name,L,W,Qty,Material\nSide,600,400,2,Ply\nHook,70,14,6,PETG (printed)\n",
        "6 of Hook, PETG (printed), 70 × 14",
        0
    )]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nWood screws,40,,100\n", "100 of Wood screws, 40", 1)]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nConfirmat,7x50,,16\n", "16 of Confirmat, 7x50", 1)]
    public void Hardware_is_listed_as_not_cut_and_refuses_nothing(string list, string line, int doubts)
    {
        var job = Order(list, Both);
        var report = new Report(job, Optimiser.Solve(job));

        Assert.Equal(("2 of 600x400", doubts), (job.Sizes(), job.Doubts.Count));
        Assert.Equal([line], new Summary(report).Topics[^1].Lines);
        Assert.Contains(job.Extras[0].Name, Outputs.Text(PlanFormat.Named("json"), report));
    }

    [Theory]
    [InlineData("Name,L,W,Qty\nScrews\nSide,600,400,2\n")]
    [InlineData("Name,L,W,Qty\nHardware\nSlide,450,45,2\n\nSide,600,400,2\n")]
    public void Parts_below_the_hardware_are_cut(string list) =>
        Assert.Equal("2 of 600x400", Order(list, Both).Sizes());

    [Fact]
    public void A_panel_among_bars_is_a_doubt() =>
        Assert.Contains(
            "line 3: this looks like a panel",
            $"{Assert.Single(Order("Section,Length\nRHS 50x50x3,900\nMDF 25,2440\n", Both).Doubts)}"
        );

    [Fact]
    public void Sticks_on_sheets_are_a_doubt_where_there_are_bars() =>
        Assert.Equal(
            "Pine",
            Assert.Single(Order("L,W,T,Material\n720,60,18,Plywood\n700,45,45,Pine\n", Both).Doubts).Remedy.Value
        );

    [Theory]
    [InlineData("L,W\n720,560\n", "", "Length\n2440\n", 1)]
    [InlineData("L,W\n720,560\n900,45\n", "--bar 3000", "", 1)]
    [InlineData("L,W\n1800,600\n", "--bar 4100", "", 0)]
    public void Wide_parts_are_cut_from_bars_without_a_doubt_only_as_worktops(
        string list,
        string options,
        string stock,
        int doubts
    ) => Assert.Equal(doubts, Order(list, options, stock == "" ? null : stock).Doubts.Count);

    private static string Kinds(Job job) =>
        string.Join('|', job.Parts.Select(part => $"{part.Material.StockNoun()} {part.Material}"));

    private static Job Order(string parts, string options, string stock = null) =>
        Lists.Read(Encoding.UTF8.GetBytes(parts), options, stock, Goal.Order).Job;
}
