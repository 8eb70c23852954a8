using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Searches.Hosting;

/// <summary>
/// Stands between a search for one sheet and its host, and puts each plan through the <see cref="Settler"/>. On a sheet
/// with obstacles a plan may lose parts by that, so a search must not take its offer as proof of anything.
/// </summary>
internal sealed class SettlingHost(Problem problem, ISearchHost host) : ISearchHost
{
    public ScaledPlan Best => host.Best;

    public bool IsShortOfNodes => host.IsShortOfNodes;

    public double TimeUsed => host.TimeUsed;

    public bool HasStalled => host.HasStalled;

    /// <summary>The host itself, if the job has no rule that needs gaps.</summary>
    public static ISearchHost Around(ISearchHost host, Problem problem) =>
        Array.Exists(problem.Materials, material => Array.Exists(material.Frames, frame => frame.Rules.IsAny))
            ? new SettlingHost(problem, host)
            : host;

    public Ceilings CeilingsOf(Problem problem) => host.CeilingsOf(problem);

    public void Offer(ScaledPlan plan)
    {
        if (
            plan.Score > Best.Score
            && plan.Layouts is [var layout]
            && Settler.Settle(problem.Materials[layout.Material].Frames[layout.Frame], layout.Tree) is { } tree
        )
        {
            ScaledLayout[] settled = [layout with { Tree = tree }];
            host.Offer(new ScaledPlan(problem.Score(settled), settled));
        }
    }

    public void Branch(Node child) => host.Branch(child);

    public void GiveUp(long bound) => host.GiveUp(bound);

    public void Tighten(long bound) => host.Tighten(bound);

    public void Poll() => host.Poll();
}
