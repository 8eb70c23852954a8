namespace BrokerCutting.Tests.Cli;

public sealed class SolveCommandTests : IDisposable
{
    private static readonly string Shelves = Repository.File("examples/shelves.csv");

    private readonly Scratch scratch = new();

    [Fact]
    public void The_example_gives_a_plan_that_verify_accepts_until_the_rules_change()
    {
        using var solve = Child
            .Run(
                "solve",
                Shelves,
                "--sheet",
                "2440x1220",
                "--kerf",
                "3",
                "--out",
                scratch["plan.json"],
                "--out",
                scratch["plan.svg"]
            )
            .Succeed();
        using var sound = Child.Run("verify", scratch["plan.json"], Shelves, "--sheet", "2440x1220", "--kerf", "3");
        using var unsound = Child.Run("verify", scratch["plan.json"], Shelves, "--sheet", "2440x1220", "--kerf", "4");

        Assert.Contains("yield", solve.Output);
        Assert.Contains("Left out", solve.Output);
        Assert.StartsWith("<svg", File.ReadAllText(scratch["plan.svg"]));
        Assert.Equal((0, 1), (sound.ExitCode, unsound.ExitCode));
        Assert.Contains("lack a kerf", unsound.Errors);
    }

    [Fact]
    public void An_items_file_finds_its_bins_and_json_is_all_that_is_printed()
    {
        scratch.Write("x_bins.csv", "ID,WIDTH,HEIGHT\n0,10,4\n");
        using var solve = Child
            .Run(
                "solve",
                scratch.Write("x_items.csv", "ID,WIDTH,HEIGHT,PROFIT,COPIES\n7,5,4,3,9\n8,50,4,99,1\n"),
                "--json"
            )
            .Succeed();

        Assert.Equal(
            (6, "optimal"),
            (solve.Json.GetProperty("value").GetInt32(), solve.Json.GetProperty("status").GetString())
        );
        Assert.Contains("part '8' (50 × 4) cannot be cut", solve.Errors);
    }

    [Theory]
    [InlineData("solve missing.csv --sheet 9x9", "missing.csv: there is no such file")]
    [InlineData("solve PARTS", "one size with --sheet LxW")]
    [InlineData("solve PARTS --sheet 9", "is not LENGTHxWIDTH")]
    [InlineData("solve PARTS --sheet 9x9 --kerf -1", "--kerf: '-1' must be from 0")]
    [InlineData("solve PARTS --sheet 9x9 --threads 0", "threads must be from 1")]
    [InlineData("solve PARTS --sheet 9x9 --time-limit NaN", "not a number of seconds")]
    [InlineData("solve PARTS --sheet 9x9 --first-cut diagonal", "not one of best, horizontal, vertical")]
    [InlineData("solve PARTS --sheet 9x9 --out plan.doc", "not as '.doc'")]
    [InlineData("solve PARTS --sheet 9x9 --out nowhere/plan.svg", "its folder does not exist")]
    [InlineData("solve PARTS --sheet 9x9 --colour red", "--colour")]
    [InlineData("solve amqp://user:s3cret@host --sheet 9x9", "amqp://***@host: there is no such file")]
    [InlineData("chop", "See --help")]
    public void Bad_usage_exits_2_with_the_cause_and_no_stack_trace(string line, string cause)
    {
        using var tool = Child.Run([.. line.Split(' ').Select(word => word == "PARTS" ? Shelves : word)]);

        Assert.Equal((2, ""), (tool.ExitCode, tool.Output));
        Assert.Contains(cause, tool.Errors);
        Assert.DoesNotContain("   at ", tool.Errors);
    }

    [Fact]
    public void A_signal_ends_the_search_and_still_delivers_the_best_plan()
    {
        var parts = scratch.Write("parts.csv", Jobs.ToCsv(Jobs.Weighted(1, 300, mostDemand: 2)));
        using var solve = Child.Tool(
            "solve",
            parts,
            "--sheet",
            "1000x1000",
            "--algorithm",
            "beam",
            "--beam-width",
            "999",
            "--time-limit",
            "9999",
            "--json"
        );
        solve.Await("nodes/s").Signal("TERM");

        Assert.InRange(solve.Succeed().Json.GetProperty("value").GetInt32(), 600_000, 700_000);
    }

    [Fact]
    public void Help_has_examples()
    {
        using var help = Child.Run("solve", "--help").Succeed();

        Assert.Contains("brokercut solve parts.csv", help.Output);
    }

    public void Dispose() => scratch.Dispose();
}
