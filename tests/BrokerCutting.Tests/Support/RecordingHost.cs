using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// A host that only keeps what a search hands it. It can hide the best solution, so that nothing is pruned.
/// </summary>
internal sealed class RecordingHost(bool prunes = true) : ISearchHost
{
    public List<ScaledPlan> Offers { get; } = [];

    public List<Node> Children { get; } = [];

    public ScaledPlan Best { get; set; } = new(0, []);

    public bool HasStalled { get; init; }

    public void Offer(ScaledPlan solution)
    {
        Offers.Add(solution);
        Best = prunes && solution.Score > Best.Score ? solution : Best;
    }

    public void Branch(Node child) => Children.Add(child);

    public void GiveUp(long bound) { }

    public void Tighten(long bound) { }

    public void Poll() { }
}
