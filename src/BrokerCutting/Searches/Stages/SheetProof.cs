using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Sets;
using static BrokerCutting.Searches.Stages.StageTuning;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// Looks for the most valuable set of parts, where a sheet holds few. With about a dozen parts to choose from, it packs
/// every set exactly and runs to its end, which settles the job. With more, it gives a bound.
/// </summary>
internal sealed class SheetProof(Problem problem, ISearchHost host, Workspace workspace)
{
    public bool Suits => IsSmall || host.Best.Layouts is [{ Tree.Parts: <= Proving.MostOnSheet }];

    private bool IsSmall => Array.TrueForAll(problem.Materials, material => SetPacker.IsSmall(material.Demand));

    /// <summary>Offers the better plans that it meets, and returns a bound.</summary>
    /// <param name="known">A bound that is known.</param>
    public long Run(long known)
    {
        var bound = host.Best.Score;
        var nodes = IsSmall
            ? long.MaxValue
            : 1 + (Proving.Nodes / problem.Materials.Sum(material => material.Frames.Length));
        foreach (var (index, material) in problem.Materials.Index())
        {
            var packer = new SetPacker(material.Frames, workspace.Poll);
            foreach (var frame in material.Sheets)
            {
                if (bound >= known)
                {
                    return known;
                }

                var search = new SetSearch(frame, material.Demand.Length, packer, workspace.Poll)
                {
                    ExactParts = IsSmall ? Subsets.MostParts : Proving.ExactParts,
                    IsMoot = () => host.Best.Score >= known,
                };
                var findings = search.Run(material.Values, material.Demand, host.Best.Score, nodes);
                bound = Math.Max(bound, findings.Bound);
                if (
                    findings.Sets.FindLast(set => set.Length <= search.ExactParts) is { } best
                    && packer.FindFrame(best, frame.Stock) is { } fitting
                )
                {
                    ScaledLayout[] layouts = [new(index, fitting, Count: 1, packer.Pack(best, fitting))];
                    host.Offer(new ScaledPlan(problem.Score(layouts), layouts));
                }

                workspace.Poll();
            }
        }

        return bound;
    }
}
