using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace BrokerCutting.Scaling;

/// <summary>
/// Turns scaled plans into the job's own terms, and back. Threads of one process pass the same objects around, so each
/// plan is translated and verified only once.
/// </summary>
internal sealed class PlanTranslator
{
    private readonly Problem problem;
    private readonly Placer placer;
    private readonly Dictionary<string, PartNumber> numbers = [];
    private readonly ConditionalWeakTable<ScaledPlan, StoredPlan> stored = [];
    private readonly ConditionalWeakTable<ScaledPlan, StoredPlan> named = [];
    private readonly ConditionalWeakTable<StoredPlan, ScaledPlan> verified = [];

    public PlanTranslator(Problem problem)
    {
        this.problem = problem;
        placer = new Placer(Job);
        for (var material = 0; material < problem.Materials.Length; material++)
        {
            var parts = problem.Materials[material].Parts;
            for (var part = 0; part < parts.Length; part++)
            {
                numbers.Add(Job.Parts[parts[part]].Id, new PartNumber(material, part));
            }
        }
    }

    private Job Job => problem.Job;

    public StoredPlan Store(ScaledPlan plan) =>
        stored.GetValue(plan, _ => new StoredPlan(Array.ConvertAll(plan.Layouts, Store)));

    /// <summary>The plan for the job as it was given, with alike parts under their own names.</summary>
    public StoredPlan Name(ScaledPlan plan) =>
        named.GetValue(plan, _ => problem.AlikeParts?.Name(Store(plan)) ?? Store(plan));

    /// <summary>What is wrong with a plan that a search has made, or null.</summary>
    public string? FindFault(ScaledPlan plan) =>
        problem.Score(plan.Layouts) != plan.Score ? "its score is not what it claims" : Verify(Store(plan), plan);

    /// <summary>Verifies a plan from any source, and scales it.</summary>
    public bool TryScale(
        StoredPlan plan,
        [NotNullWhen(true)] out ScaledPlan? scaled,
        [NotNullWhen(false)] out string? fault
    )
    {
        fault = null;
        if (verified.TryGetValue(plan, out scaled))
        {
            return true;
        }

        try
        {
            var layouts = Array.ConvertAll(plan.Layouts, Scale);
            RefuseTooMany(layouts);
            scaled = new ScaledPlan(problem.Score(layouts), layouts);
            fault = Verify(plan, scaled);
        }
        catch (Exception error) when (error is InvalidDataException or OverflowException)
        {
            fault = error is OverflowException ? "its totals are beyond any that the job allows" : error.Message;
            return false;
        }

        return fault is null;
    }

    private static InvalidDataException Foreign() => new("it names parts or sheets that the job does not have");

    private static void RefuseTooMany(ScaledLayout[] layouts)
    {
        long pieces = 0;
        foreach (var layout in layouts)
        {
            layout.Tree.VisitParts((_, copies) => pieces = checked(pieces + ((long)copies * layout.Count)));
        }

        if (pieces > Limits.Pieces)
        {
            throw new InvalidDataException("it has too many parts");
        }
    }

    private static bool IsWellFormed(CutTree<StoredPart> node) =>
        node.IsPart ? node.Count >= 1 : node.Children.Length > 0 && Array.TrueForAll(node.Children, IsWellFormed);

    private static int NodesBelow(CutTree<StoredPart> node) =>
        node.Children.Sum(child => child.Count * (1 + NodesBelow(child)));

    private string? Verify(StoredPlan plan, ScaledPlan scaled)
    {
        var fault = verified.TryGetValue(plan, out _) ? null : Verifier.FindFault(Job, Place(plan, scaled));
        if (fault is null)
        {
            verified.TryAdd(plan, scaled);
            stored.TryAdd(scaled, plan);
        }

        return fault;
    }

    private Plan Place(StoredPlan plan, ScaledPlan scaled)
    {
        var (total, limit, status) = problem.Assess(scaled, bound: scaled.Score);
        return new Plan(Job.Goal, status, total.Plain(), limit.Plain(), placer.Place(plan));
    }

    private StoredLayout Store(ScaledLayout layout)
    {
        var material = problem.Materials[layout.Material];
        var frame = material.Frames[layout.Frame];
        var arranged = layout.Tree.Spots is null ? frame.Shapes.Arrange(layout.Tree) : layout.Tree;
        var tree = arranged.Select(shape => new StoredPart(Job.Parts[material.Parts[shape.Part]].Id, shape.IsTurned));
        var firstCut = frame.Vertical ? FirstCut.Vertical : FirstCut.Horizontal;
        return new StoredLayout(Job.Stock[frame.Stock].Id, firstCut, layout.Count, tree);
    }

    private ScaledLayout Scale(StoredLayout layout)
    {
        if (layout.Count < 1 || layout.Tree.IsPart || !IsWellFormed(layout.Tree))
        {
            throw new InvalidDataException("a layout is empty");
        }

        if (layout.Tree.Spots is { } spots && spots.Length != 1 + NodesBelow(layout.Tree))
        {
            throw new InvalidDataException("a layout has more or fewer spots than pieces");
        }

        var material = NumberOf(layout.Tree.FirstPart).Material;
        var frame = Array.FindIndex(problem.Materials[material].Frames, frame =>
            Job.Stock[frame.Stock].Id == layout.Stock && frame.Vertical == (layout.FirstCut == FirstCut.Vertical)
        );
        var tree = layout.Tree.Select(part =>
            NumberOf(part) is var number && number.Material == material
                ? Shape.Of(number.Part, part.IsTurned)
                : throw Foreign()
        );
        return frame >= 0 ? new ScaledLayout(material, frame, layout.Count, tree) : throw Foreign();
    }

    private PartNumber NumberOf(StoredPart part) => numbers.GetValueOrDefault(part.Id) ?? throw Foreign();

    private sealed record PartNumber(int Material, int Part);
}
