namespace BrokerCutting.Tools.Linear;

/// <summary>
/// The bounded simplex method for small programs that change a little between solves. It starts from the last
/// <see cref="Basis"/>: <see cref="DualMethod"/> mends broken limits, then <see cref="PrimalMethod"/> takes in new
/// columns. Profits and activities should be scaled to about 1.
/// </summary>
internal sealed class Simplex(Action poll) : ILinearProgram
{
    private const int PivotsPerRefresh = 400;

    /// <summary>Each method stops after so many steps, and so many more for each row, in case it cycles.</summary>
    private const int BaseSteps = 200;
    private const int StepsPerRow = 20;

    private readonly Basis basis = new(poll);

    public void AddRow(ReadOnlySpan<Coefficient> entries) => basis.AddRow(entries);

    public void AddColumn(double profit, ReadOnlySpan<Coefficient> entries) =>
        basis.Columns.Add(new Variable(profit, entries.ToArray(), least: 0));

    public void LimitRow(int row, double least, double most) => basis.Rows[row].Limit(least, most);

    public void LimitColumn(int column, double least, double most) => basis.Columns[column].Limit(least, most);

    public double Value(int column) => basis.Columns[column].Value;

    public double Dual(int row) => basis.Duals[row];

    public bool Solve()
    {
        if (basis.Pivots > PivotsPerRefresh + basis.Rows.Count)
        {
            BasisRefresh.Run(basis);
        }

        basis.Poll();
        basis.Restart();
        var steps = BaseSteps + (StepsPerRow * basis.Rows.Count);
        var pivotsAtStart = basis.Pivots;
        if (!DualMethod.MendLimits(basis, steps))
        {
            return false;
        }

        // The dual method has overwritten the reduced profits that the primal method needs.
        var pivotsWhenMended = basis.Pivots;
        if (pivotsWhenMended > pivotsAtStart)
        {
            basis.ComputeDuals();
            basis.ComputeReducedProfits();
        }

        PrimalMethod.Improve(basis, steps);
        if (basis.Pivots > pivotsWhenMended)
        {
            basis.ComputeDuals();
        }

        return true;
    }
}
