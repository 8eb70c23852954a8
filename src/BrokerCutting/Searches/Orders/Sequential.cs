using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Rebuilding;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Orders;

/// <summary>Plans that are made one layout after another, each the best value for money of what is left.</summary>
internal static class Sequential
{
    /// <summary>Each filler lists all parts, so only so many are kept.</summary>
    private const int FillersKept = 16;

    /// <summary>
    /// A sheet costs this more for each area of the first, which settles the better of two free ones.
    /// </summary>
    private const double Trifle = 1e-6;

    /// <summary>Widest parts first, strip by strip. It is quick at any size.</summary>
    public static PlanDraft FirstFit(OrderTask task, Workspace workspace)
    {
        var fillers = new GreedyFiller?[task.Frames.Length];
        var strips = new StripList();
        var draft = Fill(task, task.Areas, favour: _ => 1, workspace, PackGreedily);
        while (!draft.Rest.IsDone && FullestLengthwise(draft.Rest, workspace) is { } layout)
        {
            draft.Cut(layout, times: 1);
        }

        return draft;

        CostedLayout? PackGreedily(OrderTask rest, int frame)
        {
            var filler = fillers[frame]
                ?? GreedyFiller.WidestFirst(task.OnSheet(frame, task.Areas, task.Demand), workspace.Poll);
            fillers[frame] = frame < FillersKept ? filler : null;
            int[] wanted = [.. task.Parts.CuttableOn(frame, rest.Demand)];
            while (true)
            {
                strips.Truncate(0);
                filler.FillRest(strips, wanted, mostStrips: task.Frames[frame].IsRoll ? 1 : int.MaxValue);
                var layout = strips.Count == 0 ? null : CostedLayout.Of(task, frame, strips.ToTree());
                if (layout is not null || strips.Count == 0)
                {
                    return layout;
                }

                // None of these parts has found a place, but others may.
                strips.Runs.ForEach(run => wanted[run.Part] = 0);
            }
        }
    }

    /// <summary>A valuable layout by a short beam search, if any part fits.</summary>
    public static CostedLayout? Pack(OrderTask task, int frame, long[] values, int[] demand, Workspace workspace)
    {
        if (task.Frames[frame].IsRoll)
        {
            return RollStrips.Best(task, frame, values, demand, workspace);
        }

        var sheet = task.RoughlyOnSheet(frame, values, demand);
        return CostedLayout.Of(task, SheetSolver.Beam(sheet, floor: 0, OrderTuning.PackWork, workspace));
    }

    /// <summary>
    /// Such a layout, rebuilt for a moment if it may have more than two stages and is likely to repeat.
    /// </summary>
    public static CostedLayout? PackDeep(OrderTask task, int frame, long[] values, int[] demand, Workspace workspace)
    {
        var layout = Pack(task, frame, values, demand, workspace);
        if (
            task is not { IsDeep: true, HasManyCopies: true }
            || task.Frames[frame].IsRoll
            || layout is not { Tree.Parts: var parts and <= RebuildTuning.MostOnSheet }
        )
        {
            return layout;
        }

        var annealer = new SheetAnnealer(
            task.OnSheet(frame, values, demand),
            layout.Tree,
            new Random((int)workspace.Work)
        );
        var better = annealer.Run(
            layout.Counts.Worth(values),
            OrderTuning.DeepSteps,
            OrderTuning.DeepHeat / parts,
            workspace
        );
        return CostedLayout.Of(task, better) ?? layout;
    }

    /// <summary>Cuts the best buy among all frames, as often as it is wanted, until nothing is left or fits.</summary>
    /// <param name="task">The order.</param>
    /// <param name="values">What each part is worth.</param>
    /// <param name="favour">A factor on the worth of each of the job's sheets.</param>
    /// <param name="workspace">The tables.</param>
    /// <param name="pack">Makes a layout of what is left, on a frame.</param>
    public static PlanDraft Fill(
        OrderTask task,
        long[] values,
        Func<int, double> favour,
        Workspace workspace,
        Func<OrderTask, int, CostedLayout?> pack
    )
    {
        var draft = new PlanDraft(task);
        while (!draft.Rest.IsDone && BestBuy() is { } layout)
        {
            draft.Cut(layout, layout.Counts.Repeats(draft.Rest.Demand));
        }

        return draft;

        CostedLayout? BestBuy()
        {
            CostedLayout? best = null;
            double bestRatio = 0;
            foreach (var frame in draft.Rest.FramesInStock)
            {
                var layout = pack(draft.Rest, frame);
                var trifle = Trifle * task.Frames[frame].Area / task.Frames[0].Area;
                var ratio = layout is null
                    ? 0
                    : favour(layout.Stock) * layout.Counts.Worth(values) / (layout.Cost + trifle);
                if (ratio > bestRatio)
                {
                    best = layout;
                    bestRatio = ratio;
                }

                workspace.Poll();
            }

            return best;
        }
    }

    private static CostedLayout? FullestLengthwise(OrderTask rest, Workspace workspace) =>
        rest.HasRolls
            ? rest
                .LengthwiseFrames.Select(frame => Lengthwise.FirstFit(rest, frame, workspace))
                .OfType<CostedLayout>()
                .MaxBy(layout => (layout.Area, -layout.Cost))
            : null;
}
