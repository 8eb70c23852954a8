using BrokerCutting.Peers;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Orders;

namespace BrokerCutting.Tests.Searches.Sets;

public class ProofTests
{
    public static TheoryData<int> Stages => [2, 3, 4, Job.AnyStages];

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(Job.AnyStages)]
    public void No_round_of_the_bound_from_sets_excludes_the_cheapest_plan(int stages)
    {
        var tighter = 0;
        for (var seed = 0; seed < 400; seed++)
        {
            var job = Jobs.TinyOrder(seed) with { Stages = stages };
            var problem = (OrderProblem)Problem.Of(job);
            if (problem.Materials[0].Frames is [] || BruteForce.LeastCost(job) is not { } least)
            {
                continue;
            }

            var workspace = new Workspace(() => { });
            var bench = new Workbench(problem, material: 0, new NestedSearch(problem.Empty, workspace), workspace);
            bench.Consider(Sequential.FirstFit(bench.Task, workspace));
            var bound = new SetBound(bench);
            while (SetBound.Suits(bench) && bound.Round()) { }

            Assert.True(problem.InJobTerms(bench.Bound) <= least, $"seed {seed}");
            tighter += bench.Bound > problem.AreaBounds[0] ? 1 : 0;
        }

        Assert.InRange(tighter, 30, 400);
    }

    [Theory]
    [MemberData(nameof(Stages))]
    public void Small_orders_end_with_a_proof_also_when_the_stock_runs_short(int stages)
    {
        var incomplete = 0;
        for (var seed = 0; seed < 120; seed++)
        {
            var job = Jobs.TinyOrder(seed) with { Stages = stages };
            var plan = Prove(job, seed);
            Assert.Equal(
                (seed, BruteForce.LeastCost(job)),
                (seed, plan.Status == PlanStatus.Optimal ? plan.Total : null)
            );
            incomplete += plan.Status == PlanStatus.Incomplete ? 1 : 0;
        }

        Assert.InRange(incomplete, 10, 80);
    }

    [Theory]
    [MemberData(nameof(Stages))]
    public void An_order_on_one_short_sheet_cuts_the_most_area_that_brute_force_can(int stages)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var tiny = Jobs.Tiny(seed);
            var job = tiny with
            {
                Goal = Goal.Order,
                Stages = stages,
                Parts = [.. tiny.Parts.Take(4).Select(part => part with { Value = Area(part.Length, part.Width) })],
                Stock = [tiny.Stock[0] with { Quantity = 1, Cost = 1 }],
            };

            var cut = Prove(job, seed).Layouts.SelectMany(layout => layout.Placements);
            Assert.Equal(
                (double)BruteForce.BestValue(job),
                (double)cut.Sum(part => Area(part.Length, part.Width)),
                tolerance: 1e-3
            );

            decimal Area(decimal length, decimal width) => decimal.Round((length + tiny.Kerf) * (width + tiny.Kerf), 6);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(Job.AnyStages)]
    public void Small_sheets_end_with_a_proof(int stages)
    {
        for (var seed = 0; seed < 120; seed++)
        {
            var tiny = Jobs.Tiny(seed);
            var job = tiny with { Stages = stages, Parts = [.. tiny.Parts.Take(4)] };
            var plan = Prove(job, seed);
            Assert.Equal((seed, PlanStatus.Optimal, BruteForce.BestValue(job)), (seed, plan.Status, plan.Total));
        }
    }

    [Fact]
    public void An_order_of_large_parts_from_mixed_stock_gets_a_bound_far_above_its_area()
    {
        var tight = Jobs.Tight(seed: 1, pieces: 24);
        var job = tight with
        {
            Stages = 3,
            Parts = [.. tight.Parts.Select(part => part with { Length = part.Length + 250, Width = part.Width + 150 })],
        };
        var problem = (OrderProblem)Problem.Of(job);

        var plan = Optimiser.Solve(job, new SolveOptions { TimeLimit = Wait.Patience });

        var gapByArea = plan.Total - problem.InJobTerms(problem.AreaBounds[0]);
        Assert.InRange(plan.Total - plan.Bound, 0, gapByArea / 4);
    }

    /// <summary>The plan of a search that must end by itself, with no plan left that could score more.</summary>
    private static Plan Prove(Job job, int seed)
    {
        var options = new SolveOptions { Threads = 1 + (seed % 2), TimeLimit = Wait.Patience };
        var ledger = LocalFleet.Run(Submission.Of(job, options), _ => { }, CancellationToken.None);
        Assert.Equal((seed, EndReason.Finished, ledger.Best.Score), (seed, ledger.End.Reason, ledger.Bound));
        return ledger.ToPlan();
    }
}
