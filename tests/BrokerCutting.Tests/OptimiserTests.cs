namespace BrokerCutting.Tests;

public class OptimiserTests
{
    public static TheoryData<Job, string> WrongJobs =>
        new()
        {
            { Jobs.Of(10, 10, (0, 1, 1, 1)), "sizes must be above 0" },
            { Jobs.Of(10, 10, (1, 1, 0, 1)), "demand" },
            { Jobs.Of(10, 10, (1, 1, 1, -1)), "value" },
            { Jobs.Of(10, 10), "1 to 20000 part types" },
            { Jobs.Of(10, 10, (1, 1, 1, 1)) with { Kerf = -1 }, "kerf" },
            { Jobs.Of(1e9m, 10, (1.5m, 1, 1, 1)), "steps a side" },
            { Jobs.Of(1000, 1000, (1, 1, 1_000_000, 1)), "Over 100000 parts" },
            { Jobs.Of(10, 10, (1, 1, 5, 1e18m), (1, 1, 1, 1)), "18 digits" },
            { new Job([new Part("a", 1, 1), new Part("a", 2, 2)], [new Sheet("s", 9, 9)]), "used twice" },
        };

    [Theory]
    [InlineData(1003, 2)]
    [InlineData(1002.999, 1)]
    public void Kerf_lies_between_parts_and_never_at_an_edge(decimal length, int fitting) =>
        Assert.Equal(fitting, Optimiser.Solve(Jobs.Of(length, 500, (500, 500, 5, 1)) with { Kerf = 3 }).Total);

    [Fact]
    public void Decimal_sizes_are_never_rounded()
    {
        var plan = Optimiser.Solve(Jobs.Of(0.3m, 0.7m, (0.1m, 0.7m, 9, 0.01m)));

        Assert.Equal([0, 0.1m, 0.2m], plan.Layouts[0].Placements.Select(placed => placed.X));
        Assert.Equal((0.03m, PlanStatus.Optimal), (plan.Total, plan.Status));
    }

    [Fact]
    public void The_better_first_cut_is_chosen()
    {
        // Two small parts beside a large one need vertical strips.
        var plan = Optimiser.Solve(Jobs.Of(10, 6, (7, 6, 1, 42), (3, 3, 2, 9)) with { FirstCut = FirstCut.Best });

        Assert.Equal((60, FirstCut.Vertical), (plan.Total, plan.Layouts[0].FirstCut));
    }

    [Fact]
    public void A_job_where_nothing_fits_has_an_empty_optimal_plan()
    {
        var plan = Optimiser.Solve(Jobs.Of(10, 10, (11, 1, 1, 5)));

        Assert.Equal((0, PlanStatus.Optimal, 0), (plan.Total, plan.Status, plan.Layouts.Count));
    }

    [Theory]
    [InlineData(Goal.Order, 2)]
    [InlineData(Goal.Order, 3)]
    [InlineData(Goal.Value, 2)]
    [InlineData(Goal.Value, 3)]
    public void The_shortest_time_limit_gives_a_complete_first_plan(Goal goal, int stages)
    {
        var job = Jobs.Kitchen(seed: 1, pieces: 600) with { Goal = goal, Stages = stages };

        var plan = Optimiser.Solve(job, new SolveOptions { TimeLimit = TimeSpan.FromTicks(1) });

        Assert.NotEqual(PlanStatus.Incomplete, plan.Status);
        Assert.NotEmpty(plan.Layouts);
    }

    [Fact]
    public void Cancelling_delivers_the_best_plan_so_far()
    {
        using var cancellation = new CancellationTokenSource();
        var options = new SolveOptions
        {
            Algorithm = Algorithm.Beam,
            BeamWidth = 1000,
            TimeLimit = TimeSpan.FromDays(1),
        };
        var plan = Optimiser.Solve(
            Jobs.Weighted(1, 300, mostDemand: 2),
            options,
            new Listener(progress => cancellation.CancelAfter(progress.Total > 0 ? 0 : -1)),
            cancellation.Token
        );

        Assert.Equal(PlanStatus.Feasible, plan.Status);
        Assert.InRange(plan.Total, plan.Bound * 0.8m, plan.Bound);
    }

    [Fact]
    public void Ten_thousand_types_on_a_sheet_of_a_million_a_side_get_a_good_first_plan()
    {
        using var cancellation = new CancellationTokenSource();
        var listener = new Listener(progress => cancellation.CancelAfter(progress.Total > 0 ? 0 : -1));
        var plan = Optimiser.Solve(
            Jobs.Weighted(1, 10_000, side: 1_000_000),
            new SolveOptions { TimeLimit = Wait.Patience },
            listener,
            cancellation.Token
        );

        Assert.InRange(plan.Total, plan.Bound * 0.8m, plan.Bound);
    }

    [Theory]
    [MemberData(nameof(WrongJobs), DisableDiscoveryEnumeration = true)]
    public void A_wrong_job_is_refused_with_its_cause(Job job, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidJobException>(() => Optimiser.Solve(job)).Message);

    private sealed class Listener(Action<SolveProgress> hear) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => hear(value);
    }
}
