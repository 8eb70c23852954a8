namespace BrokerCutting.Formats.Writing;

/// <summary>Puts into words how much better than a plan any other could be.</summary>
internal static class Verdicts
{
    /// <param name="report">The plan.</param>
    /// <param name="money">Writes a cost.</param>
    public static string Of(Report report, Func<decimal, string> money)
    {
        var plan = report.Plan;
        var rival = Rival(report);
        if (plan.Status == PlanStatus.Incomplete)
        {
            return "not every part could be cut"
                + (plan.IsFullest ? $", and no {rival} cuts more from this stock" : "");
        }

        if (plan.Status == PlanStatus.Optimal)
        {
            return plan.Goal == Goal.Value ? $"no {rival} is worth more"
                : report.HasPrices ? $"no {rival} is cheaper"
                : $"no {rival} takes less stock";
        }

        var gain =
            plan.Total == 0
                ? ""
                : $" up to {Words.Percent((double)Math.Abs(plan.Bound - plan.Total) / (double)plan.Total)}";
        return plan.Goal == Goal.Value
                ? $"another {rival} may be worth{gain} more, but none is worth over {plan.Bound.Text()}"
            : report.HasPrices ? $"another {rival} may save{gain}, but none costs under {money(plan.Bound)}"
            : FewestSheets(report) is { } fewest ? $"another {rival} may take less stock, but none takes under {fewest}"
            : $"another {rival} may take{gain} less stock";
    }

    /// <summary>The plans for which the bound holds.</summary>
    private static string Rival(Report report) =>
        report.Job.Stages switch
        {
            _ when report.Job.IsLinear() => "plan",
            2 => "two-staged plan",
            3 => "three-staged plan",
            4 => "four-staged plan",
            Job.AnyStages => "guillotine plan",
            var stages => $"{stages}-staged plan",
        };

    /// <summary>The bound as a number of sheets or a length of roll, if all the stock is of one size.</summary>
    private static string? FewestSheets(Report report) =>
        report.Job.Stock.DistinctBy(sheet => (sheet.Cost, sheet.IsRoll)).ToList() is not [var stock] ? null
        : stock.IsRoll
            ? report.Ruler.WithUnit(
                report.Ruler.Show(
                    decimal.Round(report.Plan.Bound / stock.Cost, Limits.Decimals, MidpointRounding.ToZero)
                )
            )
        : Words.Count((long)Math.Ceiling(report.Plan.Bound / stock.Cost), report.Usages[0].Noun);
}
