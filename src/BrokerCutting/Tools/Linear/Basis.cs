using System.Runtime.InteropServices;

namespace BrokerCutting.Tools.Linear;

/// <summary>What the dual and primal methods share: the variables, which of them are basic, and the pivot.</summary>
internal sealed class Basis(Action poll)
{
    private const double MostWeight = 1e12;

    // Fields, for the same reason as in Variable.
    public readonly Action Poll = poll;
    public readonly BasisInverse Inverse = new();
    public readonly List<Variable> Rows = [];
    public readonly List<Variable> Columns = [];

    /// <summary>The basic variables, by position.</summary>
    public readonly List<Variable> Basic = [];

    /// <summary>The variables whose two limits differ, basic or not.</summary>
    public readonly List<Variable> Movable = [];

    public double[] Duals = [];

    /// <summary>How fast each basic variable falls as the entering one rises, by position.</summary>
    public double[] Direction = [];

    /// <summary>The exchanges since the inverse was last built anew.</summary>
    public int Pivots;

    /// <summary>Adds a row without limits, whose own variable is basic.</summary>
    public void AddRow(ReadOnlySpan<Coefficient> entries)
    {
        var byPosition = new List<Coefficient>();
        foreach (var (index, value) in entries)
        {
            var column = Columns[index];
            column.Entries = [.. column.Entries, new Coefficient(Rows.Count, value)];
            if (column.Position >= 0)
            {
                byPosition.Add(new Coefficient(column.Position, value));
            }
        }

        Inverse.Extend(byPosition);
        var activity = new Variable(profit: 0, [new Coefficient(Rows.Count, -1)], least: double.NegativeInfinity);
        activity.Position = Basic.Count;
        Rows.Add(activity);
        Basic.Add(activity);
        if (Duals.Length < Rows.Count)
        {
            Duals = new double[2 * Rows.Count];
            Direction = new double[2 * Rows.Count];
        }
    }

    /// <summary>Works out all that follows from the basis, after limits, rows or columns have changed.</summary>
    public void Restart()
    {
        Movable.Clear();
        ComputeDuals();
        Settle(Rows);
        Settle(Columns);
        ComputeValues();
    }

    public void ComputeDuals()
    {
        Array.Clear(Duals);
        foreach (var variable in Basic)
        {
            if (variable.Profit != 0)
            {
                BasisInverse.AddMultiple(Duals, variable.Profit, Inverse[variable.Position]);
            }
        }
    }

    public void ComputeReducedProfits()
    {
        foreach (var variable in Movable)
        {
            variable.ReducedProfit = variable.Profit - variable.Times(Duals);
        }
    }

    public void ComputeDirection(Variable entering) => Inverse.Apply(entering.Entries, Direction);

    public void ComputePivotRow(Variable leaving)
    {
        var row = Inverse[leaving.Position];
        foreach (var variable in CollectionsMarshal.AsSpan(Movable))
        {
            variable.Pivot = variable.Position < 0 ? variable.Times(row) : 0;
        }
    }

    /// <summary>Moves the entering variable, and the basic ones along its direction.</summary>
    public void Move(Variable entering, double distance)
    {
        entering.Value += distance;
        for (var position = 0; position < Basic.Count; position++)
        {
            Basic[position].Value -= distance * Direction[position];
        }
    }

    /// <summary>The pivot. It needs the direction and the pivot's row, and leaves a variable on the target.</summary>
    public void Exchange(Variable entering, Variable leaving, double target)
    {
        var step = entering.ReducedProfit / entering.Pivot;
        var weight = entering.Weight / (entering.Pivot * entering.Pivot);
        foreach (var variable in CollectionsMarshal.AsSpan(Movable))
        {
            variable.ReducedProfit -= step * variable.Pivot;
            var grown = weight * variable.Pivot * variable.Pivot;
            if (grown > variable.Weight)
            {
                variable.Weight = grown;
            }
        }

        Inverse.Exchange(leaving.Position, Direction);
        Basic[leaving.Position] = entering;
        entering.Position = leaving.Position;
        entering.ReducedProfit = 0;
        leaving.Position = Variable.NotBasic;
        leaving.ReducedProfit = -step;
        leaving.Value = target;
        leaving.Weight = Math.Clamp(weight, min: 1, MostWeight);
        Pivots++;
        Poll();
    }

    /// <summary>
    /// Puts each variable outside the basis on a limit: the one that its reduced profit asks for, if it has that.
    /// </summary>
    private void Settle(List<Variable> variables)
    {
        foreach (var variable in CollectionsMarshal.AsSpan(variables))
        {
            if (variable.Least == variable.Most)
            {
                variable.Value = variable.Least;
                continue;
            }

            Movable.Add(variable);
            var gain = variable.Profit - variable.Times(Duals);
            variable.ReducedProfit = gain;
            variable.Weight = 1;
            var wantsMost = Math.Abs(gain) > Tolerances.Optimality ? gain > 0 : variable.Value >= variable.Most;
            if (double.IsFinite(variable.Most) && (wantsMost || !double.IsFinite(variable.Least)))
            {
                variable.Value = variable.Most;
            }
            else if (double.IsFinite(variable.Least))
            {
                variable.Value = variable.Least;
            }
        }
    }

    /// <summary>Gives the basic variables the values that balance the others in every row.</summary>
    private void ComputeValues()
    {
        var sums = new double[Rows.Count];
        SubtractNonBasic(sums, Rows);
        SubtractNonBasic(sums, Columns);
        var column = new List<Coefficient>();
        for (var row = 0; row < sums.Length; row++)
        {
            if (sums[row] != 0)
            {
                column.Add(new Coefficient(row, sums[row]));
            }
        }

        Inverse.Apply(CollectionsMarshal.AsSpan(column), Direction);
        for (var position = 0; position < Basic.Count; position++)
        {
            Basic[position].Value = Direction[position];
        }
    }

    private static void SubtractNonBasic(double[] sums, List<Variable> variables)
    {
        foreach (var variable in CollectionsMarshal.AsSpan(variables))
        {
            if (variable.Position < 0 && variable.Value != 0)
            {
                foreach (var entry in variable.Entries)
                {
                    sums[entry.Index] -= entry.Value * variable.Value;
                }
            }
        }
    }
}
