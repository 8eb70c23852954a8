using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Deals layouts that were made with no regard for defects out to the real sheets. A rack often has many sheets of one
/// size, and a layout that no order of its pieces fits on one of them may well fit another.
/// </summary>
internal static class FlawMatching
{
    public static bool Suits(OrderTask task) =>
        task.Frames.Any(frame => frame.Rules.Flaws.Length > 0) && task.SheetsInStock.Count() > 1;

    /// <summary>The same order on the same sheets, as if they were flawless.</summary>
    public static OrderTask WithoutFlaws(OrderTask task)
    {
        var frames = Array.ConvertAll(task.Frames, frame => frame with { Rules = frame.Rules with { Flaws = [] } });
        return task with { Parts = new(task.Parts.Parts, task.Parts.Demand, task.Areas, frames) };
    }

    /// <summary>
    /// The layouts that fit the fewest sheets choose first. Each takes the sheet on which it loses least, and of those
    /// the one with the most flaws.
    /// </summary>
    public static PlanDraft Deal(OrderTask task, ScaledLayout[] layouts, Action poll, Random random)
    {
        var frames = task.FramesInStock.ToArray();
        random.Shuffle(frames);
        var draft = new PlanDraft(task);
        var choices = layouts.Select(layout => (layout.Tree.Parts, Ways: WaysToCut(layout))).ToList();
        foreach (var (_, ways) in choices.OrderBy(choice => choice.Ways.Count(way => way.Tree.Parts == choice.Parts)))
        {
            var inStock = ways.Where(way => draft.Rest.Stock[way.Stock] > 0);
            draft.Cut(inStock.MaxBy(way => (way.Area, task.Frames[way.Frame].Rules.Flaws.Length)), times: 1);
        }

        return draft;

        List<CostedLayout> WaysToCut(ScaledLayout layout)
        {
            var alike = frames.Where(frame => KindOf(frame) == KindOf(layout.Frame));
            poll();
            return
            [
                .. alike
                    .Take(OrderTuning.Rebuilds.MostSheets)
                    .Select(frame => CostedLayout.Of(task, frame, layout.Tree))
                    .OfType<CostedLayout>(),
            ];
        }

        (bool, int, int, long) KindOf(int index)
        {
            var frame = task.Frames[index];
            return (frame.Vertical, frame.Length, frame.Width, task.Costs[frame.Stock]);
        }
    }
}
