namespace BrokerCutting;

/// <summary>How to cut a job, and how good that is.</summary>
/// <param name="Goal">The job's goal.</param>
/// <param name="Status">Whether the plan is known to be the best.</param>
/// <param name="Total">The value of the parts cut or, for an order, the cost of the sheets used.</param>
/// <param name="Bound">No plan with the job's stages and other rules has a better total than this.</param>
/// <param name="Layouts">The sheets to cut.</param>
public sealed record Plan(Goal Goal, PlanStatus Status, decimal Total, decimal Bound, IReadOnlyList<Layout> Layouts);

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

/// <summary>One way to cut a sheet.</summary>
/// <param name="Stock">The sheet's id.</param>
/// <param name="Length">The untrimmed sheet's length.</param>
/// <param name="Width">The untrimmed sheet's width.</param>
/// <param name="Count">How many sheets are cut this way.</param>
/// <param name="FirstCut">Horizontal or vertical.</param>
/// <param name="Placements">The parts on the sheet.</param>
public sealed record Layout(
    string Stock,
    decimal Length,
    decimal Width,
    int Count,
    FirstCut FirstCut,
    IReadOnlyList<Placement> Placements
);

/// <summary>One copy of a part, measured from the untrimmed sheet's corner.</summary>
/// <param name="Part">The part's id.</param>
/// <param name="X">Where it starts along the sheet's length.</param>
/// <param name="Y">Where it starts along the sheet's width.</param>
/// <param name="Length">Its size along x, as placed.</param>
/// <param name="Width">Its size along y, as placed.</param>
/// <param name="Rotated">Whether it is turned by a right angle.</param>
public sealed record Placement(string Part, decimal X, decimal Y, decimal Length, decimal Width, bool Rotated);
