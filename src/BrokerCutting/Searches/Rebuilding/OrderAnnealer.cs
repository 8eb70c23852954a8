using System.Diagnostics;
using System.Runtime.InteropServices;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using static BrokerCutting.Searches.Rebuilding.RebuildTuning;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>What rebuilding an order strives for. All but the budget are shares of a sheet's area.</summary>
/// <param name="Budget">The most that the sheets may cost.</param>
/// <param name="Heat">About how much worse a step may be and still be kept.</param>
/// <param name="CutCharge">What a pass of the saw counts for.</param>
/// <param name="Gathering">What it counts for to have the waste in large pieces.</param>
internal sealed record Aim(long Budget, double Heat, double CutCharge, double Gathering);

/// <summary>
/// Ruin and recreate for an order, after Gardeyn and Wauters. A step takes some pieces out and puts all loose parts
/// back, as far as the budget allows. A part grows heavier for as long as it stays loose, until it pushes out easier
/// ones.
/// </summary>
internal sealed class OrderAnnealer
{
    private readonly OrderTask task;
    private readonly Aim aim;
    private readonly Dice dice;
    private readonly Rack rack;
    private readonly SlotChooser chooser;
    private readonly double sheetArea;
    private readonly int[] types;
    private readonly double[] weights;
    private readonly List<int> waiting = [];
    private readonly List<double> ranks = [];
    private List<int> loose = [];
    private List<int> stillLoose = [];

    /// <summary>The score of the sheets as they were last kept, without the loose parts. Lower is better.</summary>
    private double keptScore;

    /// <param name="task">The order.</param>
    /// <param name="start">Layouts within the budget. The parts that they leave out are loose.</param>
    /// <param name="aim">What to strive for.</param>
    /// <param name="random">Seeds it.</param>
    public OrderAnnealer(OrderTask task, ScaledLayout[] start, Aim aim, Random random)
    {
        this.task = task;
        this.aim = aim;
        dice = new Dice(random);
        rack = new Rack(task, start);
        sheetArea = start.Length > 0 ? start.Average(layout => task.Frames[layout.Frame].Area) : task.Frames[0].Area;
        chooser = new SlotChooser(
            dice,
            Ordering.CutsInChoosing * aim.CutCharge * sheetArea * sheetArea,
            task.Parts.HasObstacles
        );
        types = [.. Enumerable.Range(0, task.Demand.Length).Where(part => task.Demand[part] > 0)];
        weights = Array.ConvertAll(task.Areas, area => (double)area);
        int[] left = [.. task.Demand];
        Array.ForEach(start, layout =>
            layout.Tree.VisitParts((shape, copies) => left[shape.Part] -= copies * layout.Count)
        );
        Array.ForEach(types, part => loose.AddRange(Enumerable.Repeat(part, left[part])));
        keptScore = SheetsScore();
    }

    public long Steps { get; private set; }

    public bool IsComplete => loose.Count == 0;

    public ScaledLayout[] Layouts => rack.ToLayouts();

    /// <summary>Goes on until no part is loose, or for so many steps.</summary>
    public void Complete(long steps, Workspace workspace)
    {
        for (; steps > 0 && !IsComplete; steps--)
        {
            Step();
            workspace.Poll();
        }
    }

    /// <summary>The best complete plan that so many steps meet, if it beats the one that they start from.</summary>
    public ScaledLayout[]? Polish(long steps, Workspace workspace)
    {
        ScaledLayout[]? best = null;
        var bestScore = IsComplete ? keptScore : double.MaxValue;
        for (; steps > 0; steps--)
        {
            Step();
            workspace.Poll();
            if (IsComplete && keptScore < bestScore - (Ordering.LeastGain * sheetArea))
            {
                bestScore = keptScore;
                best = Layouts;
            }
        }

        return best;
    }

    /// <summary>
    /// Whether the loose parts and the kept score are those that follow from the sheets. This is slow.
    /// </summary>
    public bool IsSound()
    {
        int[] unaccounted = [.. task.Demand];
        loose.ForEach(part => unaccounted[part]--);
        Array.ForEach(Layouts, layout => layout.Tree.VisitParts((shape, copies) => unaccounted[shape.Part] -= copies));
        return !unaccounted.AsSpan().ContainsAnyExcept(0)
            && Array.TrueForAll(rack.Sheets.ToArray(), sheet => sheet.IsSound())
            && keptScore == SheetsScore();
    }

    private void Step()
    {
        Steps++;
        var limit = keptScore + Reweigh() + dice.Tolerance(aim.Heat * sheetArea);
        waiting.Clear();
        waiting.AddRange(loose);
        Ruin();
        if (Recreate(limit) is { } score)
        {
            rack.Keep();
            keptScore = score;
            (loose, stillLoose) = (stillLoose, loose);
        }
        else
        {
            rack.Undo();
        }

        Debug.Assert(IsSound());
    }

    /// <summary>Moves the weights on, and returns that of the loose parts.</summary>
    private double Reweigh()
    {
        if (Steps % Ordering.StepsPerDrift == 0)
        {
            foreach (var part in types)
            {
                weights[part] += Ordering.Drift * (task.Areas[part] - weights[part]);
            }
        }

        double weight = 0;
        foreach (var part in loose)
        {
            weights[part] = Math.Min(weights[part] * Ordering.Growth, Ordering.MostWeight * sheetArea);
        }

        foreach (var part in loose)
        {
            weight += weights[part];
        }

        return weight;
    }

    private void Ruin()
    {
        var sheets = rack.Sheets;
        for (var count = dice.Next(Ordering.MostRemoved); count >= 0 && sheets.Length > 0; count--)
        {
            var sheet = dice.Next(sheets.Length);
            if (!sheets[sheet].IsEmpty)
            {
                rack.Change(sheet).Remove(dice.Next(sheets[sheet].Count), waiting);
            }
        }

        rack.MeasureChanged();
    }

    /// <summary>Returns the sheets' new score, or null as soon as the step looks set to pass the limit.</summary>
    private double? Recreate(double limit)
    {
        HeaviestFirst();
        stillLoose.Clear();
        double weight = 0;
        foreach (var part in waiting)
        {
            if (!TryPlace(part))
            {
                stillLoose.Add(part);
                weight += weights[part];
                if (weight + SheetsScore() > limit)
                {
                    return null;
                }
            }
        }

        var score = SheetsScore();
        return score + weight <= limit ? score : null;
    }

    private void HeaviestFirst()
    {
        ranks.Clear();
        var noise = Ordering.RankNoise * dice.Share();
        foreach (var part in waiting)
        {
            ranks.Add(-weights[part] * (1 + (noise * dice.Share())));
        }

        CollectionsMarshal.AsSpan(ranks).Sort(CollectionsMarshal.AsSpan(waiting));
    }

    private bool TryPlace(int part)
    {
        chooser.Begin();
        var sheets = rack.Sheets;
        var area = task.Areas[part];
        for (var sheet = 0; sheet < sheets.Length; sheet++)
        {
            if (area <= sheets[sheet].Survey.LargestSlot && !sheets[sheet].IsEmpty)
            {
                chooser.Consider(sheets[sheet], sheet, part);
            }
        }

        var chosen = chooser.Choose(sheets);
        if (chosen is null && ChooseFrame(part) is { } frame)
        {
            var sheet = rack.Open(frame);
            chooser.Begin();
            chooser.Consider(rack.Sheets[sheet], sheet, part);
            chosen = chooser.Choose(rack.Sheets);
        }

        if (chosen is { } number)
        {
            chooser.Settle(rack.Change(number));
        }

        return chosen is not null;
    }

    /// <summary>Any one of the frames that hold the part, are in stock and keep to the budget.</summary>
    private int? ChooseFrame(int part)
    {
        var spare = aim.Budget - rack.Total().Cost;
        int? chosen = null;
        var candidates = 0;
        var first = dice.Next(task.Frames.Length);
        for (var tried = 0; tried < task.Frames.Length && candidates < Ordering.MostFramesTried; tried++)
        {
            var index = (first + tried) % task.Frames.Length;
            var frame = task.Frames[index];
            if (
                task.Costs[frame.Stock] <= spare
                && task.Stock[frame.Stock] > 0
                && frame.Holds(part)
                && rack.HasInStock(frame.Stock)
            )
            {
                candidates++;
                chosen = dice.OneIn(candidates) ? index : chosen;
            }
        }

        return chosen;
    }

    private double SheetsScore()
    {
        var (_, leftovers, effort) = rack.Total();
        return (aim.CutCharge * sheetArea * effort) - (aim.Gathering * Math.Sqrt(leftovers));
    }
}
