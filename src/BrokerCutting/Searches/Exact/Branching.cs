using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>A tally, and its count in a solution, which is not whole.</summary>
internal readonly record struct FractionalTally(Tally Tally, double Count);

/// <summary>
/// Chooses what to branch on in the last solution of a <see cref="StripProgram"/>. A branch may need a new row, so a
/// full program offers none.
/// </summary>
internal static class Branching
{
    /// <summary>
    /// The fractional count of strips that is most worth branching on: one at a wide gap between the widths in use,
    /// taken in its middle, so that the program cannot escape to a strip of nearly the same width.
    /// </summary>
    public static FractionalTally? OnStrips(StripProgram program)
    {
        var uses = program.Solution.Uses;
        FractionalTally? choice = null;
        double count = 0;
        double best = 0;
        for (var index = 0; index < uses.Count; index++)
        {
            var nextWidth = index + 1 < uses.Count ? uses[index + 1].Strip.Width : 0;
            var gap = uses[index].Strip.Width - nextWidth;
            count += uses[index].Times;
            var score = DistanceFromWhole(count) * gap;
            if (gap > 0 && IntegerSearch.IsFractional(count) && score > best)
            {
                var middle = nextWidth + ((gap + 1) / 2);
                choice = new FractionalTally(Tally.OfStrips(middle), count);
                best = score;
            }
        }

        return program.Rows.IsFull ? null : choice;
    }

    /// <summary>The most valuable part of which the solution cuts a fraction.</summary>
    public static FractionalTally? OnPart(StripProgram program)
    {
        var copies = program.Solution.SumCopies(StripRows.DemandDivisor);
        FractionalTally? choice = null;
        double best = 0;
        for (var part = 0; part < copies.Length; part++)
        {
            var score = DistanceFromWhole(copies[part]) * program.Task.Values[part];
            if (score > best && IntegerSearch.IsFractional(copies[part]))
            {
                choice = new FractionalTally(Tally.OfPart(part), copies[part]);
                best = score;
            }
        }

        return program.Rows.IsFull ? null : choice;
    }

    private static double DistanceFromWhole(double count) => Math.Abs(count - Math.Round(count));
}
