namespace BrokerCutting.Tests.Verification;

/// <summary>A sound plan is made to break just one rule, by changing its job or by moving a part.</summary>
public class RuleVerifierTests
{
    private static readonly SolveOptions Brief = new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(0.02) };

    private static readonly Job Fronts = new(
        [new Part("top", 30, 10) { Match = "A" }, new Part("low", 30, 15) { Match = "a" }],
        [new Sheet("s", 100, 50)]
    )
    {
        Kerf = 2,
        Goal = Goal.Order,
    };

    [Theory]
    [InlineData(Rule.MinStrip, "but the narrowest may be")]
    [InlineData(Rule.MaxStrip, "but the widest may be")]
    [InlineData(Rule.MinWaste, "is narrower than")]
    [InlineData(Rule.Exact, "the cuts are to be exact")]
    [InlineData(Rule.Defects, "covers the defect")]
    public void A_plan_passes_a_rule_that_it_just_keeps_and_fails_one_that_it_just_breaks(Rule rule, string fault)
    {
        var broken = 0;
        for (var seed = 0; seed < 80; seed++)
        {
            var job = RuledJobs.Middling(seed, (Rule)new Random(seed).Next((int)Rule.Roll), Goal.Value);
            var plan = Optimiser.Solve(job, Brief);
            if (plan.Layouts is [var layout] && Tighten(job, layout, rule) is var (kept, breached))
            {
                Assert.Null(Verifier.FindFault(kept, plan));
                Assert.Contains(fault, Verifier.FindFault(breached, plan));
                broken++;
            }
        }

        Assert.InRange(broken, 3, 80);
    }

    [Fact]
    public void A_set_whose_lengths_agree_lies_across_in_the_lists_order_and_counts_as_one_part()
    {
        var plan = Optimiser.Solve(Fronts with { FirstCut = FirstCut.Vertical, IsExact = true });

        Assert.Equal(
            [new("top", 0, 0, 30, 10, false), new Placement("low", 0, 12, 30, 15, false)],
            plan.Layouts[0].Placements
        );
    }

    [Theory]
    [InlineData(0, 0, 0, 12, "")]
    [InlineData(0, 0, 0, 13, "part 'low' of the matched set 'A' is not at (0, 12)")]
    [InlineData(0, 17, 0, 0, "part 'low' of the matched set 'A' is not at (0, 29)")]
    [InlineData(0, 0, 32, 0, "part 'low' of the matched set 'A' is not at (0, 12)")]
    public void A_set_must_lie_in_order_and_a_kerf_apart(int x, int y, int lowX, int lowY, string fault)
    {
        var plan = PlanOf(new("top", x, y, 30, 10, false), new("low", lowX, lowY, 30, 15, false));

        Assert.Equal(fault == "" ? null : $"sheet 1: {fault}", Verifier.FindFault(Fronts, plan));
    }

    [Fact]
    public void A_part_of_a_set_may_not_be_cut_on_its_own() =>
        Assert.Contains(
            "is cut apart from its matched set",
            Verifier.FindFault(Fronts, PlanOf(new Placement("low", 0, 0, 30, 15, false)))
        );

    [Fact]
    public void A_sets_blank_must_be_freed_before_it_is_cut_up()
    {
        var plan = PlanOf(new("top", 0, 0, 30, 10, false), new("low", 0, 12, 30, 15, false));
        var unmatched = Fronts with { Parts = [.. Fronts.Parts.Select(part => part with { Match = "" })] };

        Assert.Null(Verifier.FindFault(Fronts, plan.WithPieces(Fronts)));
        Assert.Contains("is not freed in one piece", Verifier.FindFault(Fronts, plan.WithPieces(unmatched)));
    }

    [Theory]
    [InlineData(FirstCut.Vertical, 30, 3000, "")]
    [InlineData(FirstCut.Vertical, 29, 2900, "is off the sheet")]
    [InlineData(FirstCut.Vertical, 31, 3000, "claims 3000, but adds up to 3100")]
    [InlineData(FirstCut.Horizontal, 30, 3000, "would take one more stage")]
    public void A_roll_costs_the_lengths_taken_and_only_strips_across_it_may_come_in_several(
        FirstCut firstCut,
        int length,
        int cost,
        string fault
    )
    {
        var job = new Job([new Part("1", 30, 40) { Demand = 2 }], [Sheet.Roll("r", 50)]) { Goal = Goal.Order };
        Layout layout = new("r", length, 50, Count: 2, firstCut, [new("1", 0, 0, 30, 40, false)]);

        var found = Verifier.FindFault(job, new Plan(Goal.Order, PlanStatus.Feasible, cost, 0, [layout]));

        Assert.True(fault == "" ? found is null : found?.Contains(fault) == true, found);
    }

    [Fact]
    public void Lengths_of_a_roll_need_a_kerf_between_them()
    {
        var job = new Job([new Part("1", 30, 40) { Demand = 2 }], [Sheet.Roll("r", 50)])
        {
            Goal = Goal.Order,
            Kerf = 1,
        };
        Layout layout = new("r", 30, 50, Count: 2, FirstCut.Vertical, [new("1", 0, 0, 30, 40, false)]);

        Assert.Contains(
            "no kerf between them",
            Verifier.FindFault(job, new Plan(Goal.Order, PlanStatus.Feasible, 3000, 0, [layout]))
        );
    }

    private static Plan PlanOf(params Placement[] placements) =>
        new(Goal.Order, PlanStatus.Optimal, 5000, 5000, [new("s", 100, 50, 1, FirstCut.Horizontal, placements)]);

    /// <summary>
    /// The job with the rule as tight as the layout allows, and a little tighter; null if it cannot break.
    /// </summary>
    private static (Job Kept, Job Breached)? Tighten(Job job, Layout layout, Rule rule)
    {
        const decimal Hair = 0.001m;
        var alongX = layout.FirstCut == FirstCut.Vertical;
        var widths = layout.Pieces.Select(strip => strip.Size(alongX)).ToList();
        var sheet = job.Stock.Single(sheet => sheet.Id == layout.Stock);
        var gaps = Gaps(Piece.Inside(sheet) with { Pieces = layout.Pieces }, alongX, job.Kerf, stage: 1)
            .Where(gap => gap.Size > 0)
            .ToList();
        var leastWaste = gaps.Select(gap => gap.Size - job.Kerf).DefaultIfEmpty().Min();
        var part = layout.Placements[^1];
        return rule switch
        {
            Rule.MinStrip => (
                job with
                {
                    MinStrip = widths.Min(),
                },
                job with
                {
                    MinStrip = widths.Min() + Hair,
                    MaxStrip = null,
                }
            ),
            Rule.MaxStrip => (
                job with
                {
                    MaxStrip = widths.Max(),
                },
                job with
                {
                    MaxStrip = widths.Max() - Hair,
                    MinStrip = 0,
                }
            ),
            Rule.MinWaste when leastWaste > 0 => (
                job with
                {
                    MinWaste = leastWaste,
                },
                job with
                {
                    MinWaste = leastWaste + Hair,
                }
            ),
            Rule.Exact when gaps.Exists(gap => gap.Stage > job.Stages) => (job, job with { IsExact = true }),
            Rule.Defects => (
                job,
                job with
                {
                    Stock = [sheet with { Defects = [new(part.X + part.Length - Hair, part.Y, Hair, Hair)] }],
                }
            ),
            _ => null,
        };
    }

    private static IEnumerable<(decimal Size, int Stage)> Gaps(Piece whole, bool alongX, decimal kerf, int stage)
    {
        var edge = whole.Start(alongX) - kerf;
        foreach (var piece in whole.Pieces)
        {
            yield return (piece.Start(alongX) - edge - kerf, stage);
            edge = piece.Start(alongX) + piece.Size(alongX);
            foreach (var gap in piece.Pieces.Count > 0 ? Gaps(piece, !alongX, kerf, stage + 1) : [])
            {
                yield return gap;
            }
        }

        yield return (whole.Start(alongX) + whole.Size(alongX) - edge, stage);
    }
}
