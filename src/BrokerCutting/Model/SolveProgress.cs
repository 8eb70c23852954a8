namespace BrokerCutting;

/// <summary>Where a search stands.</summary>
/// <param name="Total">The value or cost of the best plan so far.</param>
/// <param name="Bound">No plan has a better total.</param>
/// <param name="Status">The status of the best plan so far.</param>
/// <param name="Nodes">The nodes expanded.</param>
/// <param name="Elapsed">The time spent on the job. On a fleet, its waits do not count.</param>
public sealed record SolveProgress(decimal Total, decimal Bound, PlanStatus Status, long Nodes, TimeSpan Elapsed)
{
    /// <summary>The best plan's <see cref="Plan.IsFullest"/>.</summary>
    public bool IsFullest { get; init; }

    /// <summary>How far the total is from the bound, as a share of the larger.</summary>
    public double Gap => Total == Bound ? 0 : (double)(Math.Abs(Bound - Total) / Math.Max(Bound, Total));
}
