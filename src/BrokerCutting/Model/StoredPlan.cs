namespace BrokerCutting;

/// <summary>
/// A plan as peers exchange and keep it: cut trees in the job's own terms, with nothing of its scaling.
/// </summary>
internal sealed record StoredPlan(StoredLayout[] Layouts);

/// <summary>One way to cut a sheet, before its parts have coordinates.</summary>
/// <param name="Stock">The sheet's id.</param>
/// <param name="FirstCut">Horizontal or vertical.</param>
/// <param name="Count">How many sheets are cut this way.</param>
/// <param name="Tree">The cuts.</param>
internal sealed record StoredLayout(string Stock, FirstCut FirstCut, int Count, CutTree<StoredPart> Tree);

/// <summary>A part by its id, and whether it is turned by a right angle.</summary>
internal sealed record StoredPart(string Id, bool IsTurned);
