using System.Runtime.InteropServices;

namespace BrokerCutting.Tools.Linear;

/// <summary>
/// The dual simplex method, by steepest edge. Each step takes a basic variable that breaks a limit out of the basis,
/// and onto that limit. A variable that would improve the objective counts as neutral until the primal method's turn.
/// </summary>
internal static class DualMethod
{
    /// <summary>Returns false if a limit cannot be mended, or the steps run out.</summary>
    public static bool MendLimits(Basis basis, int steps)
    {
        for (var step = 0; step < steps; step++)
        {
            if (MostViolated(basis) is not { } leaving)
            {
                return true;
            }

            var target = leaving.Value < leaving.Least ? leaving.Least : leaving.Most;
            var sign = Math.Sign(leaving.Value - target);
            basis.ComputePivotRow(leaving);
            var longest = LongestStep(basis, sign);
            if (ChooseEntering(basis, sign, longest) is not { } entering)
            {
                ShowInfeasibility(basis, leaving, sign);
                return false;
            }

            basis.ComputeDirection(entering);
            basis.Move(entering, (leaving.Value - target) / entering.Pivot);
            basis.Exchange(entering, leaving, target);
        }

        return false;
    }

    private static Variable? MostViolated(Basis basis)
    {
        Variable? worst = null;
        double steepest = 0;
        foreach (var variable in CollectionsMarshal.AsSpan(basis.Basic))
        {
            var excess =
                variable.Value < variable.Least ? variable.Least - variable.Value : variable.Value - variable.Most;
            if (excess > Tolerances.Feasibility)
            {
                var steepness = excess * excess / basis.Inverse.SquaredNorm(variable.Position);
                if (steepness > steepest)
                {
                    worst = variable;
                    steepest = steepness;
                }
            }
        }

        return worst;
    }

    /// <summary>
    /// Harris's first pass: the longest step that a small tolerance allows. On the way it clears the reduced profits
    /// that count as neutral.
    /// </summary>
    private static double LongestStep(Basis basis, int sign)
    {
        var longest = double.PositiveInfinity;
        foreach (var variable in CollectionsMarshal.AsSpan(basis.Movable))
        {
            var size = Math.Abs(variable.Pivot);
            if (size > Tolerances.SmallestPivot && variable.CanMove(sign * variable.Pivot))
            {
                if (variable.ReducedProfit * sign * variable.Pivot > 0)
                {
                    variable.ReducedProfit = 0;
                }

                var ratio = (Math.Abs(variable.ReducedProfit) + Tolerances.Optimality) / size;
                if (ratio < longest)
                {
                    longest = ratio;
                }
            }
        }

        return longest;
    }

    /// <summary>Harris's second pass: the largest pivot within that step.</summary>
    private static Variable? ChooseEntering(Basis basis, int sign, double longest)
    {
        Variable? entering = null;
        var largest = Tolerances.SmallestPivot;
        foreach (var variable in CollectionsMarshal.AsSpan(basis.Movable))
        {
            var size = Math.Abs(variable.Pivot);
            if (
                size > largest
                && Math.Abs(variable.ReducedProfit) <= longest * size
                && variable.CanMove(sign * variable.Pivot)
            )
            {
                entering = variable;
                largest = size;
            }
        }

        return entering;
    }

    /// <summary>Makes the duals a direction, of length 1, that shows why no step can mend the variable.</summary>
    private static void ShowInfeasibility(Basis basis, Variable broken, int sign)
    {
        var length = Math.Sqrt(basis.Inverse.SquaredNorm(broken.Position));
        Array.Clear(basis.Duals);
        BasisInverse.AddMultiple(basis.Duals, -sign / length, basis.Inverse[broken.Position]);
    }
}
