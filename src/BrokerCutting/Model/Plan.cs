namespace BrokerCutting;

/// <summary>How to cut a job, and how good that is.</summary>
/// <param name="Goal">The job's goal.</param>
/// <param name="Status">Whether the plan is known to be the best.</param>
/// <param name="Total">The value of the parts cut or, for an order, the cost of the sheets used.</param>
/// <param name="Bound">No plan with the job's stages and other rules has a better total than this.</param>
/// <param name="Layouts">The sheets to cut.</param>
public sealed record Plan(Goal Goal, PlanStatus Status, decimal Total, decimal Bound, IReadOnlyList<Layout> Layouts)
{
    /// <summary>
    /// Whether this is an incomplete order for which it is proved that no plan cuts more of the parts' area from the
    /// stock. The default is false.
    /// </summary>
    public bool IsFullest { get; init; }

    /// <summary>
    /// The same plan with a cut tree in every layout. A layout that has none, as in the files of earlier releases, gets
    /// the one that makes every edge-to-edge cut between its placements as early as possible.
    /// </summary>
    /// <param name="job">The job for which this plan is sound.</param>
    /// <returns>The plan.</returns>
    public Plan WithPieces(Job job)
    {
        if (Layouts.All(layout => layout.Pieces.Count > 0))
        {
            return this;
        }

        var stock = job.Stock.ToDictionary(sheet => sheet.Id);
        var sets = new MatchedSets(job);
        return this with { Layouts = [.. Layouts.Select(Complete)] };

        Layout Complete(Layout layout)
        {
            if (layout.Pieces.Count > 0)
            {
                return layout;
            }

            var closed = sets.Close(layout);
            var pieces = Dissection.Of(closed, stock[layout.Stock].TakenBy(layout), job.Kerf);
            return layout with { Pieces = sets.Open(closed with { Pieces = pieces }).Pieces };
        }
    }
}

/// <summary>What is known of a plan.</summary>
public enum PlanStatus
{
    /// <summary>The plan can be cut; a better one may exist.</summary>
    Feasible,

    /// <summary>The total equals the bound, so no better plan exists.</summary>
    Optimal,

    /// <summary>An order that is cut only in part.</summary>
    Incomplete,
}
