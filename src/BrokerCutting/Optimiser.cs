using BrokerCutting.Peers;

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
}
