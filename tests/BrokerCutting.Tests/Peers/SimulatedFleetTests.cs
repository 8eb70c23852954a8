using BrokerCutting.Peers;
using BrokerCutting.Searches;

namespace BrokerCutting.Tests.Peers;

public class SimulatedFleetTests
{
    [Fact]
    public void No_fault_schedule_loses_a_node_ends_early_or_never_ends() =>
        Assert.Empty(Enumerable.Range(0, 150).Select(seed => FaultSchedule.FindFault(seed)).OfType<string>());

    [Fact]
    public void Without_a_keeper_the_schedules_show_early_acknowledgements_and_lost_units()
    {
        Assert.Contains(Enumerable.Range(0, 150), seed =>
            FaultSchedule.FindFault(seed, FaultSchedule.Break.EarlyAcknowledgementAndNoKeeper) is not null
        );
        Assert.Contains(Enumerable.Range(0, 150), seed =>
            FaultSchedule.FindFault(seed, FaultSchedule.Break.LossAndNoKeeper) is not null
        );
    }

    [Fact]
    public void Deliveries_grow_about_as_fast_as_the_fleet()
    {
        double Deliveries(int peers)
        {
            var world = new Simulation(
                1,
                new Conditions { NodeCost = 0.02 },
                Submission.Of(SyntheticTree.Job, new()),
                new SyntheticTree(1_000_000).Search
            );
            Enumerable.Range(0, peers).ToList().ForEach(_ => world.Join());
            world.Run(9);
            return world.Delivered;
        }

        Assert.InRange(Deliveries(128) / Deliveries(16), 4, 12);
    }

    [Theory]
    [InlineData(Algorithm.Beam)]
    [InlineData(Algorithm.Auto)]
    public void A_real_search_ends_under_faults_as_it_does_undisturbed(Algorithm algorithm)
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var job = Jobs.Weighted(seed, 30, side: 300);
            var options = FaultSchedule.Options with { Algorithm = algorithm, BeamWidth = 5 };
            var undisturbed = Optimiser.Solve(job, options);
            var ledger = FaultSchedule.Run(seed, job, options, Search.Create).Ledger;

            Assert.Equal(
                (EndReason.Finished, undisturbed.Total, undisturbed.Bound),
                (ledger.End.Reason, ledger.Progress.Total, ledger.Progress.Bound)
            );
        }
    }

    [Fact]
    public void A_unit_that_keeps_failing_ends_the_job_with_its_best_plan_and_no_proof()
    {
        var tree = new SyntheticTree(500) { Poison = 300 };
        var ledger = Calm(tree, FaultSchedule.Options, joinsAt: 0).Ledger;

        Assert.Equal((EndReason.Failed, PlanStatus.Feasible), (ledger.End.Reason, ledger.ToPlan().Status));
        Assert.InRange(ledger.Best.Score, 1, SyntheticTree.BestValue);
    }

    [Fact]
    public void A_unit_that_kills_every_peer_ends_the_job()
    {
        var world = new Simulation(
            1,
            new Conditions(),
            Submission.Of(SyntheticTree.Job, FaultSchedule.Options),
            new SyntheticTree(4000).Search
        );
        for (var second = 0; second < 30; second++)
        {
            world.At(second, world.Join);
            world.At(second + 0.05, () => world.Peers[0].Crash());
        }

        world.Run(30);

        Assert.Equal(EndReason.Failed, world.Ledger.End.Reason);
    }

    [Fact]
    public void A_lone_peer_that_is_replaced_every_five_seconds_still_finishes()
    {
        var world = new Simulation(
            1,
            new Conditions(),
            Submission.Of(SyntheticTree.Job, new SolveOptions { TimeLimit = TimeSpan.FromDays(1) }),
            new SyntheticTree(60_000).Search
        );
        for (var second = 0; second < 300; second += 5)
        {
            world.At(second, world.Join);
            world.At(second + 4.99, () => world.Peers[0].Crash());
        }

        world.Run(300);

        Assert.Equal(EndReason.Finished, world.Ledger.End.Reason);
        Assert.InRange(world.Expansions, 60_000, 80_000);
    }

    [Fact]
    public void The_time_limit_counts_from_the_first_claim_whatever_the_clocks_say()
    {
        var world = Calm(
            new SyntheticTree(1_000_000),
            FaultSchedule.Options with
            {
                TimeLimit = TimeSpan.FromSeconds(5),
            },
            joinsAt: 60
        );

        Assert.Equal((EndReason.TimeLimit, 40), (world.Ledger.End.Reason, world.Ledger.Bound));
        Assert.InRange(world.Now, 65, 65.1);
    }

    [Fact]
    public void A_newcomer_takes_over_the_time_already_spent()
    {
        var options = FaultSchedule.Options with { TimeLimit = TimeSpan.FromSeconds(5) };
        var world = new Simulation(
            1,
            new Conditions(),
            Submission.Of(SyntheticTree.Job, options),
            new SyntheticTree(1_000_000).Search
        );
        world.Join();
        world.At(3, () => world.Peers[0].Crash());
        world.At(100, world.Join);
        world.Run(200);

        Assert.InRange(world.Now, 102, 102.6);
    }

    [Fact]
    public void Without_faults_no_node_is_expanded_twice()
    {
        var world = Calm(new SyntheticTree(50_000), FaultSchedule.Options, joinsAt: 0);

        Assert.Equal((50_000, 50_000), (world.Expansions, world.Ledger.Units.Nodes));
    }

    private static Simulation Calm(SyntheticTree tree, SolveOptions options, double joinsAt)
    {
        var world = new Simulation(1, new Conditions(), Submission.Of(SyntheticTree.Job, options), tree.Search);
        for (var peer = 0; peer < 4; peer++)
        {
            world.At(joinsAt, world.Join);
        }

        world.Run(1000);
        return world;
    }
}
