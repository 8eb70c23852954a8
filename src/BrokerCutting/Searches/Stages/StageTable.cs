using System.Numerics;
using System.Runtime.CompilerServices;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// A bound on one sheet's worth for any number of stages: the recursion of Gilmore and Gomory, which ignores demand. A
/// large frame is put on a coarser grid with every size rounded down, so that all that fitted still does.
/// </summary>
internal static class StageTable
{
    private const int MostSteps = 400;

    /// <summary>Parts at the critical density and above are also tried at these multiples of it.</summary>
    private static readonly double[] Densities = [1, 1.1, 1.3];

    /// <summary>No layout of the task, in as many stages as its frame allows, is worth more.</summary>
    public static long Bound(SheetTask task, Workspace workspace)
    {
        var bound = Math.Min(task.Ceiling, Unlimited(task, task.Values, workspace));
        var critical = task.Frame.CriticalDensity(task.Values, task.Demand);
        foreach (var factor in critical > 0 ? Densities : [])
        {
            // What a part is worth above the density is granted for all its copies, and the table finds the rest.
            var values = new long[task.Values.Length];
            Int128 granted = 0;
            for (var part = 0; part < values.Length; part++)
            {
                var capped = (long)
                    Math.Min(task.Values[part], factor * critical * task.Frame.Shapes.Area(Shape.Of(part)));
                values[part] = Math.Min(capped, task.Values[part]);
                granted += Math.BigMul(task.Values[part] - values[part], task.Demand[part]);
            }

            bound = granted >= bound ? bound : (long)Int128.Min(bound, granted + Unlimited(task, values, workspace));
        }

        return bound;
    }

    /// <summary>The best worth with any number of copies, or the largest number if the table cannot say.</summary>
    private static long Unlimited(SheetTask task, long[] values, Workspace workspace)
    {
        var frame = task.Frame;
        var along = 1 + (frame.Length / MostSteps);
        var across = 1 + (frame.Width / MostSteps);
        var table = NewTable(1 + (frame.Length / along), 1 + (frame.Width / across));
        foreach (var shape in frame.Shapes.ByWidth)
        {
            if (task.Demand[shape.Part] > 0 && frame.Fits(shape))
            {
                var length = frame.Shapes.Length(shape) / along;
                var width = frame.Shapes.Width(shape) / across;
                if (length == 0 || width == 0 || values[shape.Part] > long.MaxValue / (MostSteps * MostSteps))
                {
                    return long.MaxValue;
                }

                table[length][width] = Math.Max(table[length][width], values[shape.Part]);
            }
        }

        AllowWaste(table);

        // The last stage comes first, and the first stage must join pieces along the width.
        table = frame.Stages % 2 == 0 ? table : Transpose(table);

        for (var stage = 0; stage < frame.Stages || frame.Stages == Frame.MostStages; stage++)
        {
            var hasGrown = Join(table, workspace);
            if (!hasGrown && stage > 0)
            {
                break;
            }

            table = Transpose(table);
        }

        return table[^1][^1];
    }

    private static long[][] NewTable(int rows, int columns) =>
        [.. Enumerable.Range(0, rows).Select(_ => new long[columns])];

    private static void AllowWaste(long[][] table)
    {
        for (var row = 1; row < table.Length; row++)
        {
            for (var column = 1; column < table[row].Length; column++)
            {
                table[row][column] = Math.Max(
                    table[row][column],
                    Math.Max(table[row - 1][column], table[row][column - 1])
                );
            }
        }
    }

    /// <summary>
    /// One more stage: pieces side by side, in the direction of the first index. Returns whether that gains.
    /// </summary>
    private static bool Join(long[][] table, Workspace workspace)
    {
        var hasGrown = false;
        for (var size = 2; size < table.Length; size++)
        {
            long[] before = [.. table[size]];
            for (var first = 1; first <= size / 2; first++)
            {
                Raise(table[size], table[first], table[size - first]);
            }

            hasGrown |= !before.AsSpan().SequenceEqual(table[size]);
            workspace.Poll();
        }

        return hasGrown;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Raise(long[] best, long[] first, long[] second)
    {
        var index = 0;
        for (; index + Vector<long>.Count <= best.Length; index += Vector<long>.Count)
        {
            Vector
                .Max(new Vector<long>(best, index), new Vector<long>(first, index) + new Vector<long>(second, index))
                .CopyTo(best, index);
        }

        for (; index < best.Length; index++)
        {
            best[index] = Math.Max(best[index], first[index] + second[index]);
        }
    }

    private static long[][] Transpose(long[][] table)
    {
        var turned = NewTable(table[0].Length, table.Length);
        for (var row = 0; row < table.Length; row++)
        {
            for (var column = 0; column < turned.Length; column++)
            {
                turned[column][row] = table[row][column];
            }
        }

        return turned;
    }
}
