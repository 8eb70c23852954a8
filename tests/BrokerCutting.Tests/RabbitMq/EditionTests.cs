using System.Text.RegularExpressions;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Tests.RabbitMq;

/// <summary>Peers, clients and jobs of different releases on one broker.</summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class EditionTests(TestBroker server) : IDisposable
{
    private static readonly Job SheetsAndBars = new(
        [new Part("door", 700, 500) { Demand = 3 }, Part.Bar("rail", 900) with { Demand = 4 }],
        [new Sheet("ply", 2440, 1220) { Cost = 40 }, Sheet.Bar("oak", 3000) with { Cost = 9 }]
    )
    {
        Goal = Goal.Order,
    };

    private static readonly string[] Kitchen =
    [
        "order",
        Repository.File("examples/kitchen.csv"),
        "--stock",
        Repository.File("examples/stock.csv"),
        "--kerf",
        "3.2",
    ];

    private readonly Fleet fleet = new(server);

    [Theory]
    [InlineData("\"trim\":", "\"flaws\":[1],\"trim\":", "the field 'spec.stock[0].flaws'")]
    [InlineData("\"algorithm\":\"auto\"", "\"algorithm\":\"oracle\"", "the field 'options.algorithm' or its value")]
    [InlineData("\"needs\":[]", "\"needs\":[\"curved cuts\"]", "curved cuts")]
    [InlineData("\"beamWidth\":4", "\"beamWidth\":0", "would refuse it: The beam width must be 1 or more.")]
    [InlineData("\"version\":2", "\"version\":3", "version 3 of the messages")]
    public void A_job_that_is_not_understood_waits_for_a_later_peer_says_why_and_holds_up_nothing(
        string today,
        string later,
        string cause
    )
    {
        var job = fleet.SubmitAltered(today, later);
        fleet.SubmitAltered(today, later, isInRoot: true);
        fleet.Peer();

        Assert.Equal(EndReason.Finished, fleet.Result(fleet.Submit(Jobs.Tiny(2), new())).End.Reason);
        Assert.All([Topology.Roots, Topology.Watches], queue =>
            Wait.Until(() => fleet.Count(Topology.For(Need.NextEdition, queue)) == 2, () => $"the jobs in {queue}")
        );
        var list = fleet.Tool("jobs", "list").Succeed().Output;
        Assert.Matches($"{job} +waiting .* later.csv", list);
        Assert.Matches($"It needs a later release, since this one (does not know )?{Regex.Escape(cause)}", list);
        var result = fleet.Tool("jobs", "result", job).Finish();
        Assert.Equal((2, true), (result.ExitCode, result.Errors.Contains(cause)));
        Assert.Equal(0u, fleet.Count(Topology.Rejected));
        Assert.Contains("is cancelled", fleet.Tool("jobs", "cancel", job).Succeed().Output);
    }

    [Fact]
    public void A_released_peer_takes_plain_jobs_and_leaves_one_with_a_new_rule_for_a_new_peer()
    {
        var released = fleet.ReleasedPeer();
        var mixed = fleet.Submit(SheetsAndBars, new());
        var annotated = fleet.Submit(Jobs.Tiny(1) with { Extras = [new Extra("hinge", "4")] }, new());

        Assert.Contains("optimal", fleet.Tool(Kitchen).Succeed().Output);
        Assert.Equal(EndReason.Finished, fleet.Result(annotated).End.Reason);
        Assert.Matches(
            $"{mixed} +waiting .*It waits for a free peer that knows sheets and bars in one job",
            fleet.Tool("jobs", "list").Succeed().Output
        );

        fleet.Peer();
        fleet.AwaitFiling(server);

        Assert.Equal(58, fleet.Read(mixed).ToPlan().Total);
        Assert.Equal("hinge", Assert.Single(fleet.Read(annotated).Submission.Spec.Extras).Name);
        Assert.DoesNotContain(mixed, released.Errors);
    }

    [Fact]
    public void A_job_with_defects_waits_for_a_new_peer_while_a_released_one_takes_plain_jobs()
    {
        // The part has one place on the L-shaped offcut, which a peer that skipped the defect would not choose.
        var offcut = new Sheet("L", 1000, 1000)
        {
            Quantity = 1,
            Defects = [new(0, 0, 1000, 400), new(0, 0, 300, 1000)],
        };
        var released = fleet.ReleasedPeer();
        var flawed = fleet.Submit(new Job([new Part("door", 700, 600)], [offcut]) { Goal = Goal.Order }, new());

        Assert.Contains("optimal", fleet.Tool(Kitchen).Succeed().Output);
        Assert.Matches(
            $"{flawed} +waiting .*It waits for a free peer that knows defects",
            fleet.Tool("jobs", "list").Succeed().Output
        );

        fleet.Peer();
        fleet.AwaitFiling(server);

        Assert.Equal(
            [new Placement("door", 300, 400, 700, 600, false)],
            fleet.Read(flawed).ToPlan().Layouts.Single().Placements
        );
        Assert.DoesNotContain(flawed, released.Errors);
    }

    [Fact]
    public void No_node_of_a_job_with_a_new_rule_reaches_an_idle_released_peer_even_when_its_receiver_dies()
    {
        var released = fleet.ReleasedPeer();
        var first = fleet.Peer();
        var job = fleet.Submit(LongJob.Job with { MinOffcut = new(50, 50) }, LongJob.Options);
        fleet.Await<Receipt>(job, receipt => !receipt.Final);
        var receiver = fleet.Peer();
        first.Await("sent nodes to");
        receiver.Signal("KILL");

        LongJob.AssertUndisturbed(fleet.Result(job));
        Assert.DoesNotContain(job, released.Errors);
    }

    [Fact]
    public void A_rolling_upgrade_with_jobs_waiting_and_running_loses_none()
    {
        Child[] released = [fleet.ReleasedPeer(), fleet.ReleasedPeer()];
        var expected = new Dictionary<string, decimal>();
        void SubmitSome()
        {
            expected[fleet.Submit(LongJob.Job, LongJob.Options)] = LongJob.Undisturbed.Total;
            expected[fleet.ReleasedTool([.. Kitchen, "--detach"]).Succeed().Output.Trim()] = 441;
            expected[fleet.Submit(SheetsAndBars, new())] = 58;
            foreach (var job in Enumerable.Range(expected.Count, 8).Select(seed => Jobs.Weighted(seed, 30)))
            {
                expected[fleet.Submit(job, new())] = Optimiser.Solve(job).Total;
            }
        }

        SubmitSome();
        foreach (var (old, signal) in released.Zip(["TERM", "KILL"]))
        {
            fleet.Peer().Await("took unit");
            SubmitSome();
            old.Signal(signal);
        }

        Assert.All(expected, job => Assert.Equal(job.Value, fleet.Result(job.Key).ToPlan().Total));
        fleet.AwaitFiling(server);
        Assert.All(expected, job => Assert.Equal(job.Value, fleet.Read(job.Key).ToPlan().Total));
        Assert.All([fleet.Tool("jobs", "list"), fleet.ReleasedTool("jobs", "list")], list =>
            Assert.Equal(expected.Count, list.Succeed().Output.Split('\n').Count(line => line.Contains(" finished ")))
        );
        Assert.Equal(0u, fleet.Count(Topology.Rejected));
    }

    public void Dispose() => fleet.Dispose();
}
