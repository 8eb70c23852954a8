namespace BrokerCutting;

/// <summary>
/// A rectangle of a sheet that no part may cover, measured from the untrimmed corner. Cuts may run through it. On a
/// bar, its y is 0 and its width is 1.
/// </summary>
/// <param name="X">Where it starts along the sheet's length.</param>
/// <param name="Y">Where it starts along the sheet's width.</param>
/// <param name="Length">Its size along x.</param>
/// <param name="Width">Its size along y.</param>
public sealed record Defect(decimal X, decimal Y, decimal Length, decimal Width);
