using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Sequential value correction. After each plan, the parts that ended up on wasteful sheets become dearer, so that the
/// next plan places them sooner, while there is still a choice of company for them.
/// </summary>
internal sealed class ValueCorrection
{
    private readonly OrderTask task;
    private readonly Packer pack;
    private readonly Random random;
    private readonly double[] usual;
    private readonly double[] prices;

    private ValueCorrection(OrderTask task, Packer pack, Random random)
    {
        this.pack = pack;
        this.task = task;
        this.random = random;
        double sheet = task.Frames.Max(frame => frame.Area);
        var power = random.Noise(Values.PowerSpread);
        usual = Array.ConvertAll(task.Areas, area => Math.Pow(area / sheet, power));
        prices = Array.ConvertAll(usual, price => price * random.Noise(Values.PriceNoise));
    }

    /// <summary>Makes a valuable layout of what is left, on a frame, if any part fits.</summary>
    public delegate CostedLayout? Packer(OrderTask rest, int frame, long[] values, Workspace workspace);

    /// <param name="task">The order.</param>
    /// <param name="enough">It stops at a complete plan of this cost.</param>
    /// <param name="work">It begins no further plan after this much work.</param>
    /// <param name="workspace">The tables.</param>
    /// <param name="random">Varies the prices.</param>
    /// <param name="pack">Makes the layouts, if they are not to be two-staged.</param>
    public static PlanDraft Run(
        OrderTask task,
        long enough,
        long work,
        Workspace workspace,
        Random random,
        Packer? pack = null
    )
    {
        var end = workspace.Work + work;
        var correction = new ValueCorrection(task, pack ?? InTwoStages, random);
        var best = correction.Step(workspace);
        for (var plans = 1; workspace.Work < end && plans < Values.MostPlans && !IsEnough(best); plans++)
        {
            var plan = correction.Step(workspace);
            best = plan.Beats(best) ? plan : best;
        }

        return best;

        bool IsEnough(PlanDraft plan) => plan.Rest.IsDone && plan.Cost <= enough;
    }

    private static CostedLayout? InTwoStages(OrderTask rest, int frame, long[] values, Workspace workspace) =>
        Sequential.Pack(rest, frame, values, rest.Demand, workspace);

    private PlanDraft Step(Workspace workspace)
    {
        var values = Array.ConvertAll(prices, price => 1 + (long)(price * SheetWorth));

        // The best buy at each step is not always the best in the end, so some plans favour sizes at random.
        var spread = random.Happens(Values.ShareFavouring) ? 3 * Math.Pow(random.NextDouble(), 2) : 0;
        var favours = Array.ConvertAll(task.Stock, _ => Math.Exp(spread * (random.NextDouble() - 0.5)));
        var plan = Sequential.Fill(
            task,
            values,
            stock => favours[stock],
            workspace,
            (rest, frame) => pack(rest, frame, values, workspace)
        );
        Correct(plan);
        return plan;
    }

    private void Correct(PlanDraft plan)
    {
        foreach (var (layout, count) in plan.Layouts)
        {
            foreach (var (part, copies) in layout.Counts)
            {
                var share = (double)copies * count / task.Demand[part];
                var pace = double.Lerp(Values.LeastCorrection, Values.MostCorrection, random.NextDouble());
                var paid = usual[part] / Math.Max(layout.Fill, Values.LeastFill);
                prices[part] += pace * share * (paid - prices[part]);
            }
        }

        for (var part = 0; part < prices.Length; part++)
        {
            if (plan.Rest.Demand[part] > 0)
            {
                prices[part] = Math.Min(Values.UncutGrowth * prices[part], Values.UncutCap * usual[part]);
            }
        }
    }
}
