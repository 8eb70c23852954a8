using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BrokerCutting.Tools.Linear;

/// <summary>
/// The bounded simplex method for small programs that change a little between solves. It starts from the last basis:
/// dual steps (steepest edge) mend broken limits, then primal steps (Devex) take in new columns.
/// Profits and activities should be scaled to about 1.
/// </summary>
internal sealed class Simplex(Action poll) : ILinearProgram
{
    private const double Feasibility = 1e-9;
    private const double Optimality = 1e-11;
    private const double SmallestPivot = 1e-7;
    private const int PivotsPerRefresh = 400;

    private readonly BasisInverse inverse = new();
    private readonly List<Variable> rows = [];
    private readonly List<Variable> columns = [];
    private readonly List<Variable> basis = [];
    private readonly List<Variable> movable = [];
    private double[] duals = [];
    private double[] direction = [];
    private int pivots;

    public void AddRow(ReadOnlySpan<Coefficient> entries)
    {
        var inBasis = new List<Coefficient>();
        foreach (var (index, value) in entries)
        {
            var column = columns[index];
            column.Entries = [.. column.Entries, new Coefficient(rows.Count, value)];
            if (column.Position >= 0)
            {
                inBasis.Add(new Coefficient(column.Position, value));
            }
        }

        inverse.Extend(inBasis);
        rows.Add(
            new Variable(0, [new Coefficient(rows.Count, -1)], double.NegativeInfinity) { Position = basis.Count }
        );
        basis.Add(rows[^1]);
        if (duals.Length < rows.Count)
        {
            duals = new double[2 * rows.Count];
            direction = new double[2 * rows.Count];
        }
    }

    public void AddColumn(double profit, ReadOnlySpan<Coefficient> entries) =>
        columns.Add(new Variable(profit, entries.ToArray(), 0));

    public void LimitRow(int row, double least, double most) => (rows[row].Least, rows[row].Most) = (least, most);

    public void LimitColumn(int column, double least, double most) =>
        (columns[column].Least, columns[column].Most) = (least, most);

    public double Value(int column) => columns[column].Value;

    public double Dual(int row) => duals[row];

    public bool Solve()
    {
        if (pivots > PivotsPerRefresh + rows.Count)
        {
            Refresh();
        }

        poll();
        movable.Clear();
        ComputeDuals();
        Settle(rows);
        Settle(columns);
        ComputeValues();
        var steps = 200 + (20 * rows.Count);
        var before = pivots;
        if (!MendLimits(steps))
        {
            return false;
        }

        if (pivots > before)
        {
            ComputeDuals();
            foreach (var variable in movable)
            {
                variable.ReducedProfit = variable.Profit - variable.Times(duals);
            }
        }

        before = pivots;
        Improve(steps);
        if (pivots > before)
        {
            ComputeDuals();
        }

        return true;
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

            movable.Add(variable);
            variable.Weight = 1;
            var gain = variable.ReducedProfit = variable.Profit - variable.Times(duals);
            var high = Math.Abs(gain) > Optimality ? gain > 0 : variable.Value >= variable.Most;
            variable.Value =
                double.IsFinite(variable.Most) && (high || !double.IsFinite(variable.Least)) ? variable.Most
                : double.IsFinite(variable.Least) ? variable.Least
                : variable.Value;
        }
    }

    private void ComputeValues()
    {
        var sums = new double[rows.Count];
        foreach (var variables in (ReadOnlySpan<List<Variable>>)[rows, columns])
        {
            foreach (var variable in CollectionsMarshal.AsSpan(variables))
            {
                for (
                    var entry = 0;
                    variable.Position < 0 && variable.Value != 0 && entry < variable.Entries.Length;
                    entry++
                )
                {
                    sums[variable.Entries[entry].Index] -= variable.Entries[entry].Value * variable.Value;
                }
            }
        }

        var column = new List<Coefficient>();
        for (var row = 0; row < sums.Length; row++)
        {
            if (sums[row] != 0)
            {
                column.Add(new Coefficient(row, sums[row]));
            }
        }

        inverse.Apply(CollectionsMarshal.AsSpan(column), direction);
        for (var position = 0; position < basis.Count; position++)
        {
            basis[position].Value = direction[position];
        }
    }

    private void ComputeDuals()
    {
        Array.Clear(duals);
        foreach (var variable in basis)
        {
            if (variable.Profit != 0)
            {
                BasisInverse.AddMultiple(duals, variable.Profit, inverse[variable.Position]);
            }
        }
    }

    /// <summary>
    /// The dual method. A variable that would improve the objective counts as neutral until the primal method's turn.
    /// </summary>
    private bool MendLimits(int steps)
    {
        for (; steps > 0 && MostViolated() is { } leaving; steps--)
        {
            var target = leaving.Value < leaving.Least ? leaving.Least : leaving.Most;
            var sign = Math.Sign(leaving.Value - target);
            ComputePivotRow(leaving.Position);

            // Harris's two passes: the longest step that a small tolerance allows, then the largest pivot within it.
            var longest = double.PositiveInfinity;
            foreach (var variable in CollectionsMarshal.AsSpan(movable))
            {
                if (Math.Abs(variable.Pivot) > SmallestPivot && variable.CanMove(sign * variable.Pivot))
                {
                    variable.ReducedProfit =
                        variable.ReducedProfit * sign * variable.Pivot > 0 ? 0 : variable.ReducedProfit;
                    var ratio = (Math.Abs(variable.ReducedProfit) + Optimality) / Math.Abs(variable.Pivot);
                    longest = ratio < longest ? ratio : longest;
                }
            }

            Variable? entering = null;
            var largest = SmallestPivot;
            foreach (var variable in CollectionsMarshal.AsSpan(movable))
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

            if (entering is null)
            {
                Array.Clear(duals);
                BasisInverse.AddMultiple(
                    duals,
                    -sign / Math.Sqrt(inverse.SquaredNorm(leaving.Position)),
                    inverse[leaving.Position]
                );
                return false;
            }

            inverse.Apply(entering.Entries, direction);
            Move(entering, (leaving.Value - target) / entering.Pivot);
            Exchange(entering, leaving, target);
        }

        return steps > 0;
    }

    private Variable? MostViolated()
    {
        Variable? worst = null;
        double score = 0;
        foreach (var variable in CollectionsMarshal.AsSpan(basis))
        {
            var excess =
                variable.Value < variable.Least ? variable.Least - variable.Value : variable.Value - variable.Most;
            if (
                excess > Feasibility
                && excess * excess / inverse.SquaredNorm(variable.Position) is var steepness
                && steepness > score
            )
            {
                worst = variable;
                score = steepness;
            }
        }

        return worst;
    }

    /// <summary>The primal method.</summary>
    private void Improve(int steps)
    {
        for (; steps > 0 && MostProfitable() is { } entering; steps--)
        {
            var sign = Math.Sign(entering.ReducedProfit);
            inverse.Apply(entering.Entries, direction);
            var reach = sign > 0 ? entering.Most - entering.Value : entering.Value - entering.Least;
            var longest = reach;
            foreach (var variable in CollectionsMarshal.AsSpan(basis))
            {
                var rate = Math.Abs(direction[variable.Position]);
                var ratio = rate > SmallestPivot ? (Room(variable, sign) + Feasibility) / rate : longest;
                longest = ratio < longest ? ratio : longest;
            }

            Variable? leaving = null;
            var largest = SmallestPivot;
            foreach (var variable in CollectionsMarshal.AsSpan(basis))
            {
                var rate = Math.Abs(direction[variable.Position]);
                if (rate > largest && Room(variable, sign) <= longest * rate)
                {
                    leaving = variable;
                    largest = rate;
                }
            }

            if (double.IsInfinity(longest))
            {
                return;
            }

            if (leaving is null || reach <= longest)
            {
                Move(entering, sign * reach);
                entering.Value = sign > 0 ? entering.Most : entering.Least;
                continue;
            }

            var target = sign * direction[leaving.Position] > 0 ? leaving.Least : leaving.Most;
            ComputePivotRow(leaving.Position);
            Move(entering, sign * Room(leaving, sign) / largest);
            Exchange(entering, leaving, target);
        }
    }

    private Variable? MostProfitable()
    {
        Variable? best = null;
        double score = 0;
        foreach (var variable in CollectionsMarshal.AsSpan(movable))
        {
            var gain = variable.ReducedProfit;
            if (
                gain * gain > score * variable.Weight
                && Math.Abs(gain) > Optimality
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

    /// <summary>How far a basic variable is from the limit that it approaches as the entering one moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Room(Variable basic, int sign) =>
        (sign * direction[basic.Position] > 0 ? basic.Value - basic.Least : basic.Most - basic.Value)
            is var room
                and > 0
            ? room
            : 0;

    private void ComputePivotRow(int position)
    {
        var row = inverse[position];
        foreach (var variable in CollectionsMarshal.AsSpan(movable))
        {
            variable.Pivot = variable.Position < 0 ? variable.Times(row) : 0;
        }
    }

    private void Move(Variable entering, double distance)
    {
        entering.Value += distance;
        for (var position = 0; position < basis.Count; position++)
        {
            basis[position].Value -= distance * direction[position];
        }
    }

    private void Exchange(Variable entering, Variable leaving, double target)
    {
        double step = entering.ReducedProfit / entering.Pivot;
        double weight = entering.Weight / (entering.Pivot * entering.Pivot);
        foreach (var variable in CollectionsMarshal.AsSpan(movable))
        {
            variable.ReducedProfit -= step * variable.Pivot;
            var grown = weight * variable.Pivot * variable.Pivot;
            variable.Weight = grown > variable.Weight ? grown : variable.Weight;
        }

        inverse.Exchange(leaving.Position, direction);
        basis[leaving.Position] = entering;
        entering.Position = leaving.Position;
        entering.ReducedProfit = 0;
        leaving.Position = -1;
        leaving.ReducedProfit = -step;
        leaving.Value = target;
        leaving.Weight = Math.Clamp(weight, 1, 1e12);
        pivots++;
        poll();
    }

    /// <summary>
    /// Builds the inverse anew, to shed rounding errors. A column that has become dependent stays out.
    /// </summary>
    private void Refresh()
    {
        var wanted = basis.FindAll(variable =>
            variable.Entries is not [{ Value: -1 } only] || rows[only.Index] != variable
        );
        var replaceable = Array.ConvertAll(rows.ToArray(), row => row.Position < 0);
        wanted.ForEach(column => column.Position = -1);
        inverse.Reset();
        for (var row = 0; row < rows.Count; row++)
        {
            basis[row] = rows[row];
            rows[row].Position = row;
        }

        foreach (var column in wanted)
        {
            inverse.Apply(column.Entries, direction);
            var best = -1;
            var largest = SmallestPivot;
            for (var row = 0; row < rows.Count; row++)
            {
                (best, largest) =
                    replaceable[row] && Math.Abs(direction[row]) > largest
                        ? (row, Math.Abs(direction[row]))
                        : (best, largest);
            }

            if (best >= 0)
            {
                inverse.Exchange(best, direction);
                basis[best] = column;
                column.Position = best;
                rows[best].Position = -1;
                replaceable[best] = false;
            }

            poll();
        }

        pivots = 0;
    }
}
