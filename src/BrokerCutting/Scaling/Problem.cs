using System.Runtime.CompilerServices;
using static BrokerCutting.InvalidJobException;

namespace BrokerCutting.Scaling;

/// <summary>
/// A job in whole numbers, where a higher score is better, and the way back from a solution to a plan.
/// </summary>
internal abstract class Problem(Job job)
{
    private readonly ConditionalWeakTable<Solution, Solution> verified = [];

    public Job Job => job;

    public abstract Group[] Groups { get; }

    /// <summary>No solution scores more. It takes no search to know this.</summary>
    public abstract long Ceiling { get; }

    /// <summary>The solution that cuts nothing.</summary>
    public Solution Empty => field ??= new(Score([]), []);

    /// <exception cref="InvalidJobException">The job is wrong or beyond the limits.</exception>
    public static Problem Of(Job job)
    {
        Limits.Check(job);
        return job.Goal == Goal.Value ? new ValueProblem(job) : new OrderProblem(job);
    }

    /// <summary>The better of two solutions, and <paramref name="held"/> itself if the other adds nothing.</summary>
    public virtual Solution Merge(Solution held, Solution offered) => offered.Score > held.Score ? offered : held;

    /// <summary>The plan's total, its bound and its status, given a bound on the score.</summary>
    public abstract (decimal Total, decimal Bound, PlanStatus Status) Assess(Solution solution, long bound);

    /// <summary>
    /// The plan of a solution that has passed <see cref="FindFault"/>, verified once more with its bound.
    /// </summary>
    public Plan ToPlan(Solution solution, long bound)
    {
        var plan = Unscale(solution, bound);
        return Verifier.FindFault(job, plan) is { } fault
            ? throw new InvalidOperationException($"The plan is unsound: {fault}.")
            : plan;
    }

    /// <summary>What is wrong with a solution from any source, or null.</summary>
    public string? FindFault(Solution solution)
    {
        if (verified.TryGetValue(solution, out _))
        {
            return null;
        }

        try
        {
            var fault =
                !IsWellFormed(solution) ? "it names parts or sheets that the job does not have, or too many"
                : Score(solution.Patterns) != solution.Score ? "its score is not what it claims"
                : Verifier.FindFault(job, Unscale(solution, solution.Score));
            if (fault is null)
            {
                verified.TryAdd(solution, solution);
            }

            return fault;
        }
        catch (OverflowException)
        {
            return "its totals are beyond any that the job allows";
        }
    }

    public abstract long Score(IEnumerable<Pattern> patterns);

    /// <summary>The job's parts by material, as indexes.</summary>
    protected static List<int[]> ByMaterial(Job job)
    {
        var groups = new Dictionary<Material, List<int>>();
        for (var index = 0; index < job.Parts.Count; index++)
        {
            var material = job.Parts[index].Material;
            groups.TryAdd(material, []);
            groups[material].Add(index);
        }

        Require(groups.Count <= Limits.StockTypes, $"A job takes at most {Limits.StockTypes} materials.");
        return [.. groups.Values.Select(group => group.ToArray())];
    }

    private bool IsWellFormed(Solution solution)
    {
        long pieces = 0;
        return Array.TrueForAll(solution.Patterns, pattern =>
            pattern is not null
            && (uint)pattern.Group < Groups.Length
            && (uint)pattern.Frame < Groups[pattern.Group].Frames.Length
            && pattern.Count is >= 1 and <= Limits.Pieces
            && pattern.Strips.Length > 0
            && Array.TrueForAll(pattern.Strips, strip =>
                strip is { Length: > 0 }
                && Array.TrueForAll(strip, run =>
                    (uint)run.Part < Groups[pattern.Group].Parts.Length
                    && run.Count >= 1
                    && (pieces += (long)run.Count * pattern.Count) <= Limits.Pieces
                )
            )
        );
    }

    private Plan Unscale(Solution solution, long bound)
    {
        var (total, limit, status) = Assess(solution, bound);
        var layouts = Array.ConvertAll(solution.Patterns, pattern => Placer.Place(job, Groups[pattern.Group], pattern));
        return new Plan(job.Goal, status, total.Plain(), limit.Plain(), layouts);
    }
}
