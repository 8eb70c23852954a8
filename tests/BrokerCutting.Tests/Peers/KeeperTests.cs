using BrokerCutting.Peers;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Tests.Peers;

public class KeeperTests
{
    [Fact]
    public void A_job_whose_units_all_vanish_is_taken_up_again_and_gets_the_rest_of_its_limit()
    {
        var world = Start(limit: 5);
        world.At(1, () => world.Peers[0].Dismiss());
        world.At(2, world.Purge);
        world.At(3, world.Join);
        world.Run(100);

        Assert.Equal((EndReason.TimeLimit, 40), (world.Ledger.End.Reason, world.Ledger.Bound));
        Assert.InRange(world.Expansions * world.Conditions.NodeCost, 4.9, 5.1);
        Assert.InRange(world.Now, 20, 25);
    }

    [Fact]
    public void A_job_without_a_plan_outlives_its_limit_until_a_peer_has_had_another_try()
    {
        var submission = Submission.Of(SyntheticTree.Job, new() { TimeLimit = TimeSpan.FromSeconds(5) });
        var world = new Simulation(1, new Conditions(), submission, (_, _, host) => new Barren(host));
        world.Join();
        world.At(1, () => world.Peers[0].Dismiss());
        world.At(2, world.Purge);
        world.At(3, world.Join);
        world.Run(100);

        Assert.Equal(EndReason.TimeLimit, world.Ledger.End.Reason);
        Assert.InRange(world.Now, 15, 40);
    }

    [Fact]
    public void A_unit_that_is_at_work_is_never_sent_again()
    {
        var world = Start(limit: 1000);
        world.Run(1000);

        Assert.Equal((EndReason.Finished, 50_000), (world.Ledger.End.Reason, world.Expansions));
    }

    [Fact]
    public void A_lost_unit_is_sent_again_within_a_shift_however_long_the_backlog()
    {
        var clock = new HastyClock();
        var keeper = new Keeper(new Ledger(Submission.Of(SyntheticTree.Job, new())), clock);

        Assert.IsType<Unit>(Assert.Single(LookFor(Keeper.Shift, keeper, clock, backlog: 1000)));
    }

    [Fact]
    public void A_job_fails_once_its_search_has_hung_three_peers_but_not_when_its_unit_is_only_lost_again()
    {
        var clock = new HastyClock();
        var submission = Submission.Of(SyntheticTree.Job, new());
        var keeper = new Keeper(new Ledger(submission), clock);
        List<Message> Hang(string peer)
        {
            keeper.Apply(new Claim(submission.Job, Unit.RootId, $"{peer}/1"));
            return LookFor(TimeSpan.FromSeconds(200), keeper, clock);
        }

        Assert.True(Hang("first") is [Unit, Unit, Unit, Unit]);
        Assert.True(Hang("second") is [Unit, Unit]);
        Assert.True(Hang("third") is [End { Reason: EndReason.Failed }]);
    }

    private static List<Message> LookFor(TimeSpan time, Keeper keeper, HastyClock clock, double backlog = 0)
    {
        var sent = new List<Message>();
        for (var looked = TimeSpan.Zero; looked < time; looked += Keeper.Interval)
        {
            clock.Skip(Keeper.Interval);
            sent.AddRange(keeper.Look(backlog));
        }

        return sent;
    }

    private static Simulation Start(int limit)
    {
        var submission = Submission.Of(SyntheticTree.Job, new() { TimeLimit = TimeSpan.FromSeconds(limit) });
        var world = new Simulation(1, new Conditions(), submission, new SyntheticTree(50_000).Search);
        world.Join();
        return world;
    }

    /// <summary>A search that goes on for ever and finds nothing.</summary>
    private sealed class Barren(ISearchHost host) : ISearch
    {
        public void Expand(Node node) => host.Branch(node);
    }
}
