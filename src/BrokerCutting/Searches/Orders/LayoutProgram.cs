using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Orders;

/// <summary>The cover of an order by layouts that can really be cut, so that its solutions lead to plans.</summary>
internal sealed class LayoutProgram(OrderTask task, Workspace workspace) : CoverProgram(task, workspace)
{
    private readonly HashSet<CostedLayout> known = [];

    public List<CostedLayout> Layouts { get; } = [];

    /// <summary>The layouts that the last solution cuts, and how often.</summary>
    public List<(CostedLayout Layout, double Times)> Support
    {
        get
        {
            var support = new List<(CostedLayout, double)>();
            for (var index = 0; index < Layouts.Count; index++)
            {
                if (Times(index) is var times and > IntegerSearch.Tolerance)
                {
                    support.Add((Layouts[index], times));
                }
            }

            return support;
        }
    }

    /// <summary>Adds what is wanted of a layout. Returns false if that is nothing new.</summary>
    public bool Add(CostedLayout offered)
    {
        if (
            Task.Stock[offered.Stock] == 0
            || offered.IsLengthwise
            || offered.Within(Task) is not { } layout
            || layout.Cost > Dearest
            || !known.Add(layout)
        )
        {
            return false;
        }

        Layouts.Add(layout);
        AddSheet(layout.Stock, layout.Cost, layout.Counts);
        return true;
    }

    /// <summary>Whether the layout would improve the program, at its prices.</summary>
    public bool Gains(CostedLayout layout, long[] prices) =>
        layout.Counts.Worth(prices) > Hurdle(layout.Stock, layout.Cost);

    /// <summary>
    /// Goes on with less to cut. A layout that would now exceed the demand is replaced by what is wanted of it, if it
    /// was in use.
    /// </summary>
    public void Narrow(OrderTask rest)
    {
        var support = Support;
        LimitTo(rest);
        for (var index = 0; index < Layouts.Count; index++)
        {
            if (Layouts[index].Counts.Repeats(rest.Demand) == 0)
            {
                Bar(index);
            }
        }

        support.ForEach(use => Add(use.Layout));
    }
}
