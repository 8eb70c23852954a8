using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Orders;

namespace BrokerCutting.Tests.Searches.Stacks;

public class StackedOrderTests
{
    private readonly Workspace workspace = new(() => { });

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void The_program_over_stacked_layouts_brackets_the_cheapest_plan_of_many_copies(int stages)
    {
        var met = 0;
        for (var seed = 0; seed < 150; seed++)
        {
            var tiny = Jobs.TinyOrder(seed);
            var job = tiny with
            {
                Stages = stages,
                Parts = [.. tiny.Parts.Take(2).Select(part => part with { Demand = 5 })],
            };
            var problem = (OrderProblem)Problem.Of(job);
            if (problem.Materials[0].Frames is [] || BruteForce.LeastCost(job) is not { } least)
            {
                continue;
            }

            var generation = new LayoutGeneration(OrderTask.Of(problem, 0), seeds: [], workspace);
            var bound = generation.FindBound(bound: 0, enough: long.MaxValue, isSpent: () => false);
            var plan = generation.Dive(cutoff: long.MaxValue, rounds: 10, new Random(seed));

            Assert.True(problem.InJobTerms(bound) <= least, $"seed {seed}");
            Assert.Null(FaultOf(problem, plan));
            met += plan.Rest.IsDone && plan.Cost == bound && bound > problem.AreaBounds[0] ? 1 : 0;
        }

        Assert.InRange(met, 15, 150);
    }

    /// <summary>Three of the long parts fill a strip exactly, and on the coarse grid only two fit.</summary>
    [Fact]
    public void The_program_finds_a_close_fit_that_the_coarse_grid_loses()
    {
        var job = Jobs.Of(2440, 1220, (811.2m, 1220, 30, 1), (500, 1220, 1, 1)) with
        {
            Goal = Goal.Order,
            Kerf = 3.2m,
            Stages = 3,
        };
        var generation = new LayoutGeneration(OrderTask.Of((OrderProblem)Problem.Of(job), 0), seeds: [], workspace);

        generation.Converge(rounds: 20);

        Assert.InRange(generation.Program.Support.Sum(use => use.Times), 10, 10.5);
    }

    [Fact]
    public void Value_correction_by_stacks_cuts_orders_of_small_parts_from_fewer_sheets_than_in_two_stages()
    {
        var saved = 0;
        for (var seed = 0; seed < 4; seed++)
        {
            var sheet = Jobs.Weighted(seed, types: 40, side: 200, mostDemand: 120);
            var parts = sheet.Parts.Select(part => part with { Length = part.Length * 2, Width = part.Width * 2 });
            var problem = (OrderProblem)Problem.Of(sheet with { Goal = Goal.Order, Stages = 3, Parts = [.. parts] });
            var task = OrderTask.Of(problem, 0);

            var plain = ValueCorrection.Run(task, enough: 0, work: 0, workspace, new Random(seed));
            var stacked = ValueCorrection.Run(
                task,
                enough: 0,
                work: 0,
                workspace,
                new Random(seed),
                StackedLayouts.Best
            );

            Assert.Equal((true, null), (stacked.Rest.IsDone, FaultOf(problem, stacked)));
            saved += plain.Sheets - stacked.Sheets;
        }

        Assert.InRange(saved, 4, 100);
    }

    private static string FaultOf(OrderProblem problem, PlanDraft plan) =>
        problem.Plans.FindFault(new ScaledPlan(problem.Score(plan.ToLayouts()), [.. plan.ToLayouts()]));
}
