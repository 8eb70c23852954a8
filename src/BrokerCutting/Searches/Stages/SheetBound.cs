using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Stacks;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// A bound on one frame, which falls step by step. It starts as the area's. The first step is the
/// <see cref="StageTable"/>. In two stages the exact search follows, and in three each further step is a round of
/// <see cref="Rents"/>.
/// </summary>
internal sealed class SheetBound(SheetTask task, Workspace workspace)
{
    private StackTask? loose;
    private Rents? rents;
    private bool hasSearched;

    /// <summary>No layout of the task is worth more.</summary>
    public long Value { get; private set; } = task.Ceiling;

    public bool HasTable { get; private set; }

    /// <summary>Hears of a good layout that is met on the way.</summary>
    public Action<ScaledPlan>? Found { get; init; }

    /// <summary>Takes one step. Returns whether a further one could help.</summary>
    /// <param name="known">A value that the bound need not fall below, such as that of a plan.</param>
    public bool Tighten(long known)
    {
        if (!HasTable)
        {
            Value = StageTable.Bound(task, workspace);
            HasTable = true;
            return true;
        }

        if (task.Frame.Stages == 2 && !hasSearched)
        {
            var (best, bound) = SheetSolver.Exact(task, known, StageTuning.Proving.ExactWork, workspace);
            (Value, hasSearched) = (Math.Min(Value, bound), true);
            if (best is not null)
            {
                Found?.Invoke(best);
            }

            return true;
        }

        if (task.Frame.Stages != StackTask.Stages)
        {
            return false;
        }

        loose ??= StackTask.Of(task.Frame.Loosen(), task.Values, task.Demand);
        if (loose is not { HasAllShapes: true })
        {
            return false;
        }

        rents ??= new Rents(loose, workspace);
        Value = Math.Min(Value, loose.ToValue(rents.Round(loose.ToWorth(known)).Bound));
        return !rents.IsSettled;
    }
}
