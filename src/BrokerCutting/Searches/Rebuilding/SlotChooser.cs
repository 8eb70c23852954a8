using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>
/// Finds the place for a part: where it takes least from the sum of the leftovers' squared areas. Large leftovers are
/// thus spared for large parts.
/// </summary>
/// <param name="dice">Makes it overlook a place now and then.</param>
/// <param name="cutCharge">What one more pass of the saw counts for, as a squared area.</param>
/// <param name="hasObstacles">Whether a place may turn out to be none, so that the next best must be kept too.</param>
internal sealed class SlotChooser(Dice dice, double cutCharge, bool hasObstacles)
{
    private readonly Trial? trial = hasObstacles ? new() : null;

    /// <summary>The best places so far, best first.</summary>
    private readonly Choice[] choices = new Choice[hasObstacles ? RebuildTuning.Fitting.Places : 1];
    private int count;
    private double harmToBeat;
    private Choice chosen;

    public void Begin() => (count, harmToBeat) = (0, double.MaxValue);

    public void Consider(SheetTree tree, int sheet, int part)
    {
        var upright = Shape.Of(part);
        Consider(tree, sheet, upright);
        if (tree.Frame.Shapes.MayTurn(upright))
        {
            Consider(tree, sheet, upright.Turned);
        }
    }

    /// <summary>The number of the sheet with the best place that the part can really take, or null.</summary>
    public int? Choose(ReadOnlySpan<SheetTree> sheets)
    {
        foreach (ref var choice in choices.AsSpan(0, count))
        {
            var tree = sheets[choice.Sheet];
            if (trial is null || !tree.Frame.Rules.HasObstacles || trial.Fits(tree, choice.Host, choice.Shape))
            {
                chosen = choice;
                return choice.Sheet;
            }
        }

        return null;
    }

    /// <summary>Puts the part in the chosen place, which is on this tree.</summary>
    public void Settle(SheetTree tree)
    {
        if (trial is not null && tree.Frame.Rules.HasObstacles)
        {
            tree.Load(trial.Fitted);
        }
        else
        {
            tree.Insert(chosen.Host, chosen.Shape);
        }
    }

    private static double Square(double area) => area * area;

    private void Consider(SheetTree tree, int sheet, Shape candidate)
    {
        var length = tree.Frame.Shapes.Length(candidate);
        var width = tree.Frame.Shapes.Width(candidate);
        var rules = tree.Frame.Rules;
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

            ref var host = ref tree.Pieces[slot.Node];
            var (thickness, reach) = host.IsAlong ? (length, width) : (width, length);
            if (
                (rules.ExactDepth == 0 || IsExact(host, thickness, reach, rules))
                && Harm(tree, slot.Node, thickness, reach) is var harm
                && harm < harmToBeat
            )
            {
                Rank(new Choice(harm, sheet, slot.Node, candidate));
            }
        }
    }

    /// <summary>Whether a new child of the host would be freed by exact cuts.</summary>
    private static bool IsExact(in TreeNode host, int thickness, int reach, FrameRules rules) =>
        host.Depth == 0 ? rules.AllowsStrip(thickness) : host.Depth + 1 < rules.ExactDepth || reach == host.Thickness;

    private void Rank(in Choice choice)
    {
        count = Math.Min(count + 1, choices.Length);
        var place = count - 1;
        for (; place > 0 && choice.Harm < choices[place - 1].Harm; place--)
        {
            choices[place] = choices[place - 1];
        }

        choices[place] = choice;
        harmToBeat = count == choices.Length ? choices[^1].Harm : double.MaxValue;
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

    private readonly record struct Choice(double Harm, int Sheet, int Host, Shape Shape);
}
