using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class RemainingStockTests
{
    private const string Rack =
        "Id,Material,Length,Width,Quantity,Cost,Trim\noak,=Oak,2440,1220,3,90,10\nply,Ply,2500,1250,,40,0\n";

    [Fact]
    public void A_second_order_uses_the_firsts_offcuts_and_no_area_is_lost_or_counted_twice()
    {
        var first = Cut("Length,Width,Qty,Material\n900,500,6,=Oak\n700,400,2,Ply\n", Rack);
        var second = Cut("Length,Width,Qty,Material\n500,400,2,=Oak\n600,300,3,Ply\n", Remaining(first));
        var third = Cut("Length,Width,Material\n1,1,Ply\n", Remaining(second));

        Assert.Equal(0, second.Plan.Total);
        Assert.All(second.Plan.Layouts, layout => Assert.StartsWith("offcut-", layout.Stock));
        Assert.Equal((1, null), (second.Job.Stock[0].Quantity, second.Job.Stock[1].Quantity));
        foreach (var (before, after) in ((Report, Report)[])[(first, second), (second, third)])
        {
            var bought = before
                .Plan.Layouts.Where(layout => layout.Stock == "ply")
                .Sum(layout => layout.Count * layout.Length * layout.Width);
            Assert.Equal(Counted(before) + bought, Counted(after) + Consumed(before));
        }
    }

    [Fact]
    public void The_least_offcut_is_an_option_and_an_input_is_never_replaced()
    {
        using var scratch = new Scratch();
        string[] order =
        [
            "order",
            scratch.Write("parts.csv", "Length,Width\n2000,1000\n"),
            "--stock",
            scratch.Write("rack.csv", "Length,Width,Qty\n2440,1220,1\n"),
            "--first-cut",
            "horizontal",
        ];
        Child.Tool([.. order, "--remaining-stock", scratch["left.csv"], "--min-offcut", "300x900"]).Succeed();

        Assert.Equal(["440,1000,1,,,0,0,0,0,offcut-1"], File.ReadAllLines(scratch["left.csv"])[1..]);
        Assert.Equal(2, Child.Tool([.. order, "--remaining-stock", scratch["rack.csv"]]).Finish().ExitCode);
        Assert.Equal("Length,Width,Qty\n2440,1220,1\n", File.ReadAllText(scratch["rack.csv"]));
    }

    [Fact]
    public void The_users_other_columns_are_kept_from_order_to_order()
    {
        const string Parts = "Length,Width\n2000,1220\n";
        var first = Cut(
            Parts,
            "Name,Length,Width,Qty,Supplier,Weight,Notes\nFull,2440,1220,3,\"Miller, Ltd\",31.5,dry\n"
        );
        var lines = Remaining(Cut(Parts, Remaining(first))).TrimEnd().Split("\r\n");

        Assert.EndsWith("Id,Supplier,Weight,Notes", lines[0]);
        Assert.Matches("^Full,2440,1220,1,.*,\"Miller, Ltd\",31.5,dry$", lines[1]);
        Assert.All(lines[2..], line => Assert.Matches("^,440,1220,1,.*,\"Miller, Ltd\",,dry$", line));
        Assert.Equal(4, lines.Length);
    }

    /// <summary>With no kerf and every leftover kept, a sheet is its parts, its offcuts and its trims.</summary>
    private static Report Cut(string parts, string stock)
    {
        var job = Lists.Read(Encoding.UTF8.GetBytes(parts), "--unit mm", stock, Goal.Order).Job;
        return new Report(job, Optimiser.Solve(job), new OutputOptions { MinOffcut = "0" });
    }

    private static string Remaining(Report report) => Outputs.Text(PlanFormat.Stock, report);

    private static decimal Usable(Sheet sheet) =>
        (sheet.Length - sheet.Trim.Left - sheet.Trim.Right) * (sheet.Width - sheet.Trim.Bottom - sheet.Trim.Top);

    private static decimal Counted(Report report) =>
        report.Job.Stock.Sum(sheet => (sheet.Quantity ?? 0) * Usable(sheet));

    private static decimal Consumed(Report report) =>
        report.Job.Parts.Sum(part => part.Demand * part.Length * part.Width);
}
