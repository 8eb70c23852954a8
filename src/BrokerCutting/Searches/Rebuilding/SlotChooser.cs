using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>
/// Finds the place for a part: where it takes least from the sum of the leftovers' squared areas. Large leftovers are
/// thus spared for large parts.
/// </summary>
/// <param name="dice">Makes it overlook a place now and then.</param>
/// <param name="cutCharge">What one more pass of the saw counts for, as a squared area.</param>
internal sealed class SlotChooser(Dice dice, double cutCharge)
{
    private double leastHarm;
    private int host;
    private Shape shape;

    /// <summary>The number of the sheet with the best place so far, or -1.</summary>
    public int Sheet { get; private set; }

    public void Begin()
    {
        Sheet = -1;
        leastHarm = double.MaxValue;
    }

    public void Consider(SheetTree tree, int sheet, int part)
    {
        var upright = Shape.Of(part);
        Consider(tree, sheet, upright);
        if (tree.Frame.Shapes.MayTurn(upright))
        {
            Consider(tree, sheet, upright.Turned);
        }
    }

    /// <summary>Puts the part in the best place, which is on this tree.</summary>
    public void Settle(SheetTree tree) => tree.Insert(host, shape);

    private static double Square(double area) => area * area;

    private void Consider(SheetTree tree, int sheet, Shape candidate)
    {
        var length = tree.Frame.Shapes.Length(candidate);
        var width = tree.Frame.Shapes.Width(candidate);
        foreach (var slot in tree.Survey.Slots)
        {
            if (
                length > slot.Length
                || width > slot.Width
                || (!tree.IsEmpty && dice.OneIn(RebuildTuning.PlacesPerBlink))
            )
            {
                continue;
            }

            var harm = tree.Pieces[slot.Node].IsAlong
                ? Harm(tree, slot.Node, length, width)
                : Harm(tree, slot.Node, width, length);
            if (harm < leastHarm)
            {
                leastHarm = harm;
                Sheet = sheet;
                host = slot.Node;
                shape = candidate;
            }
        }
    }

    /// <summary>Follows the growth that a new child causes, up through the rows that grow with it.</summary>
    private double Harm(SheetTree tree, int index, int childThickness, int childReach)
    {
        var pieces = tree.Pieces;
        var meter = tree.Frame.Meter;
        ref var piece = ref pieces[index];
        var thickness = Math.Max(piece.Thickness, childReach);
        var reach = piece.Reach + childThickness;
        var gain =
            piece.LeftoverGrowth(thickness - piece.Thickness)
            + Square((double)childThickness * (thickness - childReach));
        var effort = meter.EndEffort(thickness - childReach, piece.Depth + 1) + Unflushing(piece, thickness, meter);
        while (piece.Depth > 0)
        {
            ref var parent = ref pieces[piece.Parent];
            var parentThickness = Math.Max(parent.Thickness, reach);
            gain +=
                parent.LeftoverGrowth(parentThickness - parent.Thickness)
                - Square((double)piece.Thickness * (parentThickness - piece.Reach))
                + Square((double)thickness * (parentThickness - reach));
            effort +=
                Unflushing(parent, parentThickness, meter)
                - meter.EndEffort(parentThickness - piece.Reach, piece.Depth)
                + meter.EndEffort(parentThickness - reach, piece.Depth);

            reach = parent.Reach + thickness - piece.Thickness;
            thickness = parentThickness;
            if (thickness == parent.Thickness && reach == parent.Reach)
            {
                return (cutCharge * effort) - gain;
            }

            piece = ref parent;
        }

        gain +=
            Square((double)thickness * (piece.MostReach - reach))
            - Square((double)thickness * (piece.MostReach - piece.Reach));
        return (cutCharge * effort) - gain;
    }

    /// <summary>The cuts that a row's flush children come to need as it thickens.</summary>
    private static int Unflushing(in TreeNode row, int thickness, CutMeter meter) =>
        thickness == row.Thickness ? 0 : row.Flush * (1 + meter.EndEffort(thickness - row.Thickness, row.Depth + 1));
}
