using BrokerCutting.Peers;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Tests.Peers;

/// <summary>One long job on one peer, at which a new job always waits.</summary>
public class InterruptionTests
{
    private readonly HastyClock clock = new();
    private readonly RecordingLink link = new();
    private readonly Submission slow = Submission.Of(SyntheticTree.Job, new() { TimeLimit = TimeSpan.FromDays(1) });
    private int searchesMade;
    private int nodesDone;

    [Fact]
    public void A_job_of_slow_nodes_still_gets_on() => Run(secondsPerNode: 20, until: () => nodesDone == 3);

    [Fact]
    public void An_interrupted_job_keeps_its_search()
    {
        Run(secondsPerNode: 1, until: () => link.Sent.OfType<Unit>().Count() == 5);

        Assert.Equal(1, searchesMade);
    }

    private void Run(int secondsPerNode, Func<bool> until)
    {
        var peer = new Peer("only", link, new PeerSettings { Clock = clock, Searches = Search });
        var (tag, delivered, newJobs) = (0, 0, 0);
        peer.Post(new Delivery(++tag, slow.Root with { Submission = slow }));
        for (var step = 0; !until(); step++)
        {
            Assert.InRange(step, 0, 1000);
            foreach (var unit in link.Sent.OfType<Unit>().Skip(delivered))
            {
                delivered++;
                peer.Post(new Delivery(++tag, unit));
            }

            // The next comes once the long job is at work again.
            if (link.Sent.OfType<Claim>().Count(claim => claim.Job == slow.Job) > newJobs)
            {
                newJobs++;
                var quick = Submission.Of(SyntheticTree.Job, new());
                peer.Post(new Delivery(++tag, quick.Root with { Submission = quick }));
            }

            peer.Step();
        }

        ISearch Search(Problem problem, SolveOptions options, ISearchHost host)
        {
            if (problem != slow.Problem)
            {
                return new Scripted(_ => { });
            }

            searchesMade++;
            return new Scripted(node =>
            {
                for (var second = 0; second < secondsPerNode; second++)
                {
                    clock.Skip(TimeSpan.FromSeconds(1));
                    host.Poll();
                }

                nodesDone++;
                host.Branch(node);
            });
        }
    }

    private sealed class Scripted(Action<Node> expand) : ISearch
    {
        public void Expand(Node node) => expand(node);
    }
}
