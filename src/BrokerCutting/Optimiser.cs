using BrokerCutting.Peers;
using BrokerCutting.Scaling;

namespace BrokerCutting;

/// <summary>Finds cutting plans, on the threads of this process.</summary>
public static class Optimiser
{
    /// <summary>
    /// Searches until the search ends, the time is up or the token is cancelled, and returns the best plan found.
    /// </summary>
    /// <param name="job">What to cut.</param>
    /// <param name="options">How to search; null for the defaults.</param>
    /// <param name="progress">Told of each better plan, and about ten times a second, on the calling thread.</param>
    /// <param name="cancellation">Ends the search early. The best plan so far is still returned.</param>
    /// <returns>A plan that has passed the <see cref="Verifier"/>.</returns>
    /// <exception cref="InvalidJobException">The job or an option is wrong or beyond the limits.</exception>
    public static Plan Solve(
        Job job,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var submission = Submission.Of(job, options ?? new());
        var ledger = LocalFleet.Run(submission, watched => progress?.Report(watched.Progress), cancellation);
        return ledger.End is { Reason: EndReason.Failed } end
            ? throw new InvalidOperationException(end.Detail)
            : ledger.ToPlan();
    }

    /// <summary>Finds the parts that no plan can cut, without searching.</summary>
    /// <param name="job">The job.</param>
    /// <returns>
    /// The parts that have no place on any of the stock, even on their own, by its sizes and defects and the saw's
    /// rules.
    /// </returns>
    /// <exception cref="InvalidJobException">The job is wrong or beyond the limits.</exception>
    public static IReadOnlyList<Part> FindMisfits(Job job)
    {
        Limits.Check(job);
        var sets = new MatchedSets(job);
        var misfits = new HashSet<string>();
        foreach (var indexes in Problem.ByMaterial(sets.OfBlanks))
        {
            var parts = Array.ConvertAll(indexes, index => sets.OfBlanks.Parts[index]);
            var left = Enumerable.Range(0, parts.Length).ToList();
            foreach (var frame in Grid.Frames(job, parts))
            {
                var isCuttable = frame.Cuttable();
                left.RemoveAll(part => frame.Shapes.Of(part).Any(shape => isCuttable(shape)));
            }

            misfits.UnionWith(left.Select(part => parts[part].Id));
        }

        return [.. job.Parts.Where(part => misfits.Contains(sets.BlankOf(part.Id)?.AsPart.Id ?? part.Id))];
    }
}
