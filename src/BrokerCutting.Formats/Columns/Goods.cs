namespace BrokerCutting.Formats;

/// <summary>What a column of kinds says that a row is.</summary>
/// <param name="Word">Our own word for it.</param>
internal sealed record Goods(string Word)
{
    public static readonly Goods Panel = new("panel");

    /// <summary>It is cut to length where there are bars, and else gets sheets of its own.</summary>
    public static readonly Goods SolidWood = new("solid wood");

    /// <summary>It is only ever cut to length.</summary>
    public static readonly Goods Bar = new("bar");

    public static readonly Goods NotCut = new("not cut");
}
