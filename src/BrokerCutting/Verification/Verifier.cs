using System.Globalization;

namespace BrokerCutting;

/// <summary>Checks a plan against its job from its coordinates alone. It shares no logic with the searches.</summary>
public static class Verifier
{
    /// <summary>
    /// Checks sizes, rotation, material, trim, defects, kerf, overlap, the cut trees with their stages and the saw's
    /// other rules, demand, stock and totals.
    /// </summary>
    /// <param name="job">The job that the plan claims to cut.</param>
    /// <param name="plan">The plan.</param>
    /// <returns>
    /// The first fault in words, or null for a sound plan. The bound is only checked against the total.
    /// </returns>
    /// <exception cref="InvalidJobException">The job itself is wrong.</exception>
    public static string? FindFault(Job job, Plan plan)
    {
        Limits.Check(job);
        var parts = job.Parts.ToDictionary(part => part.Id);
        var stock = job.Stock.ToDictionary(sheet => sheet.Id);
        for (var index = 0; index < plan.Layouts.Count; index++)
        {
            var layout = plan.Layouts[index];
            var fault = stock.TryGetValue(layout.Stock, out var sheet)
                ? LayoutCheck.FindFault(job, parts, sheet, layout)
                : $"the job has no stock '{layout.Stock}'";
            if (fault is not null)
            {
                return $"sheet {index + 1}: {Words(fault)}";
            }
        }

        return FindCountFault(job, plan) is { } miscount ? Words(miscount) : null;
    }

    private static FormattableString? FindCountFault(Job job, Plan plan)
    {
        var cut = new Dictionary<string, long>();
        var used = new Dictionary<string, long>();
        long sheets = 0;
        foreach (var layout in plan.Layouts)
        {
            sheets += layout.Count;
            used[layout.Stock] = used.GetValueOrDefault(layout.Stock) + layout.Count;
            foreach (var placement in layout.Placements)
            {
                cut[placement.Part] = cut.GetValueOrDefault(placement.Part) + layout.Count;
            }
        }

        if (plan.Goal != job.Goal)
        {
            return $"the plan's goal is {plan.Goal}, but the job's is {job.Goal}";
        }

        if (job.Goal == Goal.Value && sheets > 1)
        {
            return $"the plan uses {sheets} sheets, but the job allows one";
        }

        if (job.Parts.FirstOrDefault(part => cut.GetValueOrDefault(part.Id) > part.Demand) is { } surplus)
        {
            return $"part '{surplus.Id}' is cut {cut[surplus.Id]} times, above its demand of {surplus.Demand}";
        }

        if (job.Stock.FirstOrDefault(sheet => used.GetValueOrDefault(sheet.Id) > sheet.Quantity) is { } scarce)
        {
            return $"stock '{scarce.Id}' is used {used[scarce.Id]} times, but there are {scarce.Quantity}";
        }

        var missing =
            job.Goal == Goal.Order
                ? job.Parts.FirstOrDefault(part => cut.GetValueOrDefault(part.Id) < part.Demand)
                : null;
        if (missing is not null && plan.Status != PlanStatus.Incomplete)
        {
            var copies = cut.GetValueOrDefault(missing.Id);
            return $"part '{missing.Id}' is cut {copies} times, but {missing.Demand} are ordered";
        }

        decimal total = 0;
        if (job.Goal == Goal.Value)
        {
            foreach (var part in job.Parts)
            {
                total += part.Value * cut.GetValueOrDefault(part.Id);
            }
        }
        else
        {
            foreach (var sheet in job.Stock)
            {
                total += sheet.Cost * used.GetValueOrDefault(sheet.Id);
            }
        }

        return FindClaimFault(plan, total, complete: missing is null);
    }

    private static FormattableString? FindClaimFault(Plan plan, decimal total, bool complete)
    {
        if (plan.Total != total)
        {
            return $"the plan claims {plan.Total}, but adds up to {total}";
        }

        if (plan.Goal == Goal.Value ? plan.Bound < total : plan.Bound > total)
        {
            return $"the bound {plan.Bound} excludes the plan's own total of {total}";
        }

        var status =
            !complete ? PlanStatus.Incomplete
            : plan.Bound == total ? PlanStatus.Optimal
            : PlanStatus.Feasible;
        return plan.Status == status
            ? null
            : (FormattableString)$"the status is {plan.Status}, but the plan is {status}";
    }

    private static string Words(FormattableString fault) => fault.ToString(CultureInfo.InvariantCulture);
}
