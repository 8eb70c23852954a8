namespace BrokerCutting.Tests.Cli;

public sealed class OrderCommandTests : IDisposable
{
    private static readonly string[] Names = ["=1+1", "<b>", "Półka (żółta)", "Дверь", "Côté"];

    private readonly Scratch scratch = new();

    [Fact]
    public void Names_and_exact_sizes_come_back_in_every_output()
    {
        var parts = scratch.Write(
            "parts.csv",
            "Name;Length;Width;Qty\n" + string.Concat(Names.Select(name => $"{name};23 1/16\";19 3/4\";3\n"))
        );
        string[] job = [parts, "--sheet", "8x4ft", "--kerf", "1/8", "--trim", "1/4"];
        using var order = Child
            .Run([
                "order",
                .. job,
                "--out",
                scratch["plan.pdf"],
                "--out",
                scratch["plan.csv"],
                "--out",
                scratch["plan.json"],
            ])
            .Succeed();
        var pages = new Child("pdftotext", [scratch["plan.pdf"], "-"]).Succeed().Output.TrimEnd('\n', '\f').Split('\f');
        var placements = File.ReadAllLines(scratch["plan.csv"]);

        Assert.Matches("^2 sheets, optimal.*\n  Sheets ", order.Output);
        Assert.Equal(3, pages.Length);
        Assert.All(Names, name => Assert.Contains(name, pages[0]));
        Assert.All(["23 1/16″ × 19 3/4″", "1. Sheet: trim 1/4″ off the bottom edge", "→ A", "grain"], text =>
            Assert.Contains(text, pages[1])
        );
        Assert.Equal(16, placements.Length);
        Assert.Contains(placements, row => row.Contains(",\"'=1+1\",") && row.Contains(",23.0625,19.75,in,no,"));
        Child.Run(["verify", scratch["plan.json"], .. job]).Succeed();
    }

    [Fact]
    public void When_stock_runs_short_the_rest_is_listed_and_the_exit_code_is_3()
    {
        using var order = Child.Run(
            "order",
            scratch.Write("parts.csv", "name,l,w,qty\nDoor,60,40,5\n"),
            "--stock",
            scratch.Write("stock.csv", "l,w,qty\n120,40,1\n")
        );

        Assert.Equal(3, order.ExitCode);
        Assert.Contains("Not cut   #1 Door", order.Output);
    }

    [Theory]
    [InlineData("parts.csv", "parts.csv")]
    [InlineData("link.csv", "parts.csv")]
    [InlineData("parts.csv", "link.csv")]
    [InlineData("parts.csv", "here/parts.csv")]
    public void An_output_never_replaces_an_input(string input, string output)
    {
        var parts = scratch.Write("parts.csv", "l,w\n6,4\n");
        File.CreateSymbolicLink(scratch["link.csv"], "parts.csv");
        Directory.CreateSymbolicLink(scratch["here"], scratch.Folder);

        Assert.Equal(2, Child.Run("order", scratch[input], "--sheet", "9x9", "--out", scratch[output]).ExitCode);
        Assert.Equal("l,w\n6,4\n", File.ReadAllText(parts));
    }

    [Fact]
    public void An_output_that_fails_is_named_and_the_others_are_still_written()
    {
        // Its folder is writable, so the fault shows only when the file is moved into place.
        var tooLong = scratch[new string('n', 300) + ".svg"];
        using var order = Child.Run(
            "order",
            scratch.Write("parts.csv", "l,w\n6,4\n"),
            "--sheet",
            "9x9",
            "--out",
            tooLong,
            "--out",
            scratch["plan.json"]
        );

        Assert.Equal(1, order.ExitCode);
        Assert.Contains($"error: {tooLong} could not be written", order.Errors);
        Assert.Equal(["parts.csv", "plan.json"], Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_dash_reads_standard_input()
    {
        using var order = Child.Tool("order", "-", "--sheet", "9x9").Type("l,w,qty\n6,4,2\n").Succeed();

        Assert.Contains("standard input: 2 parts", order.Output);
    }

    [Fact]
    public void Doubts_stand_by_the_verdict_on_the_first_page_and_in_the_plan_file_and_strict_refuses_them()
    {
        scratch.Write("job_bins.csv", "ID,WIDTH,HEIGHT\noffcut,10,8\nscrap,2,2\n");
        scratch.Write("job_parameters.csv", "NAME,VALUE\nmin2cut,5\n");
        string[] job = ["order", scratch.Write("job_items.csv", "WIDTH,HEIGHT,COPIES\n9,7,3\n")];
        using var order = Child.Run([.. job, "--out", scratch["plan.pdf"], "--out", scratch["plan.json"]]).Succeed();
        var firstPage = new Child("pdftotext", ["-l", "1", scratch["plan.pdf"], "-"])
            .Succeed()
            .Output.ReplaceLineEndings(" ");

        Assert.Matches("^3 sheets, optimal.*; but see 2 doubts\n  Doubt .*\n  Doubt ", order.Output);
        foreach (var text in (string[])[order.Errors, order.Output, firstPage, File.ReadAllText(scratch["plan.json"])])
        {
            Assert.All(["does not keep to", "needs 3 sheets of 10"], doubt => Assert.Contains(doubt, text));
        }

        Assert.Equal(2, Child.Run([.. job, "--strict"]).ExitCode);
        File.Delete(scratch["job_parameters.csv"]);
        Assert.Contains(
            "error: the plan needs 3 sheets",
            Child.Run([.. job, "--strict", "--out", scratch["strict.svg"]]).Errors
        );
        Assert.False(File.Exists(scratch["strict.svg"]));
    }

    [Fact]
    public void Defects_beside_the_bins_are_found_and_verify_holds_a_plan_to_them_and_to_the_saws_limits()
    {
        scratch.Write("job_bins.csv", "ID,WIDTH,HEIGHT\noffcut,20,8\n");
        string[] job = [scratch.Write("job_items.csv", "WIDTH,HEIGHT,COPIES\n9,7,1\n"), "--first-cut", "horizontal"];
        Child.Run(["order", .. job, "--out", scratch["blind.json"]]).Succeed();
        scratch.Write("job_defects.csv", "ID,BIN,X,Y,WIDTH,HEIGHT\n0,0,3,3,1,1\n");
        Child.Run(["order", .. job, "--out", scratch["plan.json"]]).Succeed();

        Assert.Equal(0, Child.Run(["verify", scratch["plan.json"], .. job]).ExitCode);
        Assert.Contains("covers the defect at (3, 3)", Fault("blind.json"));
        Assert.Contains("but the narrowest may be 8", Fault("plan.json", "--min-strip", "8"));

        string Fault(string plan, params string[] rules)
        {
            using var verify = Child.Run(["verify", scratch[plan], .. job, .. rules]);
            Assert.Equal(1, verify.ExitCode);
            return verify.Output + verify.Errors;
        }
    }

    public void Dispose() => scratch.Dispose();
}
