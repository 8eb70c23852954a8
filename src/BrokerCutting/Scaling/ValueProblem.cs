using static BrokerCutting.InvalidJobException;

namespace BrokerCutting.Scaling;

/// <summary>The paper's problem: the score is the value of the parts cut from one sheet.</summary>
internal sealed class ValueProblem : Problem
{
    private readonly decimal step;

    public ValueProblem(Job job)
        : base(job)
    {
        foreach (var part in job.Parts)
        {
            step = Step.Common(part.Value, step);
        }

        step = step == 0 ? 1 : step;
        Materials = [.. ByMaterial(job).Select(Scale)];
        foreach (var material in Materials)
        {
            var ones = Array.ConvertAll(material.Demand, _ => 1L);
            foreach (var frame in material.Frames)
            {
                Ceiling = Math.Max(Ceiling, frame.AreaBound(material.Values, material.Demand, frame.SoundArea));
                Require(
                    material.Demand.Sum(copies => (long)copies) <= Limits.Pieces
                        || frame.AreaBound(ones, material.Demand) <= Limits.Pieces,
                    $"Over {Limits.Pieces} parts could fit on sheet '{job.Stock[frame.Stock].Id}', which is the "
                        + "limit. Lower the quantities."
                );
            }
        }
    }

    public override ScaledMaterial[] Materials { get; }

    public override long Ceiling { get; }

    public override (decimal Total, decimal Bound, PlanStatus Status) Assess(ScaledPlan plan, long bound) =>
        (plan.Score * step, bound * step, bound == plan.Score ? PlanStatus.Optimal : PlanStatus.Feasible);

    public override long Score(IEnumerable<ScaledLayout> layouts)
    {
        long score = 0;
        foreach (var layout in layouts)
        {
            var values = Materials[layout.Material].Values;
            layout.Tree.VisitParts((shape, copies) => score += values[shape.Part] * copies * layout.Count);
        }

        return score;
    }

    private ScaledMaterial Scale(int[] indexes)
    {
        var parts = Array.ConvertAll(indexes, index => Job.Parts[index]);
        var frames = Grid.Frames(Job, parts);
        var demand = new int[parts.Length];
        foreach (var frame in frames)
        {
            var isCuttable = frame.Cuttable();
            foreach (var shape in frame.Shapes.ByWidth)
            {
                if (isCuttable(shape))
                {
                    demand[shape.Part] = (int)
                        Math.Clamp(frame.Capacity(shape), demand[shape.Part], parts[shape.Part].Demand);
                }
            }
        }

        var values = new long[parts.Length];
        double sum = 0;
        for (var part = 0; part < parts.Length; part++)
        {
            sum += demand[part] * (double)parts[part].Value / (double)step;
            Require(
                sum <= (double)Limits.Worth,
                "The parts' values add up to more than 18 digits. Give them with fewer."
            );
            values[part] = demand[part] == 0 ? 0 : (long)(parts[part].Value / step);

            // A part that is worth nothing only multiplies the ties.
            demand[part] = values[part] == 0 ? 0 : demand[part];
        }

        return new ScaledMaterial(indexes, demand, values, frames);
    }
}
