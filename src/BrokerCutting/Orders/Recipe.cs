using BrokerCutting.Linear;
using BrokerCutting.Scaling;

namespace BrokerCutting.Orders;

/// <summary>
/// A layout by what it takes and yields. Two with the same sheet and parts are equal, however they are cut.
/// </summary>
internal sealed class Recipe : IEquatable<Recipe>
{
    public Recipe(OrderTask task, int frame, Run[][] strips)
    {
        Frame = frame;
        Strips = strips;
        Stock = task.Frames[frame].Stock;
        Cost = task.Costs[Stock];
        var counts = new List<Term>();
        foreach (var strip in strips)
        {
            foreach (var run in strip)
            {
                counts.Add(new Term(run.Part, run.Count));
                Area += task.Areas[run.Part] * run.Count;
            }
        }

        counts.Sort((a, b) => a.Index - b.Index);
        var distinct = 0;
        for (var index = 0; index < counts.Count; index++)
        {
            var same = distinct > 0 && counts[distinct - 1].Index == counts[index].Index;
            counts[same ? distinct - 1 : distinct++] = counts[index] with
            {
                Value = counts[index].Value + (same ? counts[distinct - 1].Value : 0),
            };
        }

        Counts = [.. counts[..distinct]];
        Fill = (double)Area / task.Frames[frame].Length / task.Frames[frame].Width;
    }

    public int Frame { get; }

    public int Stock { get; }

    public long Cost { get; }

    public Run[][] Strips { get; }

    /// <summary>The copies of each part that it yields.</summary>
    public Term[] Counts { get; }

    public long Area { get; }

    /// <summary>The share of the sheet that is parts.</summary>
    public double Fill { get; }

    /// <summary>The layout that a single-sheet search found, if it found one.</summary>
    public static Recipe? Of(OrderTask task, Solution? found) =>
        found is { Patterns: [var pattern] } ? new Recipe(task, pattern.Frame, pattern.Strips) : null;

    public long Worth(long[] values)
    {
        long worth = 0;
        foreach (var (part, copies) in Counts)
        {
            worth += values[part] * copies;
        }

        return worth;
    }

    /// <summary>How often it can be cut without exceeding the demand.</summary>
    public int Repeats(int[] demand)
    {
        var repeats = int.MaxValue;
        foreach (var (part, copies) in Counts)
        {
            repeats = Math.Min(repeats, demand[part] / copies);
        }

        return repeats;
    }

    /// <summary>The layout without the parts that exceed the task's demand; null if none is left.</summary>
    public Recipe? Within(OrderTask task)
    {
        if (Repeats(task.Demand) > 0)
        {
            return this;
        }

        var left = Counts.ToDictionary(count => count.Index, count => task.Demand[count.Index]);
        Run Take(Run run)
        {
            var copies = Math.Min(run.Count, left[run.Part]);
            left[run.Part] -= copies;
            return run with { Count = copies };
        }

        var strips = Array.FindAll(
            Array.ConvertAll(Strips, strip => Array.FindAll(Array.ConvertAll(strip, Take), run => run.Count > 0)),
            strip => strip.Length > 0
        );
        return strips.Length == 0 ? null : new Recipe(task, Frame, strips);
    }

    public bool Equals(Recipe? other) =>
        other is not null && Stock == other.Stock && Counts.AsSpan().SequenceEqual(other.Counts);

    public override bool Equals(object? obj) => Equals(obj as Recipe);

    public override int GetHashCode() =>
        Counts.Aggregate(Stock, (hash, count) => (((hash * 31) + count.Index) * 31) + count.Value);
}
