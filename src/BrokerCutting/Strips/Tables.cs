namespace BrokerCutting.Strips;

/// <summary>A search's two large tables. All its procedures share them, which is what caps its memory.</summary>
internal sealed class Tables(Action poll)
{
    public Sweep Sweep { get; } = new(poll);

    public BoundTable Bounds { get; } = new(poll);
}
