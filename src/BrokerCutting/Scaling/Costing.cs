using static BrokerCutting.InvalidJobException;

namespace BrokerCutting.Scaling;

/// <summary>Puts the costs of an order's sheets and rolls into whole numbers.</summary>
internal static class Costing
{
    /// <summary>The largest step that divides every cost that a plan can have.</summary>
    public static decimal StepOf(Job job, ScaledMaterial[] materials)
    {
        decimal common = 0;
        double most = 0;
        foreach (var sheet in job.Stock)
        {
            common = Step.Common(sheet.IsRoll ? 0 : sheet.Cost, common);
            most = Math.Max(most, sheet.IsRoll ? 0 : (double)sheet.Cost);
        }

        foreach (var material in materials)
        {
            foreach (var frame in Array.FindAll(material.Frames, frame => frame.IsRoll))
            {
                var roll = job.Stock[frame.Stock];
                RefuseEndless(job, material, frame, roll);
                var (rate, setup) = Tariff.Of(roll, frame.Rules.Step, job.Kerf);
                common = Step.Common(Step.Common(rate, common), Math.Abs(setup));
                most = Math.Max(most, ((double)rate * frame.SizeAlongRoll) + Math.Abs((double)setup));
            }
        }

        common = common == 0 ? 1 : common;
        Require(
            most / (double)common * job.Parts.Sum(part => part.Demand) <= (double)Limits.Worth,
            "The sheets' costs could add up to more than 18 digits. Give them with fewer."
        );
        return common;
    }

    public static Tariff TariffOf(Job job, ScaledMaterial material, decimal step)
    {
        var tariff = new Tariff(
            [.. job.Stock.Select(sheet => sheet.IsRoll ? 0 : (long)(sheet.Cost / step))],
            new long[job.Stock.Count]
        );
        foreach (var frame in Array.FindAll(material.Frames, frame => frame.IsRoll))
        {
            var (rate, setup) = Tariff.Of(job.Stock[frame.Stock], frame.Rules.Step, job.Kerf);
            (tariff.Rates[frame.Stock], tariff.Setups[frame.Stock]) = ((long)(rate / step), (long)(setup / step));
        }

        return tariff;
    }

    /// <summary>No plan for the material costs more, even with a sheet for each part.</summary>
    public static long Dearest(ScaledMaterial material, Tariff tariff)
    {
        var (sheet, setups) = (tariff.Rates.Max(), 0L);
        foreach (var frame in material.Frames)
        {
            sheet = Math.Max(sheet, tariff.CostOf(frame));
            setups += Math.Max(0, tariff.Setups[frame.Stock]);
        }

        return (material.Demand.Sum() * sheet) + setups;
    }

    /// <summary>
    /// A layout's length is a size like any other, and the plan that is longest has its parts in one line.
    /// </summary>
    private static void RefuseEndless(Job job, ScaledMaterial material, Frame frame, Sheet roll)
    {
        var parts = material.Parts.Select(index => job.Parts[index]);
        var longest = parts.Sum(part =>
            part.Demand
            * (
                Math.Max(Math.Max(part.Length, part.CanRotate ? part.Width : 0), job.MinStrip)
                + job.MinWaste
                + (2 * job.Kerf)
            )
        );
        Require(
            longest + roll.Trim.Left + roll.Trim.Right <= Limits.Size && longest / frame.Rules.Step <= Limits.Steps,
            $"Laid end to end on roll '{roll.Id}', the parts would be over {Limits.Size} long, or over {Limits.Steps} "
                + $"steps of {frame.Rules.Step.Plain()}. Give their sizes with fewer decimals, or split the order."
        );
    }
}
