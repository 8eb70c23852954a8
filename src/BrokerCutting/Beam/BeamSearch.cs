using BrokerCutting.Scaling;
using BrokerCutting.Searches;
using BrokerCutting.Strips;

namespace BrokerCutting.Beam;

/// <summary>The paper's best-first beam search (SBS, figure 4) over every frame of a job.</summary>
internal sealed class BeamSearch(
    Problem problem,
    int beamWidth,
    ISearchHost host,
    StripRanking ranking = StripRanking.PerPart
) : ISearch
{
    private readonly Workspace workspace = new(host.Poll);
    private readonly Recent<FrameBeam> beams = new();

    public void Expand(Node node)
    {
        if (node.Data.Length > 0)
        {
            var data = new BeamNode(node.Data);
            BeamFor(data.Group, data.Frame).Expand(node);
            return;
        }

        for (var group = 0; group < problem.Groups.Length; group++)
        {
            for (var frame = 0; frame < problem.Groups[group].Frames.Length; frame++)
            {
                // The beam tries one strip per width, so however far it runs, only the root's bound is proved.
                var bound = BeamFor(group, frame).Start();
                host.GiveUp(bound);
                host.Branch(new Node(bound, bound, BeamNode.Root(group, frame)));
            }
        }
    }

    private FrameBeam BeamFor(int group, int frame) =>
        beams.Find(group, frame)
        ?? beams.Add(
            group,
            frame,
            new FrameBeam(SheetTask.Of(problem, group, frame), beamWidth, host, workspace, ranking)
        );
}
