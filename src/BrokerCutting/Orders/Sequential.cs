using BrokerCutting.Exact;
using BrokerCutting.Searches;
using BrokerCutting.Strips;

namespace BrokerCutting.Orders;

/// <summary>Plans that are made one layout after another, each the best value for money of what is left.</summary>
internal static class Sequential
{
    /// <summary>The prices of all parts on one sheet stay within 32-bit lanes.</summary>
    public const double SheetWorth = 1e7;

    private const long PackWork = 60;

    /// <summary>Widest parts first, strip by strip. It is quick at any size.</summary>
    public static Cutting FirstFit(OrderTask task, Workspace workspace)
    {
        var fillers = new GreedyFiller?[task.Frames.Length];
        var layout = new StripList();
        return Fill(
            task,
            task.Areas,
            _ => 1,
            workspace,
            (rest, frame) =>
            {
                var filler = fillers[frame]
                    ?? GreedyFiller.WidestFirst(task.OnSheet(frame, task.Areas, task.Demand), workspace.Poll);
                fillers[frame] = frame < 16 ? filler : null;
                layout.Truncate(0);
                filler.FillRest(layout, [.. rest.Demand]);
                return layout.Count == 0 ? null : new Recipe(task, frame, layout.ToArray());
            }
        );
    }

    /// <summary>
    /// Sequential value correction. After each plan, the parts that ended up on wasteful sheets become dearer, so
    /// that the next plan places them sooner, while there is still a choice of company for them.
    /// </summary>
    /// <param name="task">The order.</param>
    /// <param name="enough">It stops at a complete plan of this cost.</param>
    /// <param name="work">It begins no further plan after this much work.</param>
    /// <param name="workspace">The tables.</param>
    /// <param name="random">Varies the prices.</param>
    public static Cutting CorrectValues(OrderTask task, long enough, long work, Workspace workspace, Random random)
    {
        var sheet = task.Frames.Max(frame => (double)frame.Length * frame.Width);
        var power = 1 + (0.3 * random.NextDouble());
        var usual = Array.ConvertAll(task.Areas, area => Math.Pow(area / sheet, power));
        var prices = Array.ConvertAll(usual, price => price * (1 + (0.1 * random.NextDouble())));
        Cutting? best = null;
        for (
            var (end, plans) = (workspace.Work + work, 0);
            best is null || (workspace.Work < end && plans < 100 && !(best.Rest.IsDone && best.Cost <= enough));
            plans++
        )
        {
            var values = Array.ConvertAll(prices, price => 1 + (long)(price * SheetWorth));

            // The best buy at each step is not always the best in the end, so some plans favour sizes at random.
            var spread = random.Next(3) == 0 ? random.NextDouble() : 0;
            var favours = Array.ConvertAll(task.Stock, _ =>
                Math.Exp(spread * spread * (random.NextDouble() - 0.5) * 3)
            );
            var cutting = Fill(
                task,
                values,
                stock => favours[stock],
                workspace,
                (rest, frame) => Pack(rest, frame, values, rest.Demand, workspace)
            );
            best = best is null || cutting.Beats(best) ? cutting : best;
            foreach (var (recipe, count) in cutting.Layouts)
            {
                foreach (var (part, copies) in recipe.Counts)
                {
                    var weight = (0.1 + (0.3 * random.NextDouble())) * copies * count / task.Demand[part];
                    prices[part] += weight * ((usual[part] / Math.Max(recipe.Fill, 0.25)) - prices[part]);
                }
            }

            for (var part = 0; part < prices.Length; part++)
            {
                prices[part] =
                    cutting.Rest.Demand[part] > 0 ? Math.Min(1.3 * prices[part], 8 * usual[part]) : prices[part];
            }
        }

        return best;
    }

    /// <summary>A valuable layout by a short beam search, if any part fits.</summary>
    public static Recipe? Pack(OrderTask task, int frame, long[] values, int[] demand, Workspace workspace) =>
        Recipe.Of(task, SheetSolver.Beam(task.RoughlyOnSheet(frame, values, demand), 0, PackWork, workspace).Best);

    private static Cutting Fill(
        OrderTask task,
        long[] values,
        Func<int, double> favour,
        Workspace workspace,
        Func<OrderTask, int, Recipe?> pack
    )
    {
        var cutting = new Cutting(task);
        while (!cutting.Rest.IsDone)
        {
            var best = (Recipe?)null;
            var bestRatio = 0.0;
            foreach (var frame in cutting.Rest.FramesInStock)
            {
                // The trifle for its area settles which of two free sheets is the better buy.
                var trifle =
                    1e-6
                    * task.Frames[frame].Length
                    / task.Frames[0].Length
                    * task.Frames[frame].Width
                    / task.Frames[0].Width;
                if (
                    pack(cutting.Rest, frame) is { } recipe
                    && favour(recipe.Stock) * recipe.Worth(values) / (recipe.Cost + trifle) is var ratio
                    && ratio > bestRatio
                )
                {
                    best = recipe;
                    bestRatio = ratio;
                }

                workspace.Poll();
            }

            if (best is null)
            {
                break;
            }

            cutting.Cut(best, best.Repeats(cutting.Rest.Demand));
        }

        return cutting;
    }
}
