namespace BrokerCutting;

/// <summary>A size of stock to cut from.</summary>
/// <param name="Id">Names the sheet in a plan; unique within a job.</param>
/// <param name="Length">The size along x (the paper's L).</param>
/// <param name="Width">The size along y (the paper's W).</param>
public sealed record Sheet(string Id, decimal Length, decimal Width)
{
    private readonly decimal? cost;

    /// <summary>What comes off each edge before parts are cut. The default is nothing.</summary>
    public Trim Trim { get; init; } = new(0);

    /// <summary>What one sheet costs an order, zero or more. The default is its area.</summary>
    public decimal Cost
    {
        get => cost ?? (Length * Width);
        init => cost = value;
    }

    /// <summary>How many are in stock. The default, null, is any number.</summary>
    public int? Quantity { get; init; }

    /// <summary>What the sheet is made of. The default suits every part.</summary>
    public Material Material { get; init; } = Material.Unspecified;
}

/// <summary>The margin taken off each edge of a sheet, its own saw cut included.</summary>
/// <param name="Left">At x = 0.</param>
/// <param name="Right">At the far end of x.</param>
/// <param name="Bottom">At y = 0.</param>
/// <param name="Top">At the far end of y.</param>
[method: System.Text.Json.Serialization.JsonConstructor]
public sealed record Trim(decimal Left, decimal Right, decimal Bottom, decimal Top)
{
    /// <summary>The same margin on all four edges.</summary>
    /// <param name="all">The margin.</param>
    public Trim(decimal all)
        : this(all, all, all, all) { }
}
