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

    private static Plan PlanOf(params Placement[] placements) =>
        new(
            Goal.Value,
            PlanStatus.Feasible,
            placements.Sum(placed => placed.Part == "a" ? 5 : 1),
            99,
            [new Layout("s", 100, 80, 1, FirstCut.Horizontal, placements)]
        );
}
