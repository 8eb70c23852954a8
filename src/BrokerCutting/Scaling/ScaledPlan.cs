namespace BrokerCutting.Scaling;

/// <summary>A plan in the searches' terms. A higher score is always better.</summary>
internal sealed record ScaledPlan(long Score, ScaledLayout[] Layouts);

/// <summary>A layout in the searches' terms.</summary>
/// <param name="Material">The material's index in the problem.</param>
/// <param name="Frame">The frame's index in the material.</param>
/// <param name="Count">How many sheets are cut this way.</param>
/// <param name="Tree">The cuts.</param>
internal sealed record ScaledLayout(int Material, int Frame, int Count, CutTree<Shape> Tree);
