namespace BrokerCutting.Scaling;

/// <summary>The parts of one material and the frames that can hold them. Searches number parts within a group.</summary>
/// <param name="Parts">The index in the job of each part.</param>
/// <param name="Demand">The copies wanted of each part, or fewer if no more can be cut.</param>
/// <param name="Values">What a copy of each part adds to a score.</param>
/// <param name="Frames">Every sheet and direction on offer.</param>
internal sealed record Group(int[] Parts, int[] Demand, long[] Values, Frame[] Frames);
