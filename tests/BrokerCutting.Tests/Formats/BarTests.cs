using System.Text;
using System.Text.Json;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class BarTests
{
    [Fact]
    public void Small_linear_orders_cost_what_brute_force_finds()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var pieces = Enumerable.Range(0, random.Next(1, 9)).Select(_ => random.Next(3, 60) / 2m).ToArray();
            var bars = Enumerable
                .Range(0, random.Next(1, 3))
                .Select(_ => (Length: random.Next(35, 70), Cost: random.Next(1, 9)))
                .ToArray();
            var (kerf, trim) = (seed % 3 / 2m, seed % 2);
            var job = Order(
                $"Length\n{string.Join('\n', pieces)}",
                $"--kerf {kerf} --trim {trim}",
                $"Length,Cost\n{string.Join('\n', bars.Select(bar => $"{bar.Length},{bar.Cost}"))}"
            );

            // The least cost of each set of pieces, as a number with a bit for each.
            var least = new int[1 << pieces.Length];
            for (var set = 1; set < least.Length; set++)
            {
                least[set] = Enumerable
                    .Range(1, set)
                    .Where(some => (some & set) == some)
                    .Min(some => least[set - some] + CheapestBar(some));
            }

            Assert.Equal((seed, least[^1]), (seed, Optimiser.Solve(job, new() { Threads = 1 }).Total));

            int CheapestBar(int set)
            {
                var length =
                    pieces.Where((_, index) => (set >> index) % 2 == 1).Sum(piece => piece + kerf) - kerf + (2 * trim);
                return bars.Where(bar => bar.Length >= length).Select(bar => bar.Cost).DefaultIfEmpty(9999).Min();
            }
        }
    }

    [Fact]
    public void Bars_have_words_of_their_own()
    {
        var job = Order(
            "Part,Length,Qty,Size\nStud,92 5/8\",2,2x4\nJoist,40\",4,2x6\n",
            "--bar 16ft --kerf 1/8 --trim 1/2"
        );
        var report = new Report(job, Optimiser.Solve(job));

        var (label, _, lines) = new Summary(report).Stock;
        Assert.Equal("Bars: 1 of 2x4 (192″), 1 of 2x6 (192″)", $"{label}: {string.Join(", ", lines)}");
        Assert.Equal(
            ["Bar: trim 1/2″ off the left end", "Bar: cut 2 × 92 5/8″ → #1 Stud ×2"],
            new CutList(report, report.Patterns[0]).Steps().Select(step => step.Text)
        );
    }

    [Theory]
    [InlineData(Goal.Order, 2)]
    [InlineData(Goal.Value, 1)]
    public void A_program_makes_bars_in_code_and_the_rules_for_sheets_do_not_apply(Goal goal, int bars)
    {
        var job = new Job([Part.Bar("leg", 900, "Tube") with { Demand = 4 }], [Sheet.Bar("tube", 2000)])
        {
            Goal = goal,
            Kerf = 2,
            Stages = 3,
            FirstCut = FirstCut.Vertical,
        };
        var report = new Report(job, Optimiser.Solve(job));

        Assert.Equal((PlanStatus.Optimal, bars), (report.Plan.Status, report.Sheets));
        Assert.Equal("Bar: cut 2 × 900 → #leg ×2", Assert.Single(new CutList(report, report.Patterns[0]).Steps()).Text);
        Assert.Contains(
            "1 wide",
            Assert
                .Throws<InvalidJobException>(() =>
                    Optimiser.Solve(job with { Parts = [job.Parts[0] with { Width = 40 }] })
                )
                .Message
        );
    }

    [Fact]
    public void Sheets_and_bars_of_one_job_stay_apart_in_every_output()
    {
        var job = new Job(
            [Part.Bar("leg", 720) with { Demand = 5 }, new Part("top", 1500, 700)],
            [Sheet.Bar("batten", 3000), new Sheet("ply", 2440, 1220)]
        )
        {
            Goal = Goal.Order,
        };
        var report = new Report(job, Optimiser.Solve(job));
        var plan = JsonDocument.Parse(Outputs.Text(PlanFormat.Named("json"), report)).RootElement;

        Assert.Equal("1 sheet and 2 bars", new Summary(report).Headline);
        Assert.EndsWith("yield 35.27% of the sheets and 60.0% of the bars", new Summary(report).Work.Lines[0]);
        Assert.StartsWith("Layout 1 of 3, sheet 1: 1 of 2440 × 1220", report.Title(report.Patterns[0]));
        Assert.Equal("Layout 2 of 3, bar 2: 1 of 3000", report.Title(report.Patterns[1]));
        Assert.False(plan.GetProperty("linear").GetBoolean());
        Assert.All(plan.GetProperty("sheets").EnumerateArray(), sheet =>
            Assert.Equal(sheet.GetProperty("stock").GetString() == "batten", sheet.GetProperty("linear").GetBoolean())
        );
        Assert.DoesNotContain("720 × 1", Outputs.Text(PlanFormat.Named("svg"), report));
        Assert.DoesNotContain("720 \\U+00D7 1", Outputs.Text(PlanFormat.Named("dxf"), report));
    }

    [Theory]
    [InlineData("Name,L,W,Qty\nTop,1500,700,1\nLeg,720,,4\nShelf,1100,400,2\nRail,1300,n/a,2\n")]
    [InlineData("Name,Size,Qty\nTop,1500x700,1\nLeg,720,4\nShelf,1100x400,2\nRail,1300,2\n")]
    [InlineData("Name,L,W,Qty\nTop,1500,700,1\nShelf,1100,400,2\n\nName,Qty,Length\nLeg,4,720\nRail,2,1300\n")]
    [InlineData("Name,Qty,Length\nLeg,4,720\nRail,2,1300\n\nName,L,W,Qty\nTop,1500,700,1\nShelf,1100,400,2\n")]
    public void Rows_with_a_width_are_cut_from_sheets_and_the_others_from_bars(string list)
    {
        foreach (
            var job in (Job[])
                [
                    Order(list, "--sheet 2440x1220 --bar 3000 --strict"),
                    Order(list, "--strict", "Length,Width,Qty\n2440,1220,\n3000,,\n"),
                ]
        )
        {
            var report = new Report(job, Optimiser.Solve(job));

            Assert.Equal(["Leg", "Rail"], job.Parts.Where(part => part.Material.IsBar()).Select(part => part.Name));
            Assert.Equal((9, "1 sheet and 2 bars"), (report.Pieces, report.StockUsed));
        }
    }

    [Theory]
    [InlineData("0")]
    [InlineData("")]
    [InlineData("-")]
    public void Without_bars_a_row_with_one_size_is_a_doubt_and_refuses_nothing(string width)
    {
        var job = Order($"Name,L,W\nSide,1100,450\nRod,764,{width}\nShelf,764,430\n", "");

        Assert.Equal(["1", "2"], job.Parts.Select(part => part.Id));
        Assert.Matches("line 3: left out, since there is no width.*--bar LENGTH", $"{Assert.Single(job.Doubts)}");
    }

    [Theory]
    [InlineData("--bar 2400,3000", "it takes one length")]
    [InlineData("--no-sheet", "--bar LENGTH")]
    [InlineData("--sheet 2440x1220", "there is no width column")]
    public void A_list_of_lengths_without_bars_is_refused(string options, string message) =>
        Assert.Contains(
            message,
            Assert.ThrowsAny<InvalidJobException>(() => Order("Length,Qty\n900,3\n", options)).Message
        );

    private static Job Order(string parts, string options, string stock = null) =>
        Lists.Read(Encoding.UTF8.GetBytes(parts), options, stock, Goal.Order).Job;
}
