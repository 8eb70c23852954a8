using BrokerCutting.Peers;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Tests.Searches.Exact;

public class ExactSearchTests
{
    private static readonly SolveOptions Options = new() { Threads = 1, TimeLimit = Wait.Patience };

    [Fact]
    public void Tiny_jobs_get_the_optimum_of_brute_force_and_never_a_false_proof()
    {
        for (var seed = 0; seed < 5000; seed++)
        {
            var job = Jobs.Tiny(seed);
            var plan = Optimiser.Solve(job, Options);
            var optimum = BruteForce.BestValue(job);
            var huge = job.Parts[0].Value >= 1e12m;

            Assert.True(
                plan.Total <= optimum && optimum <= plan.Bound && (huge || plan.Status == PlanStatus.Optimal),
                $"Seed {seed}: {plan.Total} ≤ {optimum} ≤ {plan.Bound}"
            );
        }
    }

    [Fact]
    public void The_tree_alone_finds_the_optimum_from_no_plan_and_with_short_lists()
    {
        for (var seed = 0; seed < 2000; seed++)
        {
            var job = Jobs.Tiny(seed) with { FirstCut = FirstCut.Horizontal };
            if (job.Parts[0].Value < 1e12m && Problem.Of(job) is { Materials: [{ Frames.Length: 1 }] } problem)
            {
                var (best, bound) = RunTree(problem, null);

                Assert.Equal(
                    (seed, BruteForce.BestValue(job), best.Score),
                    (seed, problem.Assess(best, bound).Total, bound)
                );
            }
        }
    }

    [Fact]
    public void Middling_jobs_get_the_optimum_of_an_independent_CP_SAT_model()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var job = Jobs.Middling(seed);
            var problem = Problem.Of(job);
            var plan = Optimiser.Solve(job, Options with { Threads = 2 });
            var (value, bound) = CompactModel.Solve(job, Wait.Patience.TotalSeconds, 8);
            var (alone, aloneBound) = RunTree(problem, null);

            Assert.Equal((seed, value, bound), (seed, (long)plan.Total, (long)plan.Bound));
            Assert.Equal((seed, value, alone.Score), (seed, (long)problem.Assess(alone, aloneBound).Total, aloneBound));
        }
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(0.05)]
    [InlineData(30)]
    public void A_solver_that_errs_cannot_cause_a_false_bound(double error)
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var job = Jobs.Tiny(seed) with { FirstCut = FirstCut.Horizontal };
            if (Problem.Of(job) is { Materials: [{ Frames.Length: 1 }] } problem)
            {
                var random = new Random(seed);
                var (best, bound) = RunTree(problem, poll => new Erring(new Simplex(poll), random, error), work: 300);

                Assert.Null(problem.Plans.FindFault(best));
                Assert.InRange(
                    BruteForce.BestValue(job),
                    problem.Assess(best, bound).Total,
                    problem.Assess(best, bound).Bound
                );
            }
        }
    }

    [Fact]
    public void The_value_only_rises_and_the_bound_only_falls_until_they_meet()
    {
        var seen = new List<SolveProgress>();
        var ledger = LocalFleet.Run(
            Submission.Of(Jobs.Weighted(1, 125), Options with { Threads = 3 }),
            watched => seen.Add(watched.Progress),
            default
        );

        Assert.Equal(PlanStatus.Optimal, ledger.ToPlan().Status);
        Assert.Equal(seen.Select(progress => progress.Total).Order(), seen.Select(progress => progress.Total));
        Assert.Equal(
            seen.Select(progress => progress.Bound).OrderDescending(),
            seen.Select(progress => progress.Bound)
        );
    }

    [Fact]
    public void The_greedy_plan_is_offered_at_once_and_not_held_back_until_the_beam_ends()
    {
        var problem = Problem.Of(Jobs.Weighted(1, 125));
        var host = new RecordingHost();
        new ExactSearch(problem, host).Expand(Node.Root(problem.Ceiling));

        Assert.InRange(host.Offers[0].Score, 1, host.Best.Score - 1);
    }

    [Fact]
    public void Nodes_keep_the_integers_that_a_broker_may_have_stored()
    {
        var tree = ExactNode
            .Tree.Whole(material: 1, frame: 2)
            .With(TallyLimit.AtLeast(Tally.OfStrips(30), 4))
            .With(TallyLimit.AtLeast(Tally.OfPart(7), 1))
            .With(TallyLimit.AtMost(Tally.OfStrips(30), 5));
        int[] stored = [1, 2, 0, 30, 4, 5, -7, 1, int.MaxValue];

        Assert.Equal(stored, tree.Encode());
        Assert.Equal(stored, ExactNode.Decode(stored).Encode());
        Assert.Equal([12, 3], new ExactNode.Polishing(Patience: 12, Failures: 3).Encode());
        Assert.Equal(new ExactNode.Polishing(Patience: 12, Failures: 3), ExactNode.Decode([12, 3]));
        Assert.IsType<ExactNode.Root>(ExactNode.Decode([]));
    }

    [Fact]
    public void Allowing_rotation_never_lowers_the_optimum()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var job = Jobs.Weighted(seed, 15, side: 200);
            var locked = Optimiser.Solve(job, Options);
            var free = Optimiser.Solve(
                job with
                {
                    Parts = [.. job.Parts.Select(part => part with { CanRotate = true })],
                },
                Options
            );

            Assert.Equal((PlanStatus.Optimal, PlanStatus.Optimal), (locked.Status, free.Status));
            Assert.InRange(locked.Total, 1, free.Total);
        }
    }

    private static (ScaledPlan Best, long Bound) RunTree(
        Problem problem,
        LinearProgramFactory programs,
        long work = long.MaxValue / 2
    )
    {
        var workspace = new Workspace(() => { }, programs);
        var host = new NestedSearch(0, workspace);
        var tree = new FrameTree(SheetTask.Of(problem, 0, 0), host, workspace, firstList: 10);
        host.Branch(new Node(problem.Ceiling, 0, ExactNode.Tree.Whole(0, 0).Encode()));
        var bound = host.Run(node => host.GiveUp(tree.Expand(node) ?? 0), work);
        return (host.Best, bound);
    }

    private sealed class Erring(ILinearProgram inner, Random random, double error) : ILinearProgram
    {
        private int solves;

        public void AddRow(ReadOnlySpan<Coefficient> entries) => inner.AddRow(entries);

        public void AddColumn(double profit, ReadOnlySpan<Coefficient> entries) => inner.AddColumn(profit, entries);

        public void LimitRow(int row, double least, double most) => inner.LimitRow(row, least, most);

        public void LimitColumn(int column, double least, double most) => inner.LimitColumn(column, least, most);

        public bool Solve()
        {
            solves = random.Next();
            return inner.Solve() ^ (random.NextDouble() < error / 100);
        }

        public double Value(int column) => inner.Value(column) + Noise(column);

        public double Dual(int row) => inner.Dual(row) + Noise(-1 - row);

        private double Noise(int index) => error * (new Random(solves + index).NextDouble() - 0.5);
    }
}
