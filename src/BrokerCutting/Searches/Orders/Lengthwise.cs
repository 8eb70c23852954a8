using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// A first layout whose strips run along a roll. It bisects for the least length that first fit fills.
/// </summary>
internal static class Lengthwise
{
    /// <summary>With as many of the parts as the longest roll would take, if any.</summary>
    public static CostedLayout? FirstFit(OrderTask task, int frame, Workspace workspace)
    {
        var roll = task.Frames[frame];
        var demand = task.Parts.CuttableOn(frame, task.Demand);
        long tooShort = 0;
        long enough = Limits.Steps;
        var best = Fill(enough);
        while (best is not null && enough - tooShort > 1 + (enough / OrderTuning.Rolls.Precision))
        {
            var length = (tooShort + Math.Min(enough, roll.TakenBy(best.Tree)) + 1) / 2;
            if (Fill(length) is { } shorter && shorter.Area >= best.Area)
            {
                best =
                    shorter.Area > best.Area || roll.TakenBy(shorter.Tree) < roll.TakenBy(best.Tree) ? shorter : best;
                enough = length;
            }
            else
            {
                tooShort = length;
            }

            enough = Math.Min(enough, roll.TakenBy(best.Tree));
        }

        return best;

        CostedLayout? Fill(long length)
        {
            var strips = new StripList();
            var sheet = new SheetTask(task.Material, frame, roll.CutTo(length), task.Areas, demand);
            GreedyFiller.WidestFirst(sheet, workspace.Poll).FillRest(strips, [.. demand]);
            workspace.Poll();
            return strips.Count == 0 ? null : CostedLayout.Of(task, frame, strips.ToTree());
        }
    }
}
