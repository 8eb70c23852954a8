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
    private const int SeedMultiplier = 31;

    private readonly Problem problem;
    private readonly ISearchHost host;
    private readonly Workspace workspace;
    private readonly Neighbourhood neighbourhood;
    private readonly Recent<FrameTree> trees = new();

    /// <summary>The work that the heuristics are owed.</summary>
    private double credit = -ExactTuning.Heuristics.FirstDebt;

    /// <summary>Of that work, diving is owed this much more than neighbourhood search.</summary>
    private long diveCredit;
    private int lastChainsStarted;

    public ExactSearch(Problem problem, ISearchHost host, LinearProgramFactory? programs = null)
        : this(problem, host, new Workspace(host.Poll, programs)) { }

    public ExactSearch(Problem problem, ISearchHost host, Workspace workspace)
    {
        this.problem = problem;
        this.host = host;
        this.workspace = workspace;
        neighbourhood = new Neighbourhood(problem, host, workspace);
    }

    public void Expand(Node node)
    {
        switch (ExactNode.Decode(node.Data))
        {
            case ExactNode.Root:
                Start();
                break;
            case ExactNode.Polishing step:
                Polish(node, step);
                break;
            case ExactNode.Tree branch:
                Grow(node, branch);
                break;
        }
    }

    private void Start()
    {
        for (var material = 0; material < problem.Materials.Length; material++)
        {
            for (var frame = 0; frame < problem.Materials[material].Frames.Length; frame++)
            {
                var task = SheetTask.Of(problem, material, frame);
                var bound = SheetSolver.Beam(task, host.Best.Score, ExactTuning.BeamWork, workspace, host.Offer);
                host.Branch(new Node(bound, bound, ExactNode.Tree.Whole(material, frame).Encode()));
            }
        }

        // A beam that did not run to its end promises a long proof.
        if (workspace.Work >= ExactTuning.BeamWork)
        {
            BranchAheadOfTree(new ExactNode.Polishing(ExactTuning.Polishing.FirstPatience, Failures: 0));
        }
    }

    private void Grow(Node node, ExactNode.Tree branch)
    {
        var before = workspace.Work;
        var tree = TreeFor(branch.Material, branch.Frame);
        if (tree.Expand(branch, node.Bound) is { } unsettled)
        {
            host.GiveUp(unsettled);
            StartLastChains(unsettled);
        }

        var earned = ExactTuning.Heuristics.WorkPerTreeWork * (workspace.Work - before);
        credit += earned / (1 + (neighbourhood.Failures / ExactTuning.Heuristics.FailuresToHalve));
        while (credit > 0 && node.Bound > host.Best.Score)
        {
            RunHeuristic(tree, Seed(node));
        }
    }

    private FrameTree TreeFor(int material, int frame)
    {
        if (trees.Find(material, frame) is { } tree)
        {
            return tree;
        }

        var task = SheetTask.Of(problem, material, frame);
        return trees.Add(material, frame, new FrameTree(task, host, workspace, ExactTuning.Listing.FirstList));
    }

    /// <summary>One dive or one step of neighbourhood search, whichever has had less work.</summary>
    private void RunHeuristic(FrameTree tree, int seed)
    {
        var before = workspace.Work;
        var diving = diveCredit >= 0;
        if (diving)
        {
            tree.Dive(new Random(seed));
        }
        else
        {
            neighbourhood.Step(seed);
        }

        var spent = workspace.Work - before + ExactTuning.Heuristics.StepCharge;
        credit -= spent;
        diveCredit += diving ? -spent : spent;
    }

    /// <summary>These chains go after all other nodes. Each starts at another count, so their seeds differ.</summary>
    private void StartLastChains(long bound)
    {
        while (lastChainsStarted < ExactTuning.Polishing.LastChains)
        {
            var step = new ExactNode.Polishing(ExactTuning.Polishing.LastPatience, Failures: lastChainsStarted);
            host.Branch(new Node(bound, Priority: long.MinValue, step.Encode()));
            lastChainsStarted++;
        }
    }

    private void Polish(Node node, ExactNode.Polishing step)
    {
        var improved = neighbourhood.Step(Seed(node));
        var next = step with { Failures = improved ? 0 : step.Failures + 1 };
        if (next.Failures >= next.Patience)
        {
            return;
        }

        if (next.Patience == ExactTuning.Polishing.LastPatience)
        {
            host.Branch(node with { Data = next.Encode() });
        }
        else
        {
            BranchAheadOfTree(next);
        }
    }

    /// <summary>
    /// The tree accounts for every layout, so this node needs only a bound that keeps it from being pruned.
    /// </summary>
    private void BranchAheadOfTree(ExactNode.Polishing step) =>
        host.Branch(new Node(Bound: host.Best.Score + 1, Priority: long.MaxValue, step.Encode()));

    private int Seed(Node node) =>
        node.Data.Aggregate((int)workspace.Work, (hash, number) => (SeedMultiplier * hash) + number);
}
