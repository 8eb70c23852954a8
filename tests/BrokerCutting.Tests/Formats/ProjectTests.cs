using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class ProjectTests
{
    private static readonly string Sample = Repository.Sample("project-1.json");

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_project_of_format_1_opens_whole()
    {
        var job = (await JobFile.ReadAsync(Sample, cancellation: Token)).Job;

        Assert.Equal(
            ("2 of 72x11.25; 5 of 30.5x11", "in", 0.125m, 3, 80m),
            (job.Sizes(), job.Unit, job.Kerf, job.Stages, job.Stock[0].Cost)
        );
        Assert.Equal([("Total", false), ("#2 shelf", true)], job.Parts.Select(part => (part.Name, part.CanRotate)));
        Assert.Equal(("Bookcase", "Maple"), (job.Name, job.Parts[0].Banding.L1));
    }

    [Fact]
    public void The_command_line_opens_a_project_and_its_own_options_win()
    {
        Assert.StartsWith("Cost 80, optimal: no three-staged", Child.Tool("order", Sample).Succeed().Output);
        Assert.Contains("1 of Birch (120″ × 60″)", Child.Tool("order", Sample, "--sheet", "120x60").Succeed().Output);
    }

    [Theory]
    [InlineData(
        "ID,Name,Length,Width,Qty,Grain,L1,W2,Note\na,\"A; \"\"B\"\"\",600.5,400,2,yes,Oak 2mm,x,n\nb,,300,200,1,,,,",
        "--rotate --deduct-tape 1 --oversize 3 --kerf 3 --unit mm",
        "Length,Width,Qty,Cost,Left trim\n2440,1220,3,9,5\n900,900,,2,0"
    )]
    [InlineData("Length,Qty,Material\n30 1/2\",4,Pine\n12\",1,Oak", "--bar 8ft --trim 1/4 --kerf 1/8", "")]
    public async Task A_job_comes_back_from_its_project(string parts, string options, string stock)
    {
        var job = Lists.Read(Encoding.UTF8.GetBytes(parts), options, stock == "" ? null : stock, Goal.Order).Job;
        var again = await OpenAsync(await SaveAsync(job));

        Assert.Equal(job.Parts, again.Parts);
        Assert.Equal(job.Stock, again.Stock);
        Assert.Equal((job.Kerf, job.Unit), (again.Kerf, again.Unit));
    }

    [Fact]
    public void A_list_in_which_every_part_has_a_grain_stays_locked_in_its_project()
    {
        using var scratch = new Scratch();
        var parts = scratch.Write("veneer.csv", "Length,Width,Qty,Grain\n1000,600,2,yes\n");
        Child.Tool("order", parts, "--sheet", "1200x1000", "--save-project", scratch["saved.json"]).Succeed();

        var plan = Child.Tool("order", scratch["saved.json"], "--rotate", "--json").Succeed().Json;

        Assert.Equal(2, plan.Items("sheets").Sum(sheet => sheet.GetProperty("count").GetInt32()));
    }

    [Fact]
    public async Task Doubts_stay_in_a_project_until_they_are_answered_or_its_list_is_mended()
    {
        var job = Lists.Read("l,w,material,Zork\n600,400,Oak,2\n500,300,,4\n").Job;
        var saved = await SaveAsync(job);

        Assert.Equal(2, job.Doubts.Count);
        Assert.Equal(Said(job), Said(await OpenAsync(saved)));
        Assert.Contains(
            "(Zork): it looks like the quantity",
            Assert.Single(Said(await OpenAsync(saved.Replace("\"1\",\"\"]", "\"1\",\"Oak\"]"))))
        );
        Assert.Empty((await OpenAsync(await SaveAsync(job with { Doubts = [] }))).Doubts);

        static List<string> Said(Job job) => [.. job.Doubts.Select(doubt => doubt.ToString())];
    }

    [Fact]
    public async Task A_project_with_doubts_opens_whole()
    {
        var job = (await JobFile.ReadAsync(Repository.Sample("project-1-doubts.json"), cancellation: Token)).Job;

        Assert.Equal(
            "doors.csv, column 4 (Zork): it looks like the quantity, but was not read as that; if it is, give "
                + "--columns quantity=Zork",
            Assert.Single(job.Doubts).ToString()
        );
        Assert.Equal([true, false], job.Stock.Select(sheet => sheet.IsUncounted));
    }

    [Fact]
    public async Task A_programs_own_finished_sizes_never_change_the_sizes_to_cut()
    {
        var job = new Job([new Part("a", 604, 402) { ExtraLength = 4, ExtraWidth = 2 }], [new Sheet("s", 900, 900)]);

        Assert.Equal("1 of 604x402", (await OpenAsync(await SaveAsync(job))).Sizes());
    }

    [Fact]
    public void Uncounted_stock_stays_uncounted_in_a_project_and_in_the_remaining_stock()
    {
        using var scratch = new Scratch();
        var parts = scratch.Write("parts.csv", "Length,Width,Qty\n1000,600,2\n");
        var rack = scratch.Write("rack.csv", "Length,Width\n1000,610\n300,300\n");
        Child
            .Tool(
                "order",
                parts,
                "--stock",
                rack,
                "--save-project",
                scratch["saved.json"],
                "--remaining-stock",
                scratch["left.csv"]
            )
            .Succeed();

        const string Doubt =
            "the plan needs 2 sheets of 1000 × 610, but the stock list has no quantity that says how many you have";
        Assert.Contains(Doubt, Child.Tool("order", scratch["saved.json"]).Succeed().Errors);
        Assert.Contains(Doubt, Child.Tool("order", parts, "--stock", scratch["left.csv"]).Succeed().Errors);
    }

    [Theory]
    [InlineData("project/1", "project/2", "this release reads 'brokercut-project/1'")]
    [InlineData("\"kerf\"", "\"curf\"", "the option 'curf' is unknown")]
    [InlineData("\"72\"", "72", "damaged at $.parts.rows[0][1]")]
    [InlineData("\"72\"", "null", "is null")]
    [InlineData("\"30 1/2\"", "\"tall\"", "line 4, column 1 (Length): 'tall' is not a size")]
    public async Task A_wrong_project_is_refused_with_its_cause(string right, string wrong, string message)
    {
        using var file = new MemoryStream(Encoding.UTF8.GetBytes(File.ReadAllText(Sample).Replace(right, wrong)));

        Assert.Contains(
            message,
            (
                await Assert.ThrowsAnyAsync<InvalidJobException>(() =>
                    JobFile.ReadStreamsAsync("p", file, cancellation: Token)
                )
            ).Message
        );
    }

    [Fact]
    public void Each_kind_of_output_has_its_format() =>
        Assert.Equal(Enum.GetValues<OutputKind>(), PlanFormat.All.Select(format => format.Kind).Order());

    [Fact]
    public async Task A_programs_options_win_over_a_projects_and_leave_the_others()
    {
        var options = new ListOptions
        {
            Kerf = "1/4",
            Sheet = "120x60",
            Strict = true,
            Stages = 2,
            Rotate = false,
        };
        var reading = await JobFile.ReadAsync(Sample, options: options.With("min-offcut", "6x2"), cancellation: Token);
        var job = reading.Job;

        Assert.Equal((0.25m, 120m, true, 2, "in"), (job.Kerf, job.Stock[0].Length, job.IsStrict, job.Stages, job.Unit));
        Assert.Equal((new MinOffcut(6, 2), Preference.Cuts), (job.MinOffcut, reading.Search.Prefer));
        Assert.DoesNotContain(job.Parts, part => part.CanRotate);
        Assert.Throws<InvalidJobException>(() => options.With("curf", "3"));
    }

    private static async Task<string> SaveAsync(Job job)
    {
        using var saved = new MemoryStream();
        await PlanFile.WriteAsync(
            job,
            Optimiser.Solve(job, cancellation: Token),
            saved,
            OutputKind.Project,
            cancellation: Token
        );
        return Encoding.UTF8.GetString(saved.ToArray());
    }

    private static async Task<Job> OpenAsync(string project)
    {
        using var saved = new MemoryStream(Encoding.UTF8.GetBytes(project));
        return (await JobFile.ReadStreamsAsync("saved", saved, cancellation: Token)).Job;
    }
}
