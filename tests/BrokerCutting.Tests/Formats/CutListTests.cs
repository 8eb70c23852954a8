using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Rebuilding;

namespace BrokerCutting.Tests.Formats;

public class CutListTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(Job.AnyStages)]
    public void Sawing_as_the_printed_list_says_leaves_exactly_the_parts(int stages)
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var (report, _) = RandomPlan(seed, stages);
            var saw = new PaperSaw(report.Job.Kerf, report.Job.Stock[0]);
            new CutList(report, report.Patterns[0]).Steps().ForEach(step => saw.Do(step.Text));

            Assert.Equal(
                report.Plan.Layouts[0].Placements.Select(placed => (placed.Part, Area.Of(placed))).ToHashSet(),
                saw.Parts
            );
            Assert.Equal(report.Cuts().Count, saw.Passes);
            Assert.Equal(Enumerable.Range(0, report.Pieces), report.Sawings[0].Order.Order());
        }
    }

    [Theory]
    [InlineData(Goal.Value)]
    [InlineData(Goal.Order)]
    public void Sawing_as_the_list_says_frees_the_parts_around_defects_under_any_rules_and_off_rolls(Goal goal)
    {
        var lines = new List<string>();
        for (var seed = 0; seed < 150; seed++)
        {
            var job = RuledJobs.Middling(seed, seed % 3 == 0 ? Rule.Defects : Rule.Mix, goal);
            var report = new Report(
                job,
                Optimiser.Solve(job, new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(0.02) })
            );
            foreach (var pattern in report.Patterns)
            {
                var saw = new PaperSaw(job.Kerf, job.Stock.Single(sheet => sheet.Id == pattern.Layout.Stock));
                var steps = new CutList(report, pattern).Steps().ConvertAll(step => step.Text);
                steps.ForEach(saw.Do);
                lines.AddRange(steps);

                // A part that fills its sheet takes no cut.
                var drawn = pattern
                    .Layout.Placements.Select((placed, place) => (Wording.IdsAt(pattern, place)[1..], Area.Of(placed)))
                    .Where(_ => steps.Count > 0);
                Assert.True(saw.Parts.SetEquals(drawn), $"seed {seed}: {string.Join('\n', steps)}");
                Assert.Equal(pattern.Sawing.Passes, saw.Passes);
            }
        }

        Assert.Contains(lines, line => line.Contains("→ waste"));
        Assert.Contains(lines, line => line.StartsWith('A') && line.Contains(": trim "));
        Assert.Equal(
            goal == Goal.Order,
            lines.Exists(line => line.StartsWith("Roll: cut off", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(Job.AnyStages)]
    public void The_searches_count_the_cuts_and_the_largest_offcut_that_are_printed(int stages)
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var (report, work) = RandomPlan(seed, stages);
            var step = report.Job.Parts.Aggregate(0m, (common, part) =>
                Step.Common(Step.Common(part.Length + report.Job.Kerf, common), part.Width + report.Job.Kerf)
            );
            var offcuts = report.Sawings[0].Offcuts.Select(offcut => offcut.Usable.Length * offcut.Usable.Width);

            Assert.Equal((seed, report.Cuts().Count), (seed, work.Cuts));
            Assert.Equal((double)offcuts.DefaultIfEmpty().Max(), work.Offcut * (double)(step * step), precision: 6);
        }
    }

    [Fact]
    public void Equal_cuts_are_one_line_and_no_far_edge_is_trimmed_that_a_cut_takes_off()
    {
        var job = Lists
            .Read(
                "Name,Length,Width,Qty\nRail,150,100,24\n",
                "--sheet 1900x250 --kerf 3 --trim 10 --first-cut horizontal"
            )
            .Job;
        var report = new Report(job, Optimiser.Solve(job));

        Assert.Equal(
            [
                "Sheet: trim 10 off the bottom edge",
                "Sheet: trim 10 off the left edge",
                "Sheet: rip 2 × 100 → A, B",
                "A, B: crosscut 12 × 150 each → #1 Rail ×24",
            ],
            new CutList(report, report.Patterns[0]).Steps().Select(step => step.Text)
        );
    }

    [Fact]
    public void A_gap_in_a_cut_tree_is_cut_out_and_kept_as_an_offcut()
    {
        var job = new Job([new Part("1", 30, 40) { Demand = 2 }], [new Sheet("s", 100, 40)]) { Kerf = 2 };
        var layout = new Layout(
            "s",
            100,
            40,
            1,
            FirstCut.Vertical,
            [new("1", 0, 0, 30, 40, false), new("1", 70, 0, 30, 40, false)]
        )
        {
            Pieces = [new(0, 0, 30, 40, []), new(70, 0, 30, 40, [])],
        };
        var report = new Report(job, new Plan(Goal.Value, PlanStatus.Optimal, 2400, 2400, [layout]));

        Assert.Null(Verifier.FindFault(job, report.Plan));
        Assert.Equal(
            ["Sheet: crosscut 30 → #1", "Sheet: crosscut 36 → waste; the rest is #1"],
            new CutList(report, report.Patterns[0]).Steps().Select(step => step.Text)
        );
        Assert.Equal(new Area(32, 0, 36, 40), Assert.Single(report.Sawings[0].Offcuts).Usable);
    }

    [Theory]
    [InlineData("11.40625", "in", "11 13/32″")]
    [InlineData("0.125", "in", "1/8″")]
    [InlineData("96", "in", "96″")]
    [InlineData("11.4", "in", "11.4″")]
    [InlineData("716.5", "mm", "716.5")]
    public void Inches_are_fractions_where_that_is_exact(string size, string unit, string shown) =>
        Assert.Equal(shown, new Ruler(Jobs.Tiny(1) with { Unit = unit }).Show(decimal.Parse(size)));

    [Fact]
    public void A_list_in_fractions_without_a_unit_keeps_them() =>
        Assert.Equal("23 1/2", new Ruler(Lists.Read("Length,Width\n23 1/2,11\n").Job).Show(23.5m));

    /// <summary>A sheet after some steps of rebuilding, on a grid so coarse that pieces often fit exactly.</summary>
    private static (Report Report, SawWork Work) RandomPlan(int seed, int stages)
    {
        var random = new Random(seed);
        Part[] parts =
        [
            .. Enumerable
                .Range(1, 8)
                .Select(id => new Part($"{id}", random.Next(1, 12), random.Next(1, 9))
                {
                    Demand = random.Next(1, 7),
                    CanRotate = id % 2 == 0,
                }),
        ];
        var sheet = new Sheet("s", random.Next(15, 30), random.Next(12, 24))
        {
            Trim = new Trim(random.Next(2), random.Next(2), random.Next(2), random.Next(2)),
        };
        var job = new Job(parts, [sheet])
        {
            Stages = stages,
            Kerf = seed % 3 / 2m,
            MinOffcut = seed % 5 == 0 ? null : new MinOffcut(random.Next(8), random.Next(4)),
            FirstCut = FirstCut.Horizontal + (seed % 2),
        };
        var problem = Problem.Of(job);
        var found = new SheetAnnealer(SheetTask.Of(problem, 0, 0), start: null, random).Run(
            0,
            1 + seed,
            heat: 0.01,
            new Workspace(() => { })
        );
        var (total, bound, status) = problem.Assess(found, found.Score);
        var layout = new Placer(job).Place(problem.Plans.Name(found).Layouts[0]);
        var work = problem.Materials[0].Frames[0].WorkOf(found.Layouts[0].Tree);
        return (new Report(job, new Plan(job.Goal, status, total, bound, [layout])), work);
    }
}
