using BrokerCutting.Scaling;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>What the multipliers of a <see cref="StripProgram"/> charge any strip, in the relaxation's scale.</summary>
internal sealed class StripPrices(SheetTask task, Relaxation relaxation, StripRows rows)
{
    /// <summary>What they charge a strip for its width.</summary>
    public long Toll(int width)
    {
        var toll = relaxation.Multiplier(StripRows.WidthRow) * width;
        foreach (var counted in rows.CountRows)
        {
            if (width >= counted.Width)
            {
                toll += relaxation.Multiplier(counted.Row);
            }
        }

        return toll;
    }

    /// <summary>Each part's value less what they charge for it.</summary>
    /// <param name="each">Receives the worth of one copy, before cuts.</param>
    /// <param name="byCopies">Receives the worth of each number of copies where a cut charges, and else null.</param>
    public void PriceParts(long[] each, long[]?[] byCopies)
    {
        for (var part = 0; part < each.Length; part++)
        {
            var price = task.Demand[part] == 0 ? 0 : task.Values[part] * relaxation.Scale;
            long[]? worths = null;
            foreach (var (divisor, row) in rows.PartRows(part))
            {
                var multiplier = relaxation.Multiplier(row);
                if (divisor == StripRows.DemandDivisor)
                {
                    price -= multiplier;
                }
                else if (multiplier != 0)
                {
                    worths ??= new long[Math.Min(task.Demand[part], task.MostInStrip(part)) + 1];
                    AddPerLot(worths, lot: divisor, -multiplier);
                }
            }

            if (worths is not null)
            {
                AddPerLot(worths, lot: 1, price);
            }

            each[part] = price;
            byCopies[part] = worths;
        }
    }

    /// <summary>Adds an amount to the worth of each number of copies, once for each whole lot among them.</summary>
    private static void AddPerLot(long[] worths, int lot, long amount)
    {
        for (var copies = 1; copies < worths.Length; copies++)
        {
            worths[copies] += amount * (copies / lot);
        }
    }
}
