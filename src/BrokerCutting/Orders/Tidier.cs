using BrokerCutting.Exact;
using BrokerCutting.Searches;

namespace BrokerCutting.Orders;

/// <summary>
/// Makes plans of the same cost that are nicer to saw. The problem's rating decides whether they are kept.
/// </summary>
internal static class Tidier
{
    private const long Work = 300;

    /// <summary>
    /// The same parts on the emptiest sheet, in as narrow a band as can be found, which leaves one large offcut.
    /// </summary>
    public static Cutting GatherOffcut(OrderTask task, Cutting plan, Workspace workspace)
    {
        if (plan.Layouts.Keys.MinBy(recipe => recipe.Fill) is not { } emptiest)
        {
            return plan;
        }

        var best = emptiest;
        var demand = new int[task.Demand.Length];
        var values = Array.ConvertAll(task.Areas, area => 1 + (long)(Sequential.SheetWorth * area / emptiest.Area));
        Array.ForEach(emptiest.Counts, count => demand[count.Index] = count.Value);
        foreach (
            var frame in Enumerable
                .Range(0, task.Frames.Length)
                .Where(frame => task.Frames[frame].Stock == emptiest.Stock)
        )
        {
            var sheet = task.RoughlyOnSheet(frame, values, demand);
            var offcut =
                (double)task.Frames[best.Frame].Offcut(best.Strips)
                / task.Frames[frame].Length
                / task.Frames[frame].Width;
            long low = Math.Max(1, (long)(emptiest.Fill * sheet.Frame.Width));
            long high = (long)Math.Ceiling((1 - offcut) * sheet.Frame.Width) - 1;
            for (var tries = 0; tries < 8 && low <= high; tries++)
            {
                var width = (low + high + 1) / 2;
                var packed = SheetSolver
                    .Exact(sheet.Remainder((int)width, demand), emptiest.Worth(values) - 1, Work, workspace)
                    .Best;
                (best, low, high) = packed is null
                    ? (best, width + 1, high)
                    : (new Recipe(task, frame, packed.Patterns[0].Strips), low, width - 1);
            }
        }

        var tidy = new Cutting(task);
        foreach (var (recipe, count) in plan.Layouts)
        {
            tidy.Cut(recipe == emptiest ? best : recipe, count);
        }

        return tidy;
    }

    /// <summary>
    /// The same sheets in few layouts: each is repeated as often as it can be while it stays full enough to fit the
    /// rest in.
    /// </summary>
    public static Cutting Repeat(OrderTask task, Cutting plan, Workspace workspace, Random random)
    {
        var stock = task.Stock.Select((count, sheet) => count - plan.Rest.Stock[sheet]).ToArray();
        var cutting = new Cutting(task with { Stock = stock });
        var sheet = task.Frames.Max(frame => (double)frame.Length * frame.Width);
        var values = Array.ConvertAll(task.Areas, area =>
            1 + (long)(Sequential.SheetWorth * Math.Pow(area / sheet, 1.1) * (1 + (0.05 * random.NextDouble())))
        );
        var ambition = 1 + (0.04 * random.NextDouble());
        for (
            var repeats = stock.Max();
            repeats >= 1 && !cutting.Rest.IsDone && cutting.Layouts.Count < plan.Layouts.Count;

        )
        {
            var rest = cutting.Rest;
            var room = rest
                .FramesInStock.Select(frame => rest.Frames[frame])
                .DistinctBy(frame => frame.Stock)
                .Sum(frame => (double)frame.Length * frame.Width * rest.Stock[frame.Stock]);
            var share = Array.ConvertAll(rest.Demand, copies => copies / repeats);
            var best = rest
                .FramesInStock.Where(frame => rest.Stock[rest.Frames[frame].Stock] >= repeats)
                .Select(frame => Sequential.Pack(rest, frame, values, share, workspace))
                .MaxBy(recipe => recipe?.Fill ?? 0);
            if (
                best is not null
                && (
                    repeats == 1
                    || (
                        best.Fill * room * (1 + 1e-9)
                        >= cutting.UncutArea * (repeats * best.Area >= cutting.UncutArea ? 1 : ambition)
                    )
                )
            )
            {
                cutting.Cut(best, best.Repeats(rest.Demand));
            }
            else
            {
                repeats -= 1 + (repeats / 8);
            }
        }

        return new Cutting(task).Then(cutting);
    }
}
