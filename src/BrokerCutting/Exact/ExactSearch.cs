using BrokerCutting.Linear;
using BrokerCutting.Scaling;
using BrokerCutting.Searches;

namespace BrokerCutting.Exact;

/// <summary>
/// The default search for one sheet. The root runs a narrow beam on every frame, for a good plan at once. Then each
/// frame's tree lowers the bound, and neighbourhood search takes a share of the work to raise the value.
/// </summary>
internal sealed class ExactSearch : ISearch
{
    private const long BeamWork = 2000;
    private const int PolishChains = 4;
    private const int PolishSteps = 8;
    private const int PolishPatience = 30;

    private readonly Problem problem;
    private readonly ISearchHost host;
    private readonly Workspace workspace;
    private readonly Neighbourhood neighbourhood;
    private readonly Recent<FrameTree> trees = new();
    private double credit = -Tune.Get("S", 5000);

    public ExactSearch(Problem problem, ISearchHost host, LinearProgramFactory? programs = null)
    {
        (this.problem, this.host) = (problem, host);
        workspace = new Workspace(host.Poll, programs);
        neighbourhood = new Neighbourhood(problem, host, workspace);
    }

    public void Expand(Node node)
    {
        if (node.Data.Length == 0)
        {
            Start();
            return;
        }

        var data = new TreeNode(node.Data);
        if (data.Effort < 0)
        {
            Polish(node, data);
            return;
        }

        var before = workspace.Work;
        var tree = trees.Find(data.Group, data.Frame) ?? trees.Add(data.Group, data.Frame, new FrameTree(SheetTask.Of(problem, data.Group, data.Frame), host, workspace));
        if (tree.Expand(node) is { } bound)
        {
            host.GiveUp(bound);
            for (var chain = 1; chain <= PolishChains; chain++)
            {
                host.Branch(new Node(bound, 0, TreeNode.Root(data.Group, data.Frame, effort: -chain)));
            }
        }

        // The share falls from a half as the neighbourhood search keeps failing.
        credit += (workspace.Work - before) / (1 + (neighbourhood.Failures / (double)Tune.Get("F", 50)));
        for (var random = credit > 0 ? Seeded(node) : null; random is not null && credit > 0 && node.Bound > host.Best.Score; credit -= workspace.Work - before + 10)
        {
            before = workspace.Work;
            neighbourhood.Step(random);
        }
    }

    private void Start()
    {
        for (var group = 0; group < problem.Groups.Length; group++)
        {
            for (var frame = 0; frame < problem.Groups[group].Frames.Length; frame++)
            {
                var (best, bound) = SheetSolver.Beam(SheetTask.Of(problem, group, frame), host.Best.Score, BeamWork, workspace);
                host.Offer(best ?? host.Best);
                host.Branch(new Node(bound, bound, TreeNode.Root(group, frame)));
            }
        }
    }

    /// <summary>What cannot be proved is still improved, until that has failed for long.</summary>
    private void Polish(Node node, TreeNode data)
    {
        var (random, before) = (Seeded(node), host.Best.Score);
        for (var step = 0; step < PolishSteps; step++)
        {
            neighbourhood.Step(random);
        }

        if (host.Best.Score > before || data.Effort > -PolishPatience)
        {
            host.Branch(node with { Data = data.WithEffort(host.Best.Score > before ? -1 : data.Effort - 1) });
        }
    }

    private Random Seeded(Node node) => new(node.Data.Aggregate((int)workspace.Work, (hash, number) => (31 * hash) + number));
}
