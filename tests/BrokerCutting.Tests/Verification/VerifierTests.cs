namespace BrokerCutting.Tests.Verification;

public class VerifierTests
{
    private static readonly Job Job = new(
        [new Part("a", 40, 30) { Demand = 3, Value = 5 }, new Part("b", 20, 10) { Demand = 2, Value = 1 }],
        [new Sheet("s", 100, 80) { Trim = new Trim(2) }]
    )
    {
        Kerf = 1,
        FirstCut = FirstCut.Horizontal,
    };

    private static readonly Placement A = new("a", 2, 2, 40, 30, false);
    private static readonly Placement B = new("b", 43, 2, 20, 10, false);
    private static readonly Plan Sound = PlanOf(A, B, A with { Y = 33 });

    private static readonly Piece Lower = new(
        2,
        2,
        96,
        30,
        [new(2, 2, 40, 30, []), new(43, 2, 20, 30, [new(43, 2, 20, 10, [])])]
    );
    private static readonly Piece Upper = new(2, 33, 96, 30, [new(2, 33, 40, 30, [])]);

    public static TheoryData<Piece[], string> BrokenTrees =>
        new()
        {
            { [Lower], "do not end in the placements" },
            { [Lower, Upper with { Pieces = [] }], "do not end in the placements" },
            { [Lower, Upper, new(2, 64, 96, 5, [])], "is no part" },
            { [Lower, Upper with { Length = 90 }], "from edge to edge" },
            { [Lower with { Length = 90 }, Upper with { Length = 90 }], "from edge to edge" },
            { [Lower, Upper with { Y = 32.5m }], "a kerf or more after" },
            { [Upper, Lower], "a kerf or more after" },
            { [Lower, Upper with { Width = decimal.MaxValue }], "does not lie within" },
            {
                [Lower, Upper with { Pieces = [new(2, 33, 50, 30, [new(2, 33, 50, 30, Upper.Pieces)])] }],
                "third stage"
            },
        };

    public static TheoryData<Plan, string> BrokenPlans =>
        new()
        {
            { PlanOf(A, B with { X = 41 }), "overlap" },
            { PlanOf(A, B with { X = 42.5m }), "lack a kerf" },
            { PlanOf(A, A with { Y = 32.5m }), "lack a kerf" },
            { PlanOf(A, B, B with { Y = 22 }), "third stage" },
            { PlanOf(A, B with { Y = 10 }), "neither edge" },
            { PlanOf(A with { X = 1 }), "in its trim" },
            { PlanOf(A with { Y = 48.5m }), "in its trim" },
            { PlanOf(A with { X = decimal.MaxValue }), "off the sheet" },
            { PlanOf(A with { Length = 39 }), "is 40 x 30, not 39 x 30" },
            { PlanOf(A with { Length = 30, Width = 40, Rotated = true }), "without permission" },
            { PlanOf(A with { Part = "c" }), "no part 'c'" },
            { PlanOf(B, B with { X = 2 }, B with { X = 70 }), "above its demand" },
            { Sound with { Total = 12 }, "adds up to 11" },
            { Sound with { Bound = 10 }, "excludes" },
            { Sound with { Status = PlanStatus.Optimal }, "status" },
            { Sound with { Goal = Goal.Order }, "goal" },
            { Sound with { Layouts = [Sound.Layouts[0] with { Count = 2 }] }, "allows one" },
            { Sound with { Layouts = [Sound.Layouts[0] with { Count = 0 }] }, "count is 0" },
            { Sound with { Layouts = [Sound.Layouts[0] with { FirstCut = FirstCut.Vertical }] }, "first cut" },
            { Sound with { Layouts = [Sound.Layouts[0] with { Length = 200 }] }, "not 200 x 80" },
            { Sound with { Layouts = [Sound.Layouts[0] with { Stock = "t" }] }, "no stock 't'" },
        };

    [Fact]
    public void A_sound_plan_has_no_fault() => Assert.Null(Verifier.FindFault(Job, Sound));

    [Theory]
    [MemberData(nameof(BrokenPlans), DisableDiscoveryEnumeration = true)]
    public void A_broken_plan_is_rejected_with_its_fault(Plan plan, string fault) =>
        Assert.Contains(fault, Verifier.FindFault(Job, plan));

    [Fact]
    public void Two_materials_cannot_share_a_sheet()
    {
        var job = Job with { Parts = [Job.Parts[0], Job.Parts[1] with { Material = new Material("oak") }] };

        Assert.Contains("another material", Verifier.FindFault(job, Sound));
    }

    [Fact]
    public void Beyond_two_stages_a_part_that_needs_two_narrowing_cuts_is_rejected()
    {
        var job = Job with { Stages = 3, Parts = [Job.Parts[0], Job.Parts[1], new Part("c", 10, 10) { Value = 1 }] };
        Plan WithCAt(decimal x) => PlanOf(A, B, new Placement("c", x, 13, 10, 10, false));

        Assert.Null(Verifier.FindFault(job, WithCAt(43)));
        Assert.Null(Verifier.FindFault(job, WithCAt(53)));
        Assert.Contains("part 'c' touches neither edge", Verifier.FindFault(job, WithCAt(48)));
        Assert.Null(Verifier.FindFault(job with { Stages = 4 }, WithCAt(48)));
    }

    [Theory]
    [InlineData(3, 3, "")]
    [InlineData(2, 3, "stock 's' is used 3 times, but there are 2")]
    [InlineData(3, 4, "part 'a' is cut 3 times, but 4 are ordered")]
    public void An_order_keeps_to_its_stock_and_cuts_every_part(int inStock, int ordered, string fault)
    {
        var job = new Job(
            [Job.Parts[0] with { Demand = ordered }],
            [Job.Stock[0] with { Quantity = inStock, Cost = 2 }]
        )
        {
            Goal = Goal.Order,
        };
        var plan = new Plan(Goal.Order, PlanStatus.Feasible, 6, 2, [PlanOf(A).Layouts[0] with { Count = 3 }]);

        Assert.Equal(fault, Verifier.FindFault(job, plan) ?? "");
    }

    [Fact]
    public void A_pinwheel_is_no_guillotine_layout()
    {
        var job = new Job(
            [
                new Part("p", 20, 10)
                {
                    Demand = 4,
                    CanRotate = true,
                    Value = 1,
                },
            ],
            [new Sheet("s", 100, 80)]
        )
        {
            Stages = Job.AnyStages,
        };
        var plan = PlanOf(
            new("p", 0, 0, 20, 10, false),
            new("p", 20, 0, 10, 20, true),
            new("p", 10, 20, 20, 10, false),
            new("p", 0, 10, 10, 20, true)
        );

        Assert.Contains("no edge-to-edge cut", Verifier.FindFault(job, plan));
    }

    [Theory]
    [MemberData(nameof(BrokenTrees), DisableDiscoveryEnumeration = true)]
    public void A_broken_cut_tree_is_rejected_with_its_fault(Piece[] strips, string fault) =>
        Assert.Contains(
            fault,
            Verifier.FindFault(Job, Sound with { Layouts = [Sound.Layouts[0] with { Pieces = strips }] })
        );

    [Fact]
    public void A_plan_without_cut_trees_gets_them_from_its_placements()
    {
        var plan = Sound.WithPieces(Job);

        Assert.Equivalent(new[] { Lower, Upper }, plan.Layouts[0].Pieces, strict: true);
        Assert.Null(Verifier.FindFault(Job, plan));
        Assert.Null(Verifier.FindFault(Job with { Stock = [new Sheet("s", 100, 80)] }, plan));
    }

    [Fact]
    public void A_cut_tree_does_not_outlive_the_placements_that_it_was_for()
    {
        var layout = Sound.WithPieces(Job).Layouts[0];

        Assert.NotEmpty((layout with { Count = 2 }).Pieces);
        Assert.Null(Verifier.FindFault(Job, Sound with { Total = 5, Layouts = [layout with { Placements = [A] }] }));
    }

    private static Plan PlanOf(params Placement[] placements) =>
        new(
            Goal.Value,
            PlanStatus.Feasible,
            placements.Sum(placed => placed.Part == "a" ? 5 : 1),
            99,
            [new Layout("s", 100, 80, 1, FirstCut.Horizontal, placements)]
        );
}
