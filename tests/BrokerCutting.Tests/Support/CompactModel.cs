using Google.OrTools.Sat;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// The single-sheet problem with horizontal strips as a CP-SAT model, sharing nothing with the product. Each copy of
/// each orientation may open a strip of its own width, and any no wider part may join it.
/// </summary>
internal static class CompactModel
{
    public static (long Value, long Bound) Solve(Job job, double seconds, int workers)
    {
        var sheet = job.Stock[0];
        long length = (long)(sheet.Length + job.Kerf);
        long width = (long)(sheet.Width + job.Kerf);
        var shapes = job
            .Parts.SelectMany(part =>
                new[]
                {
                    (Part: part, part.Length, part.Width),
                    (Part: part, Length: part.Width, Width: part.Length),
                }.Take(part.CanRotate ? 2 : 1)
            )
            .Select(shape =>
                (shape.Part, Length: (long)(shape.Length + job.Kerf), Width: (long)(shape.Width + job.Kerf))
            )
            .Where(shape => shape.Length <= length && shape.Width <= width)
            .OrderByDescending(shape => shape.Width)
            .ToList();

        var model = new CpModel();
        var cut = job.Parts.ToDictionary(part => part, _ => LinearExpr.NewBuilder());
        LinearExprBuilder used = LinearExpr.NewBuilder();
        LinearExprBuilder value = LinearExpr.NewBuilder();
        for (var leader = 0; leader < shapes.Count; leader++)
        {
            BoolVar before = null;
            for (var copy = 0; copy < Math.Min(shapes[leader].Part.Demand, width / shapes[leader].Width); copy++)
            {
                var open = model.NewBoolVar("");
                var filled = LinearExpr.NewBuilder();
                for (var shape = leader; shape < shapes.Count; shape++)
                {
                    var count = model.NewIntVar(
                        0,
                        Math.Min(shapes[shape].Part.Demand, length / shapes[shape].Length),
                        ""
                    );
                    filled.AddTerm(count, shapes[shape].Length);
                    cut[shapes[shape].Part].Add(count);
                    value.AddTerm(count, (long)shapes[shape].Part.Value);
                    if (shape == leader)
                    {
                        model.Add(count >= open);
                    }
                }

                model.Add(filled <= length * open);
                used.AddTerm(open, shapes[leader].Width);
                model.AddImplication(open, before ?? open);
                before = open;
            }
        }

        model.Add(used <= width);
        job.Parts.ToList().ForEach(part => model.Add(cut[part] <= part.Demand));
        model.Maximize(value);
        using var solver = new CpSolver { StringParameters = $"max_time_in_seconds:{seconds} num_workers:{workers}" };
        return (
            solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible
                ? (long)Math.Round(solver.ObjectiveValue)
                : 0,
            (long)Math.Round(solver.BestObjectiveBound)
        );
    }
}
