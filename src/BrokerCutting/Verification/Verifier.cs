using System.Globalization;

namespace BrokerCutting;

/// <summary>Checks a plan against its job from its coordinates alone. It shares no logic with the searches.</summary>
public static class Verifier
{
    /// <summary>
    /// Checks sizes, rotation, material, trim, defects, matched sets, kerf, overlap, the cut trees with their stages
    /// and the saw's other rules, demand, stock and totals.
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
        var sets = new MatchedSets(job);
        var parts = sets.OfBlanks.Parts.ToDictionary(part => part.Id);
        var stock = job.Stock.ToDictionary(sheet => sheet.Id);
        for (var index = 0; index < plan.Layouts.Count; index++)
        {
            var (layout, fault) = sets.IsEmpty
                ? (plan.Layouts[index], null)
                : new SetCheck(job, sets, plan.Layouts[index]).Run();
            fault ??= stock.TryGetValue(layout.Stock, out var sheet)
                ? FindRollFault(plan, parts, sheet, layout, job.Kerf)
                    ?? LayoutCheck.FindFault(job, parts, sheet.TakenBy(layout), layout)
                : $"the job has no stock '{layout.Stock}'";
            if (fault is not null)
            {
                return $"sheet {index + 1}: {Words(fault)}";
            }
        }

        return FindCountFault(job, stock, plan) is { } miscount ? Words(miscount) : null;
    }

    /// <summary>
    /// Cutting a roll into lengths is a stage, so strips can only run along it if one length holds all.
    /// </summary>
    private static FormattableString? FindRollFault(
        Plan plan,
        Dictionary<string, Part> parts,
        Sheet roll,
        Layout layout,
        decimal kerf
    )
    {
        if (!roll.IsRoll)
        {
            return null;
        }

        if (layout.Length is <= 0 or > Limits.Size)
        {
            return $"the length that it takes off roll '{roll.Id}' must be above 0 and at most {Limits.Size}";
        }

        if (plan.Layouts.Where(IsAlike).Sum(other => (long)other.Count) <= 1)
        {
            return null;
        }

        if (roll.Trim.Left + roll.Trim.Right < kerf)
        {
            return $"roll '{roll.Id}' is cut into several lengths, with no kerf between them; join them into one";
        }

        if (layout.FirstCut == FirstCut.Horizontal)
        {
            return $"its strips run along roll '{roll.Id}', so cutting the roll into lengths would take one more stage";
        }

        return null;

        bool IsAlike(Layout other) => other.Stock == roll.Id && MaterialOf(other) == MaterialOf(layout);

        Material? MaterialOf(Layout some) =>
            some.Placements is [var first, ..] ? parts.GetValueOrDefault(first.Part)?.Material : null;
    }

    private static FormattableString? FindCountFault(Job job, Dictionary<string, Sheet> stock, Plan plan)
    {
        var cut = new Dictionary<string, long>();
        var used = new Dictionary<string, long>();
        long sheets = 0;
        foreach (var layout in plan.Layouts)
        {
            sheets += layout.Count;
            used[layout.Stock] = stock[layout.Stock].IsRoll ? 1 : used.GetValueOrDefault(layout.Stock) + layout.Count;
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
            foreach (var layout in plan.Layouts)
            {
                total += stock[layout.Stock].TakenBy(layout).Cost * layout.Count;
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
