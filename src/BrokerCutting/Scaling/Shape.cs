namespace BrokerCutting.Scaling;

/// <summary>A part of one material in one orientation.</summary>
/// <param name="Number">
/// Part i as given is 2i, and turned it is 2i + 1. Nodes and tables refer to shapes by this.
/// </param>
internal readonly record struct Shape(int Number)
{
    /// <summary>The part's index in its material.</summary>
    public int Part => Number >> 1;

    public bool IsTurned => (Number & 1) == 1;

    /// <summary>The same part in the other orientation.</summary>
    public Shape Turned => new(Number ^ 1);

    public static Shape Of(int part, bool isTurned = false) => new((2 * part) + (isTurned ? 1 : 0));

    public override string ToString() => IsTurned ? $"part {Part}, turned" : $"part {Part}";
}
