using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BrokerCutting.Tools.Linear;

/// <summary>
/// The primal simplex method, with Devex weights. Each step moves a variable that improves the objective, until it or
/// a basic variable reaches a limit.
/// </summary>
internal static class PrimalMethod
{
    /// <summary>Stops at the optimum, at an edge without end, or when the steps run out.</summary>
    public static void Improve(Basis basis, int steps)
    {
        for (var step = 0; step < steps; step++)
        {
            if (MostProfitable(basis) is not { } entering)
            {
                return;
            }

            var sign = Math.Sign(entering.ReducedProfit);
            basis.ComputeDirection(entering);
            var reach = sign > 0 ? entering.Most - entering.Value : entering.Value - entering.Least;
            var longest = LongestStep(basis, sign, reach);
            if (double.IsInfinity(longest))
            {
                return;
            }

            var leaving = ChooseLeaving(basis, sign, longest);
            if (leaving is null || reach <= longest)
            {
                // It gets to its own other limit first, so the basis stays as it is.
                basis.Move(entering, sign * reach);
                entering.Value = sign > 0 ? entering.Most : entering.Least;
            }
            else
            {
                Pivot(basis, entering, leaving, sign);
            }
        }
    }

    private static Variable? MostProfitable(Basis basis)
    {
        Variable? best = null;
        double score = 0;
        foreach (var variable in CollectionsMarshal.AsSpan(basis.Movable))
        {
            var gain = variable.ReducedProfit;
            if (
                gain * gain > score * variable.Weight
                && Math.Abs(gain) > Tolerances.Optimality
                && variable.Position < 0
                && variable.CanMove(gain)
            )
            {
                best = variable;
                score = gain * gain / variable.Weight;
            }
        }

        return best;
    }

    /// <summary>Harris's first pass: the longest step, up to the reach, that a small tolerance allows.</summary>
    private static double LongestStep(Basis basis, int sign, double reach)
    {
        var longest = reach;
        foreach (var variable in CollectionsMarshal.AsSpan(basis.Basic))
        {
            var rate = Math.Abs(basis.Direction[variable.Position]);
            if (rate > Tolerances.SmallestPivot)
            {
                var ratio = (Room(basis, variable, sign) + Tolerances.Feasibility) / rate;
                if (ratio < longest)
                {
                    longest = ratio;
                }
            }
        }

        return longest;
    }

    /// <summary>Harris's second pass: the largest pivot within that step.</summary>
    private static Variable? ChooseLeaving(Basis basis, int sign, double longest)
    {
        Variable? leaving = null;
        var largest = Tolerances.SmallestPivot;
        foreach (var variable in CollectionsMarshal.AsSpan(basis.Basic))
        {
            var rate = Math.Abs(basis.Direction[variable.Position]);
            if (rate > largest && Room(basis, variable, sign) <= longest * rate)
            {
                leaving = variable;
                largest = rate;
            }
        }

        return leaving;
    }

    private static void Pivot(Basis basis, Variable entering, Variable leaving, int sign)
    {
        var rate = basis.Direction[leaving.Position];
        var target = sign * rate > 0 ? leaving.Least : leaving.Most;
        basis.ComputePivotRow(leaving);
        basis.Move(entering, sign * Room(basis, leaving, sign) / Math.Abs(rate));
        basis.Exchange(entering, leaving, target);
    }

    /// <summary>How far a basic variable is from the limit that it approaches as the entering one moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Room(Basis basis, Variable basic, int sign)
    {
        var falls = sign * basis.Direction[basic.Position] > 0;
        var room = falls ? basic.Value - basic.Least : basic.Most - basic.Value;
        return room > 0 ? room : 0;
    }
}
