using BrokerCutting.Scaling;
using BrokerCutting.Searches.Sets;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// A plan in the making: the layouts chosen so far, with equal ones merged, and what remains to be done.
/// </summary>
internal sealed class PlanDraft(OrderTask task)
{
    public OrderTask Rest { get; } = task with { Demand = [.. task.Demand], Stock = [.. task.Stock] };

    public Dictionary<CostedLayout, int> Layouts { get; } = [];

    public long Cost { get; private set; }

    public int Sheets { get; private set; }

    public double UncutArea => Rest.Demand.Select((copies, part) => (double)copies * Rest.Areas[part]).Sum();

    /// <summary>The fullest layouts first, so that the one with the offcut comes last.</summary>
    public ScaledLayout[] ToLayouts() =>
        [
            .. Layouts
                .OrderByDescending(entry => entry.Key.Fill)
                .Select(entry => new ScaledLayout(task.Material, entry.Key.Frame, entry.Value, entry.Key.Tree)),
        ];

    public static PlanDraft Of(OrderTask task, IEnumerable<ScaledLayout> layouts)
    {
        var draft = new PlanDraft(task);
        foreach (var layout in layouts.Where(layout => layout.Material == task.Material))
        {
            draft.Cut(CostedLayout.Of(task, layout.Frame, layout.Tree), layout.Count);
        }

        return draft;
    }

    /// <summary>
    /// Cuts up to so many sheets, as the stock allows, and leaves out the parts that are no longer wanted.
    /// </summary>
    public void Cut(CostedLayout? layout, int times)
    {
        if (layout is null || (layout.IsLengthwise && Rest.Stock[layout.Stock] < OrderTask.Plenty))
        {
            return;
        }
        times = Math.Min(times, layout.IsLengthwise ? 1 : Rest.Stock[layout.Stock]);
        while (times > 0 && layout.Within(Rest) is { } wanted)
        {
            var count = Math.Min(times, wanted.Counts.Repeats(Rest.Demand));
            Layouts[wanted] = Layouts.GetValueOrDefault(wanted) + count;
            wanted.Counts.AddTo(Rest.Demand, -count);
            Cost += (wanted.Cost * count) + Rest.SetupOf(wanted.Stock);
            Rest.Stock[wanted.Stock] -= wanted.IsLengthwise ? OrderTask.Plenty : count;
            Sheets += count;
            times -= count;
        }
    }

    public PlanDraft Then(PlanDraft other)
    {
        foreach (var (layout, count) in other.Layouts)
        {
            Cut(layout, count);
        }

        return this;
    }

    /// <summary>The sheets that a part of this plan does not have.</summary>
    public PlanDraft Without(PlanDraft part)
    {
        var others = new PlanDraft(task);
        foreach (var (layout, count) in Layouts)
        {
            others.Cut(layout, count - part.Layouts.GetValueOrDefault(layout));
        }

        return others;
    }

    /// <summary>
    /// Less uncut, then cheaper, then with the waste gathered on fewer sheets. That last is the slope by which a
    /// search crosses the many plans of equal cost, until a sheet is empty.
    /// </summary>
    public bool Beats(PlanDraft other)
    {
        if (!(Rest.IsDone && other.Rest.IsDone) && UncutArea != other.UncutArea)
        {
            return UncutArea < other.UncutArea;
        }

        return Cost != other.Cost ? Cost < other.Cost : Unevenness() > other.Unevenness();
    }

    private double Unevenness() => Layouts.Sum(layout => layout.Value * layout.Key.Area * layout.Key.Fill);
}
