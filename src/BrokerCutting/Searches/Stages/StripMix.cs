using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Stacks;
using BrokerCutting.Tools.Linear;
using static BrokerCutting.Searches.Stages.StageTuning;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// A pool of deep strips, and the linear program that mixes them within the sheet's width and the demand. Its duals say
/// how scarce each part is. Strips from different layouts can thus make a better one.
/// </summary>
internal sealed class StripMix(SheetTask task, Workspace workspace)
{
    private readonly HashSet<DeepStrip> pool = [];

    /// <summary>What one copy of each part costs the rest of the sheet.</summary>
    private long[] scarcity = new long[task.Demand.Length];

    public void Add(IEnumerable<CutTree<Shape>> strips)
    {
        foreach (var strip in strips)
        {
            var width =
                task.Frame.Rules.LeastGap > 0 ? Outline.WidthOf(task.Frame, strip) : task.Frame.StripWidth(strip);
            if (width <= task.Frame.WidestStrip)
            {
                pool.Add(new DeepStrip(width, task.Values, strip));
            }
            workspace.Poll();
        }
    }

    /// <summary>
    /// The best layout from the strips in the pool, if one above the floor is found in a short search.
    /// </summary>
    public ScaledPlan? Combine(long floor)
    {
        Price();
        var search = new StripChoice([.. pool], task.Demand, task.Frame.Width, scarcity, workspace);
        var best = search.Best(floor, Mixing.Nodes);
        if (pool.Count > Mixing.MostStrips)
        {
            var kept = search.MostPromisingFirst().Take(Mixing.MostStrips / 2).ToList();
            pool.Clear();
            pool.UnionWith(kept);
        }

        return best is null ? null : ToPlan(best);
    }

    private ScaledPlan ToPlan(List<DeepStrip> strips) =>
        task.ToPlan(strips.Sum(strip => strip.Value), new([.. strips.Select(strip => strip.Tree)]));

    /// <summary>Solves the program over the strips that did best at the last prices.</summary>
    private void Price()
    {
        var program = new Relaxation(workspace.NewProgram(), task.Ceiling, Limits.Pieces);
        var widthRow = program.AddRow([], Interval.AtMost(task.Frame.Width), task.Frame.Width);
        var rows = new Dictionary<int, int>();
        foreach (var strip in pool.OrderByDescending(Gain).Take(Mixing.MostColumns))
        {
            var terms = strip.Counts.Select(count => count with { Index = RowOf(count.Index) });
            program.AddColumn(strip.Value, [new Term(widthRow, strip.Width), .. terms]);
        }

        program.Solve();
        var scale = Math.Max(1, program.Scale);
        scarcity = new long[task.Demand.Length];
        foreach (var (part, row) in rows)
        {
            scarcity[part] = Math.Clamp(program.Multiplier(row) / scale, 0, task.Values[part]);
        }

        double Gain(DeepStrip strip) => (double)(strip.Value - strip.Counts.Worth(scarcity)) / strip.Width;

        int RowOf(int part) =>
            rows.TryGetValue(part, out var row)
                ? row
                : rows[part] = program.AddRow([], Interval.AtMost(task.Demand[part]));
    }
}
