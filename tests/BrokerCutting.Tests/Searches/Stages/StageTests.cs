using BrokerCutting.Peers;
using BrokerCutting.Scaling;
using BrokerCutting.Searches;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Stages;

namespace BrokerCutting.Tests.Searches.Stages;

public class StageTests
{
    /// <summary>Tiny jobs have their best plan long before a search that cannot prove it gives up.</summary>
    private const int NodesEnough = 40;

    public static TheoryData<int> Stages => [3, 4, Job.AnyStages];

    [Theory]
    [MemberData(nameof(Stages))]
    public void The_bounds_never_exclude_what_brute_force_finds(int stages)
    {
        var tighter = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var job = Jobs.TinyInStages(seed, stages);
            var problem = Problem.Of(job);
            var workspace = new Workspace(() => { });
            var bound = problem
                .Materials[0]
                .Frames.Select((_, frame) => StageTable.Bound(SheetTask.Of(problem, 0, frame), workspace))
                .DefaultIfEmpty()
                .Max();
            Assert.True(problem.Assess(problem.Empty, bound).Bound >= BruteForce.BestValue(job), $"seed {seed}");

            var order = (OrderProblem)Problem.Of(Jobs.TinyOrder(seed) with { Stages = stages });
            var least = ScaleBound.Of(OrderTask.Of(order, 0), order.AreaBounds[0]);
            Assert.False(
                order.InJobTerms(least) > BruteForce.LeastCost(Jobs.TinyOrder(seed) with { Stages = stages }),
                $"seed {seed}"
            );
            tighter += (bound < problem.Ceiling ? 1 : 0) + (least > order.AreaBounds[0] ? 1 : 0);
        }

        Assert.InRange(tighter, 100, 600);
    }

    [Theory]
    [MemberData(nameof(Stages))]
    public void Tiny_sheets_get_the_best_of_all_guillotine_plans(int stages)
    {
        var gains = 0;
        for (var seed = 0; seed < 60; seed++)
        {
            var job = Jobs.TinyInStages(seed, stages);
            var best = BruteForce.BestValue(job);
            var plan = SolveUntil(job, best);
            Assert.Equal((seed, best, null), (seed, plan.Total, Verifier.FindFault(job, plan)));
            gains += best > BruteForce.BestValue(job with { Stages = 2 }) ? 1 : 0;
        }

        Assert.NotEqual(0, gains);
    }

    [Theory]
    [MemberData(nameof(Stages))]
    public void Tiny_orders_cost_what_brute_force_finds(int stages)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var job = Jobs.TinyOrder(seed) with { Stages = stages };
            if (BruteForce.LeastCost(job) is { } least)
            {
                var plan = SolveUntil(job, least);
                Assert.Equal((seed, least, null), (seed, plan.Total, Verifier.FindFault(job, plan)));
            }
        }
    }

    [Theory]
    [InlineData(Job.AnyStages)]
    [InlineData(9)]
    public void The_verifier_rejects_a_pinwheel(int stages) =>
        Assert.Contains("no edge-to-edge cut", FaultOf(stages, (0, 0, 6, 4), (6, 0, 4, 6), (4, 6, 6, 4), (0, 4, 4, 6)));

    [Theory]
    [InlineData(2, "need a third stage")]
    [InlineData(3, "need more than 3 stages")]
    [InlineData(4, "")]
    public void The_verifier_rejects_a_stage_too_many(int stages, string fault)
    {
        var found = FaultOf(stages, (0, 0, 10, 2), (0, 2, 3, 8), (3, 2, 7, 3), (3, 5, 3, 5), (6, 5, 4, 5));

        Assert.Equal(fault == "", found is null);
        Assert.Contains(fault, found ?? "");
    }

    [Fact]
    public void The_beam_says_that_it_is_two_staged() =>
        Assert.Contains(
            "two-staged",
            Assert
                .Throws<InvalidJobException>(() =>
                    Optimiser.Solve(Jobs.TinyInStages(1, 3), new() { Algorithm = Algorithm.Beam })
                )
                .Message
        );

    [Fact]
    public void One_order_keeps_more_peers_busy_than_it_starts_chains()
    {
        var job = Jobs.Tight(seed: 1, pieces: 20) with { Stages = 3 };
        var world = new Simulation(1, new Conditions { NodeCost = 0.05 }, Submission.Of(job, new()), Search.Create);
        for (var peer = 0; peer < 20; peer++)
        {
            world.Join();
        }

        world.Run(0.9);
        var before = world.Expansions;
        world.Run(1.1);
        Assert.Null(world.Ledger.End);
        Assert.InRange(world.Expansions - before, 16 * 4, 21 * 4);
    }

    /// <summary>Runs the search on this thread, node by node, until it has the total.</summary>
    private static Plan SolveUntil(Job job, decimal total)
    {
        var submission = Submission.Of(job, new());
        var problem = submission.Problem;
        var workspace = new Workspace(() => { });
        var host = new NestedSearch(problem.Empty, workspace);
        var search = Search.Create(problem, submission.Options, host);
        var nodes = 0;
        host.Branch(submission.Root.Nodes[0]);
        var bound = host.Run(
            node =>
            {
                var best = problem.Assess(host.Best, host.Best.Score);
                if (nodes++ < NodesEnough && (best.Total != total || best.Status == PlanStatus.Incomplete))
                {
                    search.Expand(node);
                }
                else
                {
                    host.GiveUp(node.Bound);
                }
            },
            long.MaxValue / 2
        );
        var (reached, limit, status) = problem.Assess(host.Best, bound);
        return new JobState(
            submission,
            problem.Plans.Name(host.Best),
            new(reached, limit, status, nodes, default),
            IsStarted: true,
            End: null
        ).ToPlan();
    }

    private static string FaultOf(int stages, params (decimal X, decimal Y, decimal Length, decimal Width)[] boxes)
    {
        var job = Jobs.Of(10, 10, [.. boxes.Select(box => (box.Length, box.Width, 1, 1m))]) with { Stages = stages };
        Placement[] placements =
        [
            .. boxes.Select((box, index) => new Placement($"{index + 1}", box.X, box.Y, box.Length, box.Width, false)),
        ];
        return Verifier.FindFault(
            job,
            new Plan(
                Goal.Value,
                PlanStatus.Feasible,
                boxes.Length,
                99,
                [new("s", 10, 10, 1, FirstCut.Horizontal, placements)]
            )
        );
    }
}
