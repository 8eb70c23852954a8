using BrokerCutting.Scaling;

namespace BrokerCutting.Orders;

/// <summary>
/// A plan in the making: the layouts chosen so far, with equal ones merged, and what remains to be done.
/// </summary>
internal sealed class Cutting(OrderTask task)
{
    public OrderTask Rest { get; } = task with { Demand = [.. task.Demand], Stock = [.. task.Stock] };

    public Dictionary<Recipe, int> Layouts { get; } = [];

    public long Cost { get; private set; }

    public int Sheets { get; private set; }

    public double UncutArea => Rest.Demand.Select((copies, part) => (double)copies * Rest.Areas[part]).Sum();

    /// <summary>The fullest layouts first, so that the one with the offcut comes last.</summary>
    public Pattern[] Patterns =>
        [
            .. Layouts
                .OrderByDescending(layout => layout.Key.Fill)
                .Select(layout => new Pattern(task.Group, layout.Key.Frame, layout.Value, layout.Key.Strips)),
        ];

    public static Cutting Of(OrderTask task, IEnumerable<Pattern> patterns)
    {
        var cutting = new Cutting(task);
        foreach (var pattern in patterns.Where(pattern => pattern.Group == task.Group))
        {
            cutting.Cut(new Recipe(task, pattern.Frame, pattern.Strips), pattern.Count);
        }

        return cutting;
    }

    /// <summary>
    /// Cuts up to so many sheets, as the stock allows, and leaves out the parts that are no longer wanted.
    /// </summary>
    public void Cut(Recipe recipe, int times)
    {
        while ((times = Math.Min(times, Rest.Stock[recipe.Stock])) > 0 && recipe.Within(Rest) is { } wanted)
        {
            var count = Math.Min(times, wanted.Repeats(Rest.Demand));
            Layouts[wanted] = Layouts.GetValueOrDefault(wanted) + count;
            Array.ForEach(wanted.Counts, part => Rest.Demand[part.Index] -= part.Value * count);
            Rest.Stock[wanted.Stock] -= count;
            Cost += (wanted.Cost * count);
            Sheets += count;
            times -= count;
        }
    }

    public Cutting Then(Cutting other)
    {
        foreach (var (recipe, count) in other.Layouts)
        {
            Cut(recipe, count);
        }

        return this;
    }

    /// <summary>
    /// Less uncut, then cheaper, then with the waste gathered on fewer sheets. That last is the slope by which a
    /// search crosses the many plans of equal cost, until a sheet is empty.
    /// </summary>
    public bool Beats(Cutting other)
    {
        var (uncut, otherUncut) = Rest.IsDone && other.Rest.IsDone ? (0, 0) : (UncutArea, other.UncutArea);
        return uncut != otherUncut ? uncut < otherUncut
            : Cost != other.Cost ? Cost < other.Cost
            : Unevenness() > other.Unevenness();
    }

    private double Unevenness() => Layouts.Sum(layout => layout.Value * layout.Key.Area * layout.Key.Fill);
}
