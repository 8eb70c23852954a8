using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Tests.Tools.Linear;

public class SimplexTests
{
    [Fact]
    public void A_small_program_has_the_solution_and_duals_worked_out_by_hand()
    {
        // max 3x + 5y with x ≤ 4, 2y ≤ 12 and 3x + 2y ≤ 18.
        var simplex = new Simplex(() => { });
        simplex.AddColumn(3, []);
        simplex.AddColumn(5, []);
        foreach (var (row, (x, y, most)) in new[] { (1, 0, 4), (0, 2, 12), (3, 2, 18) }.Index())
        {
            simplex.AddRow([new(0, x), new(1, y)]);
            simplex.LimitRow(row, double.NegativeInfinity, most);
        }

        Assert.True(simplex.Solve());
        Assert.Equal(
            [2, 6, 0, 1.5, 1],
            new[] { simplex.Value(0), simplex.Value(1), simplex.Dual(0), simplex.Dual(1), simplex.Dual(2) }.Select(
                number => Math.Round(number, 9)
            )
        );
    }

    [Fact]
    public void It_agrees_with_GLOP_through_any_series_of_changes()
    {
        var infeasible = 0;
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            ILinearProgram[] programs = [new Simplex(() => { }), new OrToolsProgram("GLOP")];
            var profits = new List<double>();
            var rows = 1;
            Coefficient[] Entries(int from, int count) =>
                [
                    .. Enumerable
                        .Range(from, count - from)
                        .Where(_ => random.Next(3) == 0)
                        .Select(index => new Coefficient(index, random.Next(1, 4))),
                ];
            void Both(Action<ILinearProgram> change) => Array.ForEach(programs, change);
            Both(program => program.AddRow([]));
            Both(program => program.LimitRow(0, double.NegativeInfinity, 12));
            for (var change = 0; change < 250; change++)
            {
                var kind = profits.Count == 0 ? 0 : random.Next(8);
                var least = random.Next(12) == 0 ? 1 : 0;
                var most = random.Next(1, 6);
                if (kind < 3)
                {
                    Coefficient[] entries = [new(0, 1), .. Entries(1, rows)];
                    profits.Add(random.Next(-2, 9) / 8.0);
                    Both(program => program.AddColumn(profits[^1], entries));
                }
                else if (kind == 3)
                {
                    var entries = Entries(0, profits.Count);
                    Both(program => program.AddRow(entries));
                    rows++;
                }
                else
                {
                    var row = random.Next(rows);
                    var column = random.Next(profits.Count);
                    Both(
                        kind < 7
                            ? program => program.LimitRow(row, least == 0 ? double.NegativeInfinity : least, most)
                            : program => program.LimitColumn(column, least, least + (most / 2))
                    );
                }

                var objectives = Array.ConvertAll(programs, program =>
                    program.Solve() ? profits.Select((profit, column) => profit * program.Value(column)).Sum() : -999
                );
                Assert.Equal(objectives[1], objectives[0], 1e-6);
                infeasible += objectives[0] == -999 ? 1 : 0;
            }
        }

        Assert.InRange(infeasible, 100, 10_000);
    }
}
