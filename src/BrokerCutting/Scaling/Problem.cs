using static BrokerCutting.InvalidJobException;

namespace BrokerCutting.Scaling;

/// <summary>A job in whole numbers, where a higher score is better.</summary>
internal abstract class Problem(Job job)
{
    /// <summary>
    /// The job as it is searched, in which each matched set is a blank, and alike parts may be one part.
    /// </summary>
    public Job Job => job;

    public AlikeParts? AlikeParts { get; private set; }

    public abstract ScaledMaterial[] Materials { get; }

    /// <summary>No plan scores more. It takes no search to know this.</summary>
    public abstract long Ceiling { get; }

    /// <summary>The same for each share of the score that can be bounded on its own.</summary>
    public virtual long[] Ceilings => [Ceiling];

    /// <summary>Whether some sheet has defects, or waste has a least width.</summary>
    public bool HasObstacles => Array.Exists(Materials, material => material.HasObstacles);

    /// <summary>The plan that cuts nothing.</summary>
    public ScaledPlan Empty => field ??= new(Score([]), []);

    /// <summary>The way between scaled plans and the job's own terms.</summary>
    public PlanTranslator Plans => field ??= new(this);

    /// <exception cref="InvalidJobException">The job is wrong or beyond the limits.</exception>
    public static Problem Of(Job job, Preference prefer = default)
    {
        Check(job);
        var alike = new AlikeParts(new MatchedSets(job).OfBlanks);
        Problem problem =
            job.Goal == Goal.Value ? new ValueProblem(alike.Merged) : new OrderProblem(alike.Merged, prefer);
        problem.AlikeParts = alike;
        return problem;
    }

    /// <summary>With alike parts apart, and with no regard for cuts among plans of equal cost.</summary>
    /// <exception cref="InvalidJobException">The job is wrong or beyond the limits.</exception>
    public static Problem AsInVersion1(Job job)
    {
        Check(job);
        return job.Goal == Goal.Value ? new ValueProblem(job) : new OrderProblem(job) { CountsCuts = false };
    }

    /// <summary>The better of two plans, and <paramref name="held"/> itself if the other adds nothing.</summary>
    public virtual ScaledPlan Merge(ScaledPlan held, ScaledPlan offered) => offered.Score > held.Score ? offered : held;

    /// <summary>The plan's total, its bound and its status, given a bound on the score.</summary>
    public abstract (decimal Total, decimal Bound, PlanStatus Status) Assess(ScaledPlan plan, long bound);

    public abstract long Score(IEnumerable<ScaledLayout> layouts);

    /// <summary>The job's parts by material, as indexes.</summary>
    public static List<int[]> ByMaterial(Job job)
    {
        var materials = new Dictionary<Material, List<int>>();
        for (var index = 0; index < job.Parts.Count; index++)
        {
            var material = job.Parts[index].Material;
            materials.TryAdd(material, []);
            materials[material].Add(index);
        }

        Require(materials.Count <= Limits.StockTypes, $"A job takes at most {Limits.StockTypes} materials.");
        return [.. materials.Values.Select(parts => parts.ToArray())];
    }

    private static void Check(Job job)
    {
        Limits.Check(job);
        Require(
            job.Goal == Goal.Value || job.Parts.Sum(part => (long)part.Demand) <= Limits.Pieces,
            $"An order takes at most {Limits.Pieces} parts in all."
        );
    }
}
