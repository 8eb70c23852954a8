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

    /// <summary>One frame of each sheet.</summary>
    public IEnumerable<Frame> Sheets => Frames.DistinctBy(frame => frame.Stock);

    public Frame Coarse(int frame) =>
        frame < coarse.Length ? coarse[frame] ??= Frames[frame].Coarsen() : Frames[frame].Coarsen();
}
