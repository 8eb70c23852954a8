using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Searches.Exact;

/// <summary>Neighbourhood search: frees a few strips of the best layout, and solves the freed width exactly.</summary>
internal sealed class Neighbourhood(Problem problem, ISearchHost host, Workspace workspace)
{
    private const int MostCandidates = 120;
    private const long StepWork = 2000;

    /// <summary>About how many strips are freed.</summary>
    private double size = 3;

    /// <summary>The steps since the last gain.</summary>
    public int Failures { get; private set; }

    /// <summary>Returns whether it found a better layout.</summary>
    public bool Step(int seed)
    {
        var random = new Random(seed + Failures++);
        if (host.Best is not { Layouts: [{ Tree.Children.Length: > 2 } layout] } best)
        {
            return false;
        }

        var whole = SheetTask.Of(problem, layout.Material, layout.Frame);
        var shapes = whole.Frame.Shapes;
        var strips = (CutTree<Shape>[])layout.Tree.Children.Clone();
        random.Shuffle(strips);
        if (random.NextDouble() < 0.6)
        {
            // Strips of about the same width can trade parts.
            var centre = WidthOf(strips[0]);
            Array.Sort(
                Array.ConvertAll(strips, strip =>
                    (1 + Math.Abs(WidthOf(strip) - centre)) * (0.3 + random.NextDouble())
                ),
                strips
            );
        }

        var kept = strips[Math.Min(strips.Length - 1, random.Next(2 + ((int)size / 2), (int)size + 2))..];
        var demand = (int[])whole.Demand.Clone();
        long value = 0;
        var width = whole.Frame.Width;
        foreach (var strip in kept)
        {
            width -= WidthOf(strip);
            strip.VisitParts(
                (shape, copies) =>
                {
                    demand[shape.Part] -= copies;
                    value += whole.Values[shape.Part] * copies;
                }
            );
        }

        Thin(demand, strips.AsSpan(0, strips.Length - kept.Length), whole, random);
        var task = whole.Remainder(width, demand);
        var (better, bound) = SheetSolver.Exact(task, best.Score - value, StepWork, workspace);

        // The neighbourhood grows while it can be searched through, and shrinks when it cannot.
        size = Math.Clamp(size + (bound <= (better?.Score ?? best.Score - value) ? 0.4 : -0.3), 2, strips.Length);
        if (better is not null)
        {
            Failures = 0;
            host.Offer(
                whole.ToPlan(value + better.Score, new CutTree<Shape>([.. kept, .. better.Layouts[0].Tree.Children]))
            );
        }

        return better is not null;

        int WidthOf(CutTree<Shape> strip) => (int)shapes.Measure(strip, isAlong: true).Width;
    }

    /// <summary>
    /// On a long list, only the freed parts and a sample of the others take part, the denser the likelier.
    /// </summary>
    private static void Thin(int[] demand, Span<CutTree<Shape>> freed, SheetTask task, Random random)
    {
        var keys = new double[demand.Length];
        var parts = new int[demand.Length];
        for (var part = 0; part < demand.Length; part++)
        {
            parts[part] = part;
            keys[part] =
                demand[part] == 0
                    ? 0
                    : -(1 + (0.1 * random.NextDouble())) * task.Values[part] / task.Frame.Shapes.Area(Shape.Of(part));
        }

        var spared = MostCandidates;
        foreach (var strip in freed)
        {
            strip.VisitParts((shape, _) => keys[shape.Part] = double.NegativeInfinity);
            spared += strip.Children.Length;
        }

        Array.Sort(keys, parts);
        for (var rank = spared; rank < parts.Length; rank++)
        {
            demand[parts[rank]] = 0;
        }
    }
}
