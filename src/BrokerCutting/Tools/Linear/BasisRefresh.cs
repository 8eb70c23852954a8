namespace BrokerCutting.Tools.Linear;

/// <summary>
/// Builds the inverse anew, to shed rounding errors: it starts from the rows' own variables, and puts the basic
/// columns back one by one. A column that has become dependent stays out.
/// </summary>
internal static class BasisRefresh
{
    public static void Run(Basis basis)
    {
        var rows = basis.Rows;
        var columns = basis.Basic.FindAll(variable => !IsOfRow(variable, rows));
        var replaceable = Array.ConvertAll(rows.ToArray(), row => row.Position < 0);
        columns.ForEach(column => column.Position = Variable.NotBasic);
        basis.Inverse.Reset();
        for (var row = 0; row < rows.Count; row++)
        {
            basis.Basic[row] = rows[row];
            rows[row].Position = row;
        }

        foreach (var column in columns)
        {
            basis.ComputeDirection(column);
            if (FindLargestPivot(basis.Direction, replaceable) is { } position)
            {
                basis.Inverse.Exchange(position, basis.Direction);
                basis.Basic[position] = column;
                column.Position = position;
                rows[position].Position = Variable.NotBasic;
                replaceable[position] = false;
            }

            basis.Poll();
        }

        basis.Pivots = 0;
    }

    private static bool IsOfRow(Variable variable, List<Variable> rows) =>
        variable.Entries is [{ Value: -1 } only] && rows[only.Index] == variable;

    private static int? FindLargestPivot(double[] direction, bool[] replaceable)
    {
        int? best = null;
        var largest = Tolerances.SmallestPivot;
        for (var position = 0; position < replaceable.Length; position++)
        {
            if (replaceable[position] && Math.Abs(direction[position]) > largest)
            {
                best = position;
                largest = Math.Abs(direction[position]);
            }
        }

        return best;
    }
}
