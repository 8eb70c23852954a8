using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Searches.Exact;

/// <summary>Neighbourhood search: frees a few strips of the best plan, and solves the freed width exactly.</summary>
internal sealed class Neighbourhood(Problem problem, ISearchHost host, Workspace workspace)
{
    /// <summary>About how many strips are freed.</summary>
    private double size = ExactTuning.Freeing.FirstSize;

    /// <summary>The steps since the last gain.</summary>
    public int Failures { get; private set; }

    /// <summary>Returns whether it found a better plan.</summary>
    public bool Step(int seed)
    {
        var random = new Random(seed + Failures);
        Failures++;
        var best = host.Best;
        if (best.Layouts is not [var layout] || layout.Tree is not { Children.Length: > ExactTuning.Freeing.LeastSize })
        {
            return false;
        }

        var whole = SheetTask.Of(problem, layout.Material, layout.Frame);
        var strips = InFreeingOrder(layout.Tree.Children, whole, random);
        var freed = Math.Min(strips.Length - 1, DrawStripsToFree(random));
        var kept = strips[freed..];
        var demand = (int[])whole.Demand.Clone();
        var keptValue = TakeParts(kept, whole, demand);
        var width = whole.Frame.Width - kept.Sum(whole.Frame.StripWidth);
        Thin(demand, strips.AsSpan(0, freed), whole, random);

        var floor = best.Score - keptValue;
        var rest = whole.Remainder(width, demand);
        var (better, bound) = SheetSolver.Exact(rest, floor, ExactTuning.Freeing.StepWork, workspace);
        Resize(searchedThrough: bound <= (better?.Score ?? floor), strips.Length);
        if (better is null)
        {
            return false;
        }

        Failures = 0;
        var tree = new CutTree<Shape>([.. kept, .. better.Layouts[0].Tree.Children]);
        host.Offer(whole.ToPlan(keptValue + better.Score, tree));
        return true;
    }

    private int DrawStripsToFree(Random random) =>
        random.Next(ExactTuning.Freeing.LeastSize + ((int)size / 2), ExactTuning.Freeing.LeastSize + (int)size);

    private void Resize(bool searchedThrough, int strips)
    {
        var change = searchedThrough ? ExactTuning.Freeing.Growth : -ExactTuning.Freeing.Shrinkage;
        size = Math.Clamp(size + change, ExactTuning.Freeing.LeastSize, strips);
    }

    /// <summary>A shuffled copy, which often starts with strips of about one width: those can trade parts.</summary>
    private static CutTree<Shape>[] InFreeingOrder(CutTree<Shape>[] original, SheetTask task, Random random)
    {
        var strips = (CutTree<Shape>[])original.Clone();
        random.Shuffle(strips);
        if (random.Happens(ExactTuning.Freeing.ShareAlike))
        {
            var centre = task.Frame.StripWidth(strips[0]);
            var distances = new double[strips.Length];
            for (var index = 0; index < strips.Length; index++)
            {
                var factor = ExactTuning.Freeing.LeastWidthFactor + random.NextDouble();
                distances[index] = (1 + Math.Abs(task.Frame.StripWidth(strips[index]) - centre)) * factor;
            }

            Array.Sort(distances, strips);
        }

        return strips;
    }

    /// <summary>Takes the strips' parts from the demand, and returns their value.</summary>
    private static long TakeParts(CutTree<Shape>[] strips, SheetTask task, int[] demand)
    {
        long value = 0;
        foreach (var strip in strips)
        {
            strip.VisitParts(Take);
        }

        return value;

        void Take(Shape shape, int copies)
        {
            demand[shape.Part] -= copies;
            value += task.Values[shape.Part] * copies;
        }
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
            if (demand[part] != 0)
            {
                var noise = random.Noise(ExactTuning.Freeing.DensityNoise);
                keys[part] = -noise * task.Values[part] / task.Frame.Shapes.Area(Shape.Of(part));
            }
        }

        var spared = ExactTuning.Freeing.MostCandidates;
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
