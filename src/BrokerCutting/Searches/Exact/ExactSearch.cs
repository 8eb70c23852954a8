using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// The default search for one sheet. The root runs a narrow beam on every frame, for a good plan at once. Then each
/// frame's tree lowers the bound, while diving and neighbourhood search take a share of the work to raise the value.
/// </summary>
internal sealed class ExactSearch : ISearch
{
    private const long BeamWork = 2000;
    private const int FirstList = 2000;

    /// <summary>
    /// Neighbourhood steps that may fail in a row: before the tree starts, and where the tree has given up.
    /// </summary>
    private const int FirstPatience = 12;
    private const int LastPatience = 200;

    /// <summary>So many peers can go on improving a plan that cannot be proved.</summary>
    private const int LastChains = 4;

    private readonly Problem problem;
    private readonly ISearchHost host;
    private readonly Workspace workspace;
    private readonly Neighbourhood neighbourhood;
    private readonly Recent<FrameTree> trees = new();

    /// <summary>
    /// The work that the heuristics are owed. They start in debt, so an easy proof never waits for them.
    /// </summary>
    private double credit = -5000;

    /// <summary>Of that work, diving is owed this much more than neighbourhood search.</summary>
    private long diveCredit;
    private int chains;

    public ExactSearch(Problem problem, ISearchHost host, LinearProgramFactory? programs = null)
    {
        this.problem = problem;
        this.host = host;
        workspace = new Workspace(host.Poll, programs);
        neighbourhood = new Neighbourhood(problem, host, workspace);
    }

    public void Expand(Node node)
    {
        if (node.Data.Length == 0)
        {
            Start();
        }
        else if (node.Data is [var patience, var failures])
        {
            Polish(node, patience, failures);
        }
        else
        {
            Grow(node, new TreeNode(node.Data));
        }
    }

    private void Start()
    {
        for (var material = 0; material < problem.Materials.Length; material++)
        {
            for (var frame = 0; frame < problem.Materials[material].Frames.Length; frame++)
            {
                var bound = SheetSolver.Beam(
                    SheetTask.Of(problem, material, frame),
                    host.Best.Score,
                    BeamWork,
                    workspace,
                    host.Offer
                );
                host.Branch(new Node(bound, bound, TreeNode.Root(material, frame)));
            }
        }

        // A beam that did not run to its end promises a long proof.
        if (workspace.Work >= BeamWork)
        {
            BranchPolish(FirstPatience, 0);
        }
    }

    private void Grow(Node node, TreeNode data)
    {
        var before = workspace.Work;
        var tree = trees.Find(data.Material, data.Frame)
            ?? trees.Add(
                data.Material,
                data.Frame,
                new FrameTree(SheetTask.Of(problem, data.Material, data.Frame), host, workspace, FirstList)
            );
        if (tree.Expand(node) is { } bound)
        {
            host.GiveUp(bound);
            for (; chains < LastChains; chains++)
            {
                host.Branch(new Node(bound, long.MinValue, [LastPatience, chains]));
            }
        }

        // Their share starts at two thirds, and falls as neighbourhood search keeps failing.
        credit += 2 * (workspace.Work - before) / (1 + (neighbourhood.Failures / 30.0));
        while (credit > 0 && node.Bound > host.Best.Score)
        {
            before = workspace.Work;
            var diving = diveCredit >= 0;
            if (diving)
            {
                tree.Dive(new Random(Seed(node)));
            }
            else
            {
                neighbourhood.Step(Seed(node));
            }

            var spent = workspace.Work - before + 10;
            credit -= spent;
            diveCredit += (diving ? -spent : spent);
        }
    }

    /// <summary>
    /// A node that is one step of neighbourhood search. Its data are the failures allowed, and those so far.
    /// </summary>
    private void Polish(Node node, int patience, int failures)
    {
        failures = neighbourhood.Step(Seed(node)) ? 0 : failures + 1;
        if (failures < patience && patience != LastPatience)
        {
            BranchPolish(patience, failures);
        }
        else if (failures < patience)
        {
            host.Branch(node with { Data = [patience, failures] });
        }
    }

    /// <summary>
    /// The tree accounts for every layout, so this node needs only a bound that keeps it from being pruned.
    /// </summary>
    private void BranchPolish(int patience, int failures) =>
        host.Branch(new Node(host.Best.Score + 1, long.MaxValue, [patience, failures]));

    private int Seed(Node node) => node.Data.Aggregate((int)workspace.Work, (hash, number) => (31 * hash) + number);
}
