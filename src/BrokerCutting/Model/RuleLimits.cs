using static BrokerCutting.InvalidJobException;
using static BrokerCutting.Limits;

namespace BrokerCutting;

/// <summary>What <see cref="Limits"/> asks of the saw's rules, of rolls and of defects.</summary>
internal static class RuleLimits
{
    public static void CheckSaw(Job job)
    {
        Require(
            IsMargin(job.MinStrip) && IsMargin(job.MaxStrip ?? 0) && IsMargin(job.MinWaste),
            $"The limits on strips and the least waste must be from 0 to {Size}, with at most {Decimals} decimals."
        );
        Require(job.MaxStrip != 0, "The widest strip must be above 0.");
        if (job.MinStrip > job.MaxStrip)
        {
            throw new InvalidJobException(
                FormattableString.Invariant(
                    $"The narrowest strip, {job.MinStrip}, is wider than the widest strip, {job.MaxStrip}."
                )
            );
        }
    }

    public static void CheckRoll(Job job, Sheet roll)
    {
        if (roll.IsRoll)
        {
            Check(
                roll is { Length: 1, Material.Kind: MaterialKind.Sheet },
                "Roll",
                roll.Id,
                "it must have a width, and a length of 1"
            );
            Check(
                roll.Defects.Count == 0,
                "Roll",
                roll.Id,
                "only sheets and bars can have defects; list it as a sheet of its real length"
            );
            Check(
                job.Goal == Goal.Order,
                "Roll",
                roll.Id,
                "it has room for every part, so it takes an order, and not the most valuable parts of one sheet"
            );
        }
    }

    public static void CheckDefects(Sheet sheet)
    {
        Check(sheet.Defects.Count <= Defects, "Sheet", sheet.Id, "it has more than 100 defects, which is the limit");
        for (var index = 0; index < sheet.Defects.Count; index++)
        {
            var (x, y, length, width) = sheet.Defects[index];
            var isOnSheet =
                IsMargin(x)
                && IsMargin(y)
                && IsMargin(length)
                && IsMargin(width)
                && x + length <= sheet.Length
                && y + width <= sheet.Width;
            if (!isOnSheet || length == 0 || width == 0)
            {
                var fault = isOnSheet ? "has no area" : "does not lie within the sheet, or has over 9 decimals";
                FormattableString cause = $"the defect of {length} x {width} at ({x}, {y}) {fault}";
                Check(holds: false, "Sheet", sheet.Id, FormattableString.Invariant(cause));
            }
        }
    }
}
