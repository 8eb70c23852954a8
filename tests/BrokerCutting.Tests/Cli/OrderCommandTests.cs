namespace BrokerCutting.Tests.Cli;

public sealed class OrderCommandTests : IDisposable
{
    private static readonly string[] Names = ["=1+1", "<b>", "Półka (żółta)", "Дверь", "Côté"];

    private readonly Scratch scratch = new();

    [Fact]
    public void Names_and_exact_sizes_come_back_in_every_output()
    {
        var parts = scratch.Write("parts.csv", "Name;Length;Width;Qty\n" + string.Concat(Names.Select(name => $"{name};23 1/16\";19 3/4\";3\n")));
        string[] job = [parts, "--sheet", "8x4ft", "--kerf", "1/8", "--trim", "1/4"];
        using var order = Child.Run(["order", .. job, "--out", scratch["plan.pdf"], "--out", scratch["plan.csv"], "--out", scratch["plan.json"]]).Succeed();
        var pages = new Child("pdftotext", [scratch["plan.pdf"], "-"]).Succeed().Output.TrimEnd('\n', '\f').Split('\f');
        var placements = File.ReadAllLines(scratch["plan.csv"]);

        Assert.Matches("Cost 9216, optimal.*\n  Cost +is the sheets' area", order.Output);
        Assert.Equal(3, pages.Length);
        Assert.All(Names, name => Assert.Contains(name, pages[0]));
        Assert.All(["23.0625 × 19.75", "1. Trim 0.25 off the bottom edge", "for strip 1", "grain"], text => Assert.Contains(text, pages[1]));
        Assert.Equal(16, placements.Length);
        Assert.Contains(placements, row => row.Contains(",\"'=1+1\",") && row.EndsWith(",23.0625,19.75,in,no", StringComparison.Ordinal));
        Child.Run(["verify", scratch["plan.json"], .. job]).Succeed();
    }

    [Fact]
    public void When_stock_runs_short_the_rest_is_listed_and_the_exit_code_is_3()
    {
        using var order = Child.Run("order", scratch.Write("parts.csv", "name,l,w,qty\nDoor,60,40,5\n"), "--stock", scratch.Write("stock.csv", "l,w,qty\n120,40,1\n"));

        Assert.Equal(3, order.ExitCode);
        Assert.Contains("Left out  Door ×3", order.Output);
    }

    [Fact]
    public void An_output_never_replaces_an_input()
    {
        var parts = scratch.Write("parts.csv", "l,w\n6,4\n");

        Assert.Equal(2, Child.Run("order", parts, "--sheet", "9x9", "--out", parts).ExitCode);
        Assert.Equal("l,w\n6,4\n", File.ReadAllText(parts));
    }

    public void Dispose() => scratch.Dispose();
}
