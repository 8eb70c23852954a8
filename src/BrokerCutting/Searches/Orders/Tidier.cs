using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Makes plans of the same cost that are nicer to saw. The problem's rating decides whether they are kept.
/// </summary>
internal static class Tidier
{
    /// <summary>Looks for plans with fewer layouts, or with a larger offcut.</summary>
    public static void Tidy(Workbench bench, Preference prefer, Func<bool> isLate, Random random)
    {
        var task = bench.Task;
        var workspace = bench.Workspace;
        var effort = prefer is Preference.Layouts or Preference.Offcut ? Tidying.EffortAsked : 1;
        var end = workspace.Work + (effort * Tidying.Work);
        var canRepeat = task.Types <= Values.MostTypes && task.Demand.Max() > 1;
        for (
            var step = 0;
            workspace.Work < end && step < effort * Tidying.MostSteps && bench.Current.Sheets > 1 && !isLate();
            step++
        )
        {
            bench.Consider(
                bench.Rework(random.Next(Tidying.SheetsFreed), random, (freed, _) =>
                    ValueCorrection.Run(freed, enough: -1, Values.WorkOnFew, workspace, random)
                )
            );
            if (
                canRepeat
                && step < effort * Tidying.StepsRepeating
                && Repeat(task, bench.Current, workspace, random) is { Rest.IsDone: true } repeated
            )
            {
                bench.Offer(GatherOffcut(task, repeated, workspace));
            }
        }

        bench.Offer(GatherOffcut(task, bench.Current, workspace));
        bench.Offer(GatherOffcut(task, bench.Shared, workspace));
    }

    /// <summary>The plan with its emptiest sheet packed into a narrow band, which leaves one large offcut.</summary>
    private static PlanDraft GatherOffcut(OrderTask task, PlanDraft plan, Workspace workspace)
    {
        if (plan.Layouts.Keys.MinBy(layout => layout.Fill) is not { } emptiest)
        {
            return plan;
        }

        var narrowest = emptiest;
        foreach (var frame in task.FramesOf(emptiest.Stock))
        {
            narrowest = Narrow(task, narrowest, frame, workspace);
        }

        var tidy = new PlanDraft(task);
        foreach (var (layout, count) in plan.Layouts)
        {
            tidy.Cut(layout == emptiest ? narrowest : layout, count);
        }

        return tidy;
    }

    /// <summary>
    /// Bisects for the narrowest band of the frame that holds the layout's parts and leaves a larger offcut.
    /// </summary>
    private static CostedLayout Narrow(OrderTask task, CostedLayout layout, int frame, Workspace workspace)
    {
        var values = Array.ConvertAll(task.Areas, area => 1 + (long)(SheetWorth * area / layout.Area));
        var demand = new int[task.Demand.Length];
        layout.Counts.AddTo(demand, times: 1);
        var sheet = task.RoughlyOnSheet(frame, values, demand);
        var offcut = OffcutOf(layout) / task.Frames[frame].Area;
        var low = Math.Max(1, (long)(layout.Fill * sheet.Frame.Width));
        var high = (long)Math.Ceiling((1 - offcut) * sheet.Frame.Width) - 1;
        for (var tries = 0; tries < Tidying.BandTries && low <= high; tries++)
        {
            var width = (low + high + 1) / 2;
            var band = sheet.Remainder((int)width, demand);
            if (
                CostedLayout.Of(
                    task,
                    SheetSolver.Exact(band, layout.Counts.Worth(values) - 1, Tidying.BandWork, workspace).Best
                )
                    is { } packed
                && packed.Area == layout.Area
            )
            {
                // A band that leaves too narrow a strip of the sheet has no offcut at all.
                layout = OffcutOf(packed) >= OffcutOf(layout) ? packed : layout;
                high = width - 1;
            }
            else
            {
                low = width + 1;
            }
        }

        return layout;

        double OffcutOf(CostedLayout some) => task.Frames[some.Frame].WorkOf(some.Tree).Offcut;
    }

    /// <summary>
    /// The same sheets in few layouts: each is repeated as often as it can be while the rest still fits.
    /// </summary>
    private static PlanDraft Repeat(OrderTask task, PlanDraft plan, Workspace workspace, Random random)
    {
        int[] used = [.. task.Stock.Select((count, sheet) => count - plan.Rest.Stock[sheet])];
        var draft = new PlanDraft(task with { Stock = used });
        double sheet = task.Frames.Max(frame => frame.Area);
        var values = Array.ConvertAll(task.Areas, area =>
            1 + (long)(SheetWorth * Math.Pow(area / sheet, Tidying.PricePower) * random.Noise(Tidying.PriceNoise))
        );
        var ambition = random.Noise(Tidying.MostAmbition);
        var repeats = used.Max();
        while (repeats >= 1 && !draft.Rest.IsDone && draft.Layouts.Count < plan.Layouts.Count)
        {
            var layout = FullestRepeating(draft.Rest, repeats, values, workspace);
            if (layout is not null && (repeats == 1 || LeavesRoom(draft, layout, repeats, ambition)))
            {
                draft.Cut(layout, layout.Counts.Repeats(draft.Rest.Demand));
            }
            else
            {
                repeats -= 1 + (repeats / 8);
            }
        }

        return new PlanDraft(task).Then(draft);
    }

    private static CostedLayout? FullestRepeating(OrderTask rest, int repeats, long[] values, Workspace workspace)
    {
        var share = Array.ConvertAll(rest.Demand, copies => copies / repeats);
        return rest
            .FramesInStock.Where(frame => rest.Stock[rest.Frames[frame].Stock] >= repeats)
            .Select(frame => Sequential.Pack(rest, frame, values, share, workspace))
            .MaxBy(layout => layout?.Fill ?? 0);
    }

    /// <summary>
    /// Whether all sheets that are left would hold the uncut parts, if they were as full as this layout.
    /// </summary>
    private static bool LeavesRoom(PlanDraft draft, CostedLayout layout, int repeats, double ambition)
    {
        const double Tolerance = 1 + 1e-9;
        var rest = draft.Rest;
        var room = rest.SheetsInStock.Sum(frame => (double)frame.Area * rest.Stock[frame.Stock]);
        var isLast = repeats * layout.Area >= draft.UncutArea;
        return layout.Fill * room * Tolerance >= draft.UncutArea * (isLast ? 1 : ambition);
    }
}
