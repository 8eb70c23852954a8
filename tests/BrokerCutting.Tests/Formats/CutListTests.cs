using System.Text.RegularExpressions;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Rebuilding;

namespace BrokerCutting.Tests.Formats;

public partial class CutListTests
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
            var saw = new PaperSaw(report.Job, report.Job.Stock[0]);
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

    /// <summary>Does what a line of the list says, and knows nothing else of the plan.</summary>
    private sealed partial class PaperSaw(Job job, Sheet sheet)
    {
        private readonly Dictionary<string, Area> pieces = new()
        {
            ["Sheet"] = new Area(0, 0, sheet.Length, sheet.Width),
        };

        public HashSet<(string Id, Area Area)> Parts { get; } = [];

        public int Passes { get; private set; }

        public void Do(string line)
        {
            if (Trimming().Match(line) is { Success: true, Groups: var trim })
            {
                Trim(decimal.Parse(trim[1].Value), trim[2].Value);
                return;
            }

            var step = Cutting().Match(line).Groups;
            Assert.True(step[0].Success, line);
            var yields = new Queue<string>(Expand(step["yields"].Value));
            var alongX = step["verb"].Value == "crosscut";
            var size = decimal.Parse(step["size"].Value);
            foreach (var from in Expand(step["from"].Value))
            {
                for (var pass = step["times"].Success ? int.Parse(step["times"].Value) : 1; pass > 0; pass--)
                {
                    var piece = pieces[from];
                    Assert.True(size < piece.Size(alongX), line);
                    Put(yields.Dequeue(), piece.Slice(alongX, piece.Start(alongX), piece.Start(alongX) + size));
                    pieces[from] = piece.Slice(alongX, piece.Start(alongX) + size + job.Kerf, piece.End(alongX));
                    Passes++;
                }

                if (step["rest"].Success)
                {
                    Put(step["rest"].Value, pieces[from]);
                }
            }

            Assert.Empty(yields);
        }

        private static IEnumerable<string> Expand(string list) =>
            list.Split(", ")
                .SelectMany(item =>
                    item.Split(" ×") is [var part, var copies] ? Enumerable.Repeat(part, int.Parse(copies))
                    : Range().Match(item) is { Success: true, Groups: var range }
                        ? Enumerable
                            .Range(0, 1 + int.Parse(range[3].Value))
                            .Skip(int.Parse(range[2].Value))
                            .Select(number => $"{range[1].Value}{number}")
                    : [item]
                );

        [GeneratedRegex(@"^Sheet: trim (\S+) off the (\w+) edge$")]
        private static partial Regex Trimming();

        [GeneratedRegex(
            @"^(?<from>.+): (?<verb>rip|crosscut) ((?<times>\d+) × )?(?<size>\S+)( each)? → "
                + @"(?<yields>[^;]+)(; the rest is (?<rest>.+))?$"
        )]
        private static partial Regex Cutting();

        [GeneratedRegex(@"^(.*?)(\d+)–\1(\d+)$")]
        private static partial Regex Range();

        private void Trim(decimal size, string edge)
        {
            var piece = pieces["Sheet"];
            var alongX = edge is "left" or "right";
            var isNear = edge is "left" or "bottom";
            pieces["Sheet"] = piece.Slice(
                alongX,
                piece.Start(alongX) + (isNear ? size : 0),
                piece.End(alongX) - (isNear ? 0 : size)
            );
            Passes++;
        }

        private void Put(string name, Area area)
        {
            if (name.StartsWith('#'))
            {
                Parts.Add((name[1..], area));
            }
            else
            {
                pieces.Add(name, area);
            }
        }
    }
}
