namespace BrokerCutting.Scaling;

/// <summary>What the job's stock costs one material, in whole numbers.</summary>
/// <param name="Rates">The cost of each sheet, or of one step of a roll's length.</param>
/// <param name="Setups">
/// What each roll costs once if it is used at all: the trims at its ends, less the kerf that its last strip does not
/// need. It may be negative, and is 0 for a sheet.
/// </param>
internal sealed record Tariff(long[] Rates, long[] Setups)
{
    /// <summary>A sheet's rate and setup in the job's own terms, given the step of the material's grid.</summary>
    public static (decimal Rate, decimal Setup) Of(Sheet sheet, decimal step, decimal kerf) =>
        sheet.IsRoll ? (sheet.Cost * step, sheet.Cost * (sheet.Trim.Left + sheet.Trim.Right - kerf)) : (sheet.Cost, 0);

    /// <summary>What the frame costs at its full size.</summary>
    public long CostOf(Frame frame) => Rates[frame.Stock] * (frame.IsRoll ? frame.SizeAlongRoll : 1);

    /// <summary>What one layout costs, without any setup.</summary>
    public long CostOf(Frame frame, CutTree<Shape> tree) =>
        frame.IsRoll ? checked(Rates[frame.Stock] * frame.TakenBy(tree)) : Rates[frame.Stock];
}
