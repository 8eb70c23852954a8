using BrokerCutting.Peers;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Beam;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Tests.Searches.Beam;

public class BeamSearchTests
{
    private static readonly SolveOptions Beam = new()
    {
        Algorithm = Algorithm.Beam,
        Threads = 1,
        TimeLimit = Wait.Patience,
    };

    [Fact]
    public void The_optimum_lies_between_the_value_and_the_bound()
    {
        var reached = 0;
        for (var seed = 0; seed < 1500; seed++)
        {
            var job = Jobs.Tiny(seed);
            var plan = Optimiser.Solve(job, Beam);
            var optimum = BruteForce.BestValue(job);

            Assert.Null(Verifier.FindFault(job, plan));
            Assert.True(
                plan.Total <= optimum && optimum <= plan.Bound,
                $"Seed {seed}: {plan.Total} ≤ {optimum} ≤ {plan.Bound}"
            );
            reached += plan.Total == optimum ? 1 : 0;
        }

        Assert.InRange(reached, 1425, 1500);
    }

    [Theory]
    [InlineData(2, 1024)]
    [InlineData(5, 1024)]
    [InlineData(3, 1)]
    public void A_finished_search_has_the_same_value_on_any_number_of_peers(int threads, int capacity)
    {
        for (var seed = 0; seed < 6; seed++)
        {
            var job = Jobs.Weighted(seed, 40);
            var alone = Optimiser.Solve(job, Beam);
            var together = Optimiser.Solve(job, Beam with { Threads = threads, ListCapacity = capacity });

            Assert.Equal((alone.Total, alone.Bound), (together.Total, together.Bound));
        }
    }

    [Fact]
    public void No_two_nodes_hold_the_same_strips()
    {
        var task = SheetTask.Of(Problem.Of(Jobs.Weighted(1, 12, side: 100)), 0, 0);
        var host = new RecordingHost(prunes: false);
        var beam = new FrameBeam(task, 3, host, new Workspace(host.Poll));
        host.Branch(new Node(long.MaxValue, 0, BeamNode.Root(0, 0)));
        var seen = new HashSet<string>();
        for (var index = 0; index < host.Children.Count && index < 5000; index++)
        {
            var layout = new StripList();
            new BeamNode(host.Children[index].Data).Restore(layout, task.Frame, task.Values, [.. task.Demand]);
            Assert.True(seen.Add(string.Join('|', layout.ToArray().Select(strip => string.Join(',', strip)).Order())));
            beam.Expand(host.Children[index]);
        }

        Assert.InRange(seen.Count, 200, 5000);
    }

    [Fact]
    public void An_exhausted_beam_is_no_proof()
    {
        var ledger = LocalFleet.Run(Submission.Of(Jobs.Weighted(3, 30), Beam), _ => { }, default);

        Assert.Equal(EndReason.Finished, ledger.End.Reason);
        Assert.Equal(PlanStatus.Feasible, ledger.ToPlan().Status);
    }

    [Fact]
    public void Expanding_a_node_allocates_only_its_children()
    {
        var task = SheetTask.Of(Problem.Of(Jobs.Weighted(1, 120)), 0, 0);
        var host = new RecordingHost();
        var beam = new FrameBeam(task, 4, host, new Workspace(host.Poll));
        var root = new Node(long.MaxValue, 0, BeamNode.Root(0, 0));
        beam.Expand(root);
        host.Children.Clear();

        var before = GC.GetAllocatedBytesForCurrentThread();
        beam.Expand(root);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.InRange(allocated, 1, host.Children.Sum(child => child.Bytes));
    }
}
