using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Tries to do without one sheet. Its parts are set loose, and other sheets are packed anew in turn, each with its own
/// parts and the loose ones. A part grows dearer for as long as it stays loose, until it pushes out easier ones.
/// </summary>
internal sealed class Absorption
{
    private readonly OrderTask task;
    private readonly PlanDraft untouched;
    private readonly List<CostedLayout> sheets;
    private readonly int[] loose;
    private readonly double[] weights;

    public Absorption(OrderTask task, PlanDraft plan, Random random)
    {
        this.task = task;
        untouched = new PlanDraft(task);
        Cost = plan.Cost;
        var all = plan.Layouts.SelectMany(layout => Enumerable.Repeat(layout.Key, layout.Value)).ToArray();
        random.Shuffle(all);
        sheets = [.. all];
        if (plan.Rest.IsDone)
        {
            sheets.Remove(all.MaxBy(layout => (double)layout.Cost / layout.Area)!);
        }

        sheets.Skip(Absorbing.MostSheets).ToList().ForEach(layout => untouched.Cut(layout, 1));
        sheets = [.. sheets.Take(Absorbing.MostSheets)];
        loose = Plan().Rest.Demand;
        weights = Array.ConvertAll(loose, _ => 1.0);
    }

    /// <summary>The cost of the plan that it started from.</summary>
    public long Cost { get; }

    public int Steps { get; private set; }

    private bool IsDone => !loose.AsSpan().ContainsAnyExcept(0);

    /// <summary>Goes on for so much work, and returns the plan without the parts that are still loose.</summary>
    public PlanDraft Run(long work, Workspace workspace, Random random)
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
        var frames = task.FramesOf(old.Stock).ToList();
        var frame = frames[random.Next(frames.Count)];
        var demand = (int[])loose.Clone();
        old.Counts.AddTo(demand, times: 1);
        var values = Price(demand, SheetWorth / task.Frames[frame].Area, random);
        var sheet = task.RoughlyOnSheet(frame, values, demand);
        if (
            CostedLayout.Of(task, SheetSolver.Beam(sheet, old.Counts.Worth(values), Absorbing.RepackWork, workspace))
                is { } better
            && better.Counts.Worth(values) >= old.Counts.Worth(values)
        )
        {
            sheets[index] = better;
            better.Counts.AddTo(demand, times: -1);
            demand.CopyTo(loose, 0);
        }
    }

    /// <summary>Moves on the weights of the parts in play, and prices them by those.</summary>
    private long[] Price(int[] demand, double perArea, Random random)
    {
        var values = new long[demand.Length];
        for (var part = 0; part < demand.Length; part++)
        {
            if (demand[part] > 0)
            {
                weights[part] =
                    loose[part] > 0
                        ? Math.Min(weights[part] * Absorbing.Growth, Absorbing.MostWeight)
                        : 1 + ((weights[part] - 1) * Absorbing.Decay);
                values[part] = 1 + (long)(perArea * task.Areas[part] * weights[part] * random.Noise(Absorbing.Noise));
            }
        }

        return values;
    }

    private PlanDraft Plan()
    {
        var plan = new PlanDraft(task).Then(untouched);
        sheets.ForEach(layout => plan.Cut(layout, 1));
        return plan;
    }
}
