namespace BrokerCutting;

/// <summary>Where a node of a cut tree lies within the piece that it is cut from, in the job's unit.</summary>
/// <param name="Start">How far it starts from that piece's edge, in the direction in which its siblings follow.</param>
/// <param name="Size">Its size in that direction. A row may be larger than its parts need.</param>
/// <param name="Shift">For a part that is narrowed: how much waste lies before it in the other direction.</param>
internal readonly record struct Spot(decimal Start, decimal Size, decimal Shift);
