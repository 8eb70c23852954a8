using BrokerCutting.Tools.Linear;
using Google.OrTools.LinearSolver;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// OR-Tools behind the product's seam for linear programs, with presolve off so that it starts from its last basis.
/// It gives no direction of infeasibility, so every row may be broken at a high price.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The seam has no disposal; the finalizers free the solver."
)]
internal sealed class OrToolsProgram : ILinearProgram
{
    private const double Penalty = 1e4;
    private const double DualTolerance = 1e-10;
    private const double NegligibleBreach = 1e-7;

    private readonly Action poll;
    private readonly Solver solver;
    private readonly MPSolverParameters parameters = new();
    private readonly Objective objective;
    private readonly List<Constraint> rows = [];
    private readonly List<Google.OrTools.LinearSolver.Variable> columns = [];
    private readonly List<Google.OrTools.LinearSolver.Variable> breaches = [];
    private double[] values = [];
    private double[] duals = [];

    public OrToolsProgram(string name, Action poll = null)
    {
        this.poll = poll;
        solver = Solver.CreateSolver(name);
        objective = solver.Objective();
        objective.SetMaximization();
        parameters.SetIntegerParam(
            MPSolverParameters.IntegerParam.PRESOLVE,
            (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF
        );
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.DUAL_TOLERANCE, DualTolerance);
    }

    public void AddRow(ReadOnlySpan<Coefficient> entries)
    {
        rows.Add(solver.MakeConstraint(double.NegativeInfinity, double.PositiveInfinity));
        foreach (var (column, value) in entries)
        {
            rows[^1].SetCoefficient(columns[column], value);
        }

        foreach (var sign in (int[])[-1, 1])
        {
            breaches.Add(solver.MakeNumVar(0, double.PositiveInfinity, ""));
            rows[^1].SetCoefficient(breaches[^1], sign);
            objective.SetCoefficient(breaches[^1], -Penalty);
        }
    }

    public void AddColumn(double profit, ReadOnlySpan<Coefficient> entries)
    {
        columns.Add(solver.MakeNumVar(0, double.PositiveInfinity, ""));
        objective.SetCoefficient(columns[^1], profit);
        foreach (var (row, value) in entries)
        {
            rows[row].SetCoefficient(columns[^1], value);
        }
    }

    public void LimitRow(int row, double least, double most) => rows[row].SetBounds(least, most);

    public void LimitColumn(int column, double least, double most) => columns[column].SetBounds(least, most);

    public bool Solve()
    {
        // GLOP now and then gives up on a basis that it has kept; its default settings start over.
        var solved =
            solver.Solve(parameters) == Solver.ResultStatus.OPTIMAL || solver.Solve() == Solver.ResultStatus.OPTIMAL;

        // Searches budget their work in polls, of which the product's own solver makes one for each pivot.
        for (var pivots = solver.Iterations(); pivots >= 0; pivots--)
        {
            poll?.Invoke();
        }

        values = [.. columns.Select(column => solved ? column.SolutionValue() : 0)];
        duals = [.. rows.Select(row => solved ? row.DualValue() : 0)];
        return solved && breaches.TrueForAll(breach => breach.SolutionValue() < NegligibleBreach);
    }

    public double Value(int column) => values.ElementAtOrDefault(column);

    public double Dual(int row) => duals[row];
}
