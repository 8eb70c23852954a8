using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Beam;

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
        if (node.Data.Length == 0)
        {
            Start();
            return;
        }

        var data = new BeamNode(node.Data);
        BeamFor(data.Material, data.Frame).Expand(node);
    }

    private void Start()
    {
        for (var material = 0; material < problem.Materials.Length; material++)
        {
            for (var frame = 0; frame < problem.Materials[material].Frames.Length; frame++)
            {
                // The beam tries one strip per width, so however far it runs, only the root's bound is proved.
                var bound = BeamFor(material, frame).Start();
                host.GiveUp(bound);
                host.Branch(new Node(bound, bound, BeamNode.Root(material, frame)));
            }
        }
    }

    private FrameBeam BeamFor(int material, int frame)
    {
        if (beams.Find(material, frame) is { } beam)
        {
            return beam;
        }

        var task = SheetTask.Of(problem, material, frame);
        return beams.Add(material, frame, new FrameBeam(task, beamWidth, host, workspace, ranking));
    }
}
