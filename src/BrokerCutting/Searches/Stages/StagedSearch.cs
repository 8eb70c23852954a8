using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using static BrokerCutting.Searches.Stages.StageTuning;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// The search for one sheet in more than two stages. It holds the whole two-staged search, so that more stages are
/// never worse, and gives as much work to heuristics. Chains of nodes then go on with those alone. One further node
/// finds the bound: by the table, by the search among sets, and by rents.
/// </summary>
/// <remarks>
/// It also searches sheets with defects or a least waste, in any number of stages. The two-staged search knows nothing
/// of those, so it then only makes a first plan, and a bound.
/// </remarks>
internal sealed class StagedSearch : ISearch
{
    /// <summary>The first integer of a chain's node. The two-staged search has no such node.</summary>
    private const int ChainKind = -1;

    private readonly Problem problem;
    private readonly ISearchHost host;
    private readonly Workspace workspace;
    private readonly ExactSearch twoStaged;
    private readonly Ceilings ceilings;
    private readonly SheetProof proof;
    private readonly Recent<Reshaping> reshapings = new();
    private readonly List<(int Material, int Frame)> frames = [];

    /// <summary>The work that the heuristics are owed.</summary>
    private long credit = -FirstDebt;

    public StagedSearch(Problem problem, ISearchHost host)
    {
        this.problem = problem;
        this.host = host;
        workspace = new Workspace(host.Poll);
        twoStaged = new ExactSearch(problem, host, workspace);
        ceilings = host.CeilingsOf(problem);
        proof = new SheetProof(problem, host, workspace);
        foreach (var (index, material) in problem.Materials.Index())
        {
            frames.AddRange(Enumerable.Range(0, material.Frames.Length).Select(frame => (index, frame)));
        }
    }

    public void Expand(Node node)
    {
        if (host.Best.Score >= ceilings.Total)
        {
            return;
        }

        if (node.Data is [ChainKind, Node.ProvingMark])
        {
            Prove();
            return;
        }

        var random = new Random(workspace.SeedFor(node));
        if (node.Data is [ChainKind, var failures])
        {
            Continue(node, failures, random);
            return;
        }

        if (problem.HasObstacles)
        {
            foreach (var (material, frame) in frames)
            {
                var task = SheetTask.Of(problem, material, frame);
                SheetSolver.Beam(task, host.Best.Score, FirstBeamWork, workspace, host.Offer);
            }

            Start();
            return;
        }

        var before = workspace.Work;
        twoStaged.Expand(node);
        credit += workspace.Work - before;
        if (node.Data is [])
        {
            Start();
        }

        while (credit > 0)
        {
            before = workspace.Work;
            Improve(random);
            credit -= workspace.Work - before + 1;
        }
    }

    private void Start()
    {
        host.GiveUp(problem.Ceiling);
        host.Branch(new Node(problem.Ceiling, Priority: 0, [ChainKind, 0]));
        host.Branch(new Node(problem.Ceiling, Priority: long.MaxValue, [ChainKind, Node.ProvingMark]));
    }

    /// <summary>
    /// Always works on the frame with the highest bound. One that is no longer drawn cannot beat the best plan.
    /// </summary>
    private void Prove()
    {
        var bounds = new List<SheetBound>();
        foreach (var (material, frame) in frames)
        {
            bounds.Add(new SheetBound(SheetTask.Of(problem, material, frame), workspace) { Found = host.Offer });
            workspace.Poll();
        }

        while (Highest() is { HasTable: false } highest)
        {
            Tighten(highest);
        }

        if (proof.Suits && Highest() is not null)
        {
            ceilings.Lower(share: 0, proof.Run(ceilings.Total));
        }

        var end = workspace.Work + Proving.RentWork;
        for (var round = 0; round < Proving.RentRounds && workspace.Work < end; round++)
        {
            if (Highest() is not { } highest || !Tighten(highest))
            {
                break;
            }
        }

        SheetBound? Highest() => host.Best.Score < ceilings.Total ? bounds.MaxBy(bound => bound.Value) : null;

        bool Tighten(SheetBound bound)
        {
            var mayFall = bound.Tighten(host.Best.Score);
            ceilings.Lower(share: 0, Math.Max(host.Best.Score, bounds.Max(each => each.Value)));
            return mayFall;
        }
    }

    private void Continue(Node node, int failures, Random random)
    {
        failures = Improve(random) ? 0 : failures + 1;
        if (failures >= (host.HasStalled ? PatienceWhenStalled : Patience))
        {
            return;
        }

        // The falling priority makes chains take turns.
        host.Branch(new Node(node.Bound, node.Priority - 1, [ChainKind, failures]));
        if (host.IsShortOfNodes)
        {
            host.Branch(new Node(node.Bound, node.Priority - 1 - random.Next(Patience), [ChainKind, failures]));
        }
    }

    /// <summary>
    /// Works on the best plan's frame, or on any other that could beat it. Returns whether it gained.
    /// </summary>
    private bool Improve(Random random)
    {
        var best = host.Best;
        if (best.Layouts is [] && (frames.Count == 0 || !problem.HasObstacles))
        {
            return false;
        }

        var (material, frame) =
            frames.Count > 0 && (best.Layouts is [] || random.Happens(ShareOnOtherFrames))
                ? frames[random.Next(frames.Count)]
                : (best.Layouts[0].Material, best.Layouts[0].Frame);
        var task = SheetTask.Of(problem, material, frame);
        workspace.Poll();
        if (task.Ceiling <= best.Score)
        {
            // It is never drawn again, and nothing is owed for it.
            frames.Remove((material, frame));
            credit = 0;
        }
        else
        {
            (
                reshapings.Find(material, frame)
                ?? reshapings.Add(material, frame, new Reshaping(task, host, workspace))
            ).Step(random);
        }

        return host.Best.Score > best.Score;
    }
}
