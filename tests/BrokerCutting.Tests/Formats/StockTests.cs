using System.Text;
using BrokerCutting.Formats;

namespace BrokerCutting.Tests.Formats;

public class StockTests
{
    private const string Doors = "Length,Width,Quantity,Grain\n900,400,2,length\n";

    [Fact]
    public void A_sheet_whose_grain_runs_along_its_width_is_laid_the_other_way()
    {
        var job = Order(Doors, "Length,Width,Quantity,Grain,Left trim\n850,1000,2,width,7\n");

        Assert.Equal((1000, 850, new Trim(0, 0, 7, 0)), (job.Stock[0].Length, job.Stock[0].Width, job.Stock[0].Trim));
        Assert.Equal(1, Optimiser.Solve(job).Layouts.Sum(layout => layout.Count));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("1", 0)]
    [InlineData("unlimited", 0)]
    public void A_free_offcut_without_a_quantity_is_a_doubt(string quantity, int doubts)
    {
        var job = Order(Doors, $"Length,Width,Quantity,Cost\n2440,1220,,50\n950,500,{quantity},0\n");

        Assert.Equal(
            doubts,
            job.Doubts.Count(doubt => $"{doubt}".Contains("line 3: this is free and has no quantity"))
        );
    }

    [Theory]
    [InlineData("Price per m2", "2800,2070,18,8", "46.368")]
    [InlineData("Preis/m²", "2800,2070,18,8", "46.368")]
    [InlineData("€/qm", "2800,2070,18,8", "46.368")]
    [InlineData("Price", "2800,2070,18,8 €/m²", "46.368")]
    [InlineData("Price,Price unit", "2800,2070,18,8,m2", "46.368")]
    [InlineData("Price per m2,Price", "2800,2070,18,8,45", "45")]
    [InlineData("Cost per sq ft", "96in,48in,18,1.5", "48")]
    [InlineData("$/bd ft", "96in,6in,2in,5", "40")]
    [InlineData("Price per m", "4800,,18,2.5", "12")]
    public void A_price_may_be_per_area_length_or_volume(string headings, string row, string cost) =>
        Assert.Equal(
            cost,
            Order(Doors, $"Length,Width,Thickness,{headings}\n{row}\n", "--unit mm").Stock[0].Cost.Text()
        );

    [Theory]
    [InlineData("cut_thickness,4\nnumber_of_stages,3\nfirst_stage_orientation,vertical", "", "4 3 Vertical", "")]
    [InlineData("cut_thickness,4\ncut_type,non-exact\nobjective,bin-packing\nmax1cut,-1", "2", "2 2 Best", "")]
    [InlineData(
        "cut_type,homogenous\nmin2cut,20",
        "",
        "0 2 Best",
        "the parameters 'cut_type homogenous', 'min2cut 20'"
    )]
    public async Task PackingSolvers_parameters_are_honoured_or_doubted(
        string rows,
        string kerf,
        string rules,
        string doubt
    )
    {
        using var scratch = new Scratch();
        scratch.Write("a_parameters.csv", $"NAME,VALUE\n{rows}\n");
        var parts = scratch.Write("a_items.csv", "ID,WIDTH,HEIGHT,COPIES\n0,1220,600,4\n");

        var job = (
            await JobFile.ReadAsync(parts, options: new() { Sheet = "2440x1220", Kerf = kerf == "" ? null : kerf })
        ).Job;

        Assert.Equal((rules, doubt == "" ? 0 : 1), ($"{job.Kerf} {job.Stages} {job.FirstCut}", job.Doubts.Count));
        Assert.All(job.Doubts, raised => Assert.EndsWith(doubt, raised.Cause));
    }

    private static Job Order(string parts, string stock, string options = "") =>
        Lists.Read(Encoding.UTF8.GetBytes(parts), options, stock, Goal.Order).Job;
}
