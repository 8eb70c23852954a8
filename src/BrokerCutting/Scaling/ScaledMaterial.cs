namespace BrokerCutting.Scaling;

/// <summary>
/// The parts of one material and the frames that can hold them. Searches number parts within a material.
/// </summary>
/// <param name="Parts">The index in the job of each part.</param>
/// <param name="Demand">The copies wanted of each part, or fewer if no more can be cut.</param>
/// <param name="Values">What a copy of each part adds to a score.</param>
/// <param name="Frames">Every sheet and direction on offer.</param>
internal sealed record ScaledMaterial(int[] Parts, int[] Demand, long[] Values, Frame[] Frames)
{
    /// <summary>Only so many coarse frames are kept, since each has sizes of its own for every part.</summary>
    private readonly Frame?[] coarse = new Frame?[32];

    private readonly bool[]?[] cuttable = new bool[Frames.Length][];

    /// <summary>One frame of each sheet. It has no rules, since those differ with the first cut.</summary>
    public IEnumerable<Frame> Sheets => Frames.DistinctBy(frame => frame.Stock).Select(frame => frame.Bare);

    public bool HasObstacles => Array.Exists(Frames, frame => frame.Rules.HasObstacles);

    /// <summary>The demand without the parts for which the frame's obstacles leave no place on their own.</summary>
    public int[] CuttableOn(int frame, int[] demand)
    {
        if (!Frames[frame].Rules.HasObstacles)
        {
            return demand;
        }

        var parts = cuttable[frame] ??= FitAlone(Frames[frame]);
        return [.. demand.Select((copies, part) => parts[part] ? copies : 0)];
    }

    public Frame Coarse(int frame) =>
        frame < coarse.Length ? coarse[frame] ??= Frames[frame].Coarsen() : Frames[frame].Coarsen();

    private bool[] FitAlone(Frame frame)
    {
        var test = new LoneFit(frame);
        return [.. Enumerable.Range(0, Parts.Length).Select(part => Array.Exists(frame.Shapes.Of(part), test.MayFit))];
    }
}
