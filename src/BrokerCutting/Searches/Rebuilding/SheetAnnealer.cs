using System.Diagnostics;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using static BrokerCutting.Searches.Rebuilding.RebuildTuning;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>
/// Ruin and recreate for the most valuable layout of one sheet. A step takes some pieces out, puts in one part at
/// random, and fills up with the most promising ones.
/// </summary>
internal sealed class SheetAnnealer
{
    private readonly SheetTask task;
    private readonly Dice dice;
    private readonly SlotChooser chooser;
    private readonly int[] left;
    private readonly int[] candidates;
    private readonly long[] areas;
    private readonly double[] ranks;
    private readonly List<int> removed = [];
    private readonly List<int> added = [];
    private SheetTree tree;
    private SheetTree saved;
    private long value;

    public SheetAnnealer(SheetTask task, CutTree<Shape>? start, Random random)
    {
        this.task = task;
        dice = new Dice(random);
        chooser = new SlotChooser(dice, cutCharge: 0, task.Frame.Rules.HasObstacles);
        tree = new SheetTree(task.Frame, task.FrameIndex);
        saved = new SheetTree(task.Frame, task.FrameIndex);
        left = [.. task.Demand];
        areas = new long[left.Length];
        for (var part = 0; part < left.Length; part++)
        {
            areas[part] = task.Frame.Shapes.Area(Shape.Of(part));
        }

        if (start is not null)
        {
            tree.Load(start);
            start.VisitParts((shape, copies) => Count(shape.Part, copies));
        }

        candidates = ChooseCandidates();
        ranks = new double[candidates.Length];
    }

    public CutTree<Shape> Tree => tree.ToTree();

    /// <summary>The best plan that so many steps meet, if it is worth more than the floor.</summary>
    /// <param name="floor">The value to beat.</param>
    /// <param name="steps">How long to go on.</param>
    /// <param name="heat">At the start, as a share of the sheet's ceiling. It falls to nothing.</param>
    /// <param name="workspace">Is polled.</param>
    public ScaledPlan? Run(long floor, int steps, double heat, Workspace workspace)
    {
        ScaledPlan? best = null;
        for (var step = 0; step < steps && candidates.Length > 0; step++)
        {
            if (step % Sheets.StepsPerOrder == 0)
            {
                Reorder();
            }

            Step(heat * task.Ceiling * (steps - step) / steps);
            Debug.Assert(IsSound());
            workspace.Poll();
            if (value > (best?.Score ?? floor))
            {
                best = task.ToPlan(value, Tree);
            }
        }

        return best;
    }

    /// <summary>Whether the running counts are those that follow from the layout. This is slow.</summary>
    public bool IsSound()
    {
        int[] uncut = [.. task.Demand];
        long worth = 0;
        Tree.VisitParts(
            (shape, copies) =>
            {
                uncut[shape.Part] -= copies;
                worth += task.Values[shape.Part] * copies;
            }
        );
        return tree.IsSound() && worth == value && uncut.SequenceEqual(left) && uncut.Min() >= 0;
    }

    private double Score =>
        value + (Sheets.Gathering * Math.Sqrt(tree.Survey.Leftovers) * task.Ceiling / task.Frame.Area);

    /// <summary>On a long list, only the parts that are cut and the densest others take part.</summary>
    private int[] ChooseCandidates()
    {
        var parts = Enumerable
            .Range(0, left.Length)
            .Where(part => task.Demand[part] > 0 && task.Values[part] > 0 && task.Frame.Holds(part))
            .ToArray();
        var keys = Array.ConvertAll(parts, part =>
            left[part] < task.Demand[part] ? double.MinValue : -(double)task.Values[part] / areas[part]
        );
        Array.Sort(keys, parts);
        return parts[..Math.Min(parts.Length, tree.Count + Sheets.MostCandidates)];
    }

    /// <summary>By value over some power of the area, which leans more or less toward large parts.</summary>
    private void Reorder()
    {
        var power = 1 - (Sheets.PowerSpread * dice.Share());
        var noise = Sheets.RankNoise * dice.Share();
        for (var index = 0; index < candidates.Length; index++)
        {
            var part = candidates[index];
            ranks[index] = -task.Values[part] / Math.Pow(areas[part], power) * (1 + (noise * dice.Share()));
        }

        Array.Sort(ranks, candidates);
    }

    private void Step(double heat)
    {
        var limit = Score - dice.Tolerance(heat);
        saved.CopyFrom(tree);
        Ruin();
        Recreate();
        if (Score >= limit)
        {
            return;
        }

        (tree, saved) = (saved, tree);
        foreach (var part in added)
        {
            Count(part, -1);
        }

        foreach (var part in removed)
        {
            Count(part, 1);
        }
    }

    private void Ruin()
    {
        removed.Clear();
        for (var count = dice.Next(Sheets.MostRemoved); count >= 0 && !tree.IsEmpty; count--)
        {
            tree.Remove(1 + dice.Next(tree.Count - 1), removed);
        }

        tree.Measure();
        foreach (var part in removed)
        {
            Count(part, -1);
        }
    }

    private void Recreate()
    {
        added.Clear();
        var tries = Sheets.RandomTries;
        while (tries > 0 && !TryAdd(candidates[dice.Next(1 + dice.Next(candidates.Length))]))
        {
            tries--;
        }

        foreach (var part in candidates)
        {
            var goesOn = true;
            while (goesOn && MayFit(part))
            {
                goesOn = !dice.OneIn(Sheets.PartsPerBlink) && TryAdd(part);
            }
        }
    }

    private bool MayFit(int part) => areas[part] <= tree.Survey.LargestSlot && left[part] > 0;

    private bool TryAdd(int part)
    {
        chooser.Begin();
        if (MayFit(part))
        {
            chooser.Consider(tree, sheet: 0, part);
        }

        if (chooser.Choose([tree]) is null)
        {
            return false;
        }

        chooser.Settle(tree);
        added.Add(part);
        Count(part, 1);
        return true;
    }

    private void Count(int part, int copies)
    {
        left[part] -= copies;
        value += task.Values[part] * copies;
    }
}
