using BrokerCutting.Scaling;
using BrokerCutting.Searches;

namespace BrokerCutting.Exact;

/// <summary>Neighbourhood search: frees a few strips of the best layout, and solves the freed width exactly.</summary>
internal sealed class Neighbourhood(Problem problem, ISearchHost host, Workspace workspace)
{
    private const int MostCandidates = 120;

    /// <summary>The steps since the last gain.</summary>
    public int Failures { get; private set; }

    public void Step(Random random)
    {
        Failures++;
        if (host.Best is not { Patterns: [{ Strips.Length: > 2 } pattern] } best)
        {
            return;
        }

        var whole = SheetTask.Of(problem, pattern.Group, pattern.Frame);
        var shapes = whole.Frame.Shapes;
        var strips = (Run[][])pattern.Strips.Clone();
        random.Shuffle(strips);
        var kept = strips[random.Next(2, Math.Min(strips.Length - 1, Tune.I + 2 + (Failures / 50)) + 1)..];
        var demand = (int[])whole.Demand.Clone();
        long value = 0;
        var width = whole.Frame.Width;
        foreach (var strip in kept)
        {
            width -= strip.Max(run => shapes.Width[run.Shape]);
            foreach (var run in strip)
            {
                demand[run.Part] -= run.Count;
                value += whole.Values[run.Part] * run.Count;
            }
        }

        Thin(demand, strips.AsSpan(0, strips.Length - kept.Length), whole, random);
        var task = new SheetTask(pattern.Group, pattern.Frame, whole.Frame with { Width = width }, whole.Values, demand);
        if (SheetSolver.Exact(task, best.Score - value, Tune.Get("W", 2000), workspace).Best is { } better)
        {
            Failures = 0;
            host.Offer(whole.ToSolution(value + better.Score, [.. kept, .. better.Patterns[0].Strips]));
        }
    }

    /// <summary>On a long list, only the freed parts and a sample of the others take part, the denser the likelier.</summary>
    private static void Thin(int[] demand, Span<Run[]> freed, SheetTask task, Random random)
    {
        var keys = new double[demand.Length];
        var parts = new int[demand.Length];
        for (var part = 0; part < demand.Length; part++)
        {
            (parts[part], keys[part]) = (part, demand[part] == 0 ? 0 : -(1 + (0.1 * random.NextDouble())) * task.Values[part] / task.Frame.Shapes.Area(2 * part));
        }

        var spared = MostCandidates;
        foreach (var strip in freed)
        {
            Array.ForEach(strip, run => keys[run.Part] = double.NegativeInfinity);
            spared += strip.Length;
        }

        Array.Sort(keys, parts);
        for (var rank = spared; rank < parts.Length; rank++)
        {
            demand[parts[rank]] = 0;
        }
    }
}
