using BrokerCutting.Exact;
using BrokerCutting.Searches;

namespace BrokerCutting.Orders;

/// <summary>
/// Tries to do without one sheet. Its parts are set loose, and other sheets are packed anew in turn, each with its own
/// parts and the loose ones. A part grows dearer for as long as it stays loose, until it pushes out easier ones.
/// </summary>
internal sealed class Absorption
{
    /// <summary>No more sheets than this take part.</summary>
    public const int MostSheets = 24;

    private const long RepackWork = 100;

    private readonly OrderTask task;
    private readonly Cutting untouched;
    private readonly List<Recipe> sheets;
    private readonly int[] loose;
    private readonly double[] weights;

    public Absorption(OrderTask task, Cutting plan, Random random)
    {
        this.task = task;
        untouched = new Cutting(task);
        Cost = plan.Cost;
        var all = plan.Layouts.SelectMany(layout => Enumerable.Repeat(layout.Key, layout.Value)).ToArray();
        random.Shuffle(all);
        sheets = [.. all];
        if (plan.Rest.IsDone)
        {
            sheets.Remove(all.MaxBy(recipe => (double)recipe.Cost / recipe.Area)!);
        }

        sheets.Skip(MostSheets).ToList().ForEach(recipe => untouched.Cut(recipe, 1));
        sheets = [.. sheets.Take(MostSheets)];
        loose = Plan().Rest.Demand;
        weights = Array.ConvertAll(loose, _ => 1.0);
    }

    /// <summary>The cost of the plan that it started from.</summary>
    public long Cost { get; }

    public int Steps { get; private set; }

    private bool IsDone => !loose.AsSpan().ContainsAnyExcept(0);

    /// <summary>Goes on for so much work, and returns the plan without the parts that are still loose.</summary>
    public Cutting Run(long work, Workspace workspace, Random random)
    {
        for (var end = workspace.Work + work; workspace.Work < end && sheets.Count > 0 && !IsDone; Steps++)
        {
            Repack(random.Next(sheets.Count), workspace, random);
            workspace.Poll();
        }

        return Plan();
    }

    private void Repack(int index, Workspace workspace, Random random)
    {
        var old = sheets[index];
        var frame = random.GetItems<int>(
            [.. Enumerable.Range(0, task.Frames.Length).Where(frame => task.Frames[frame].Stock == old.Stock)],
            1
        )[0];
        var demand = (int[])loose.Clone();
        var values = new long[loose.Length];
        Array.ForEach(old.Counts, count => demand[count.Index] += count.Value);
        var unit = Sequential.SheetWorth / task.Frames[frame].Length / task.Frames[frame].Width;
        for (var part = 0; part < demand.Length; part++)
        {
            if (demand[part] > 0)
            {
                weights[part] = loose[part] > 0 ? Math.Min(weights[part] * 1.03, 4) : 1 + ((weights[part] - 1) * 0.99);
                values[part] = 1 + (long)(unit * task.Areas[part] * weights[part] * (1 + (0.02 * random.NextDouble())));
            }
        }

        if (
            Recipe.Of(
                task,
                SheetSolver
                    .Beam(task.RoughlyOnSheet(frame, values, demand), old.Worth(values), RepackWork, workspace)
                    .Best
            ) is
            { } better
        )
        {
            sheets[index] = better;
            Array.ForEach(better.Counts, count => demand[count.Index] -= count.Value);
            demand.CopyTo(loose, 0);
        }
    }

    private Cutting Plan()
    {
        var plan = new Cutting(task).Then(untouched);
        sheets.ForEach(recipe => plan.Cut(recipe, 1));
        return plan;
    }
}
