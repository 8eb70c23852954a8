namespace BrokerCutting;

/// <summary>A size of stock to cut from.</summary>
/// <param name="Id">Names the sheet in a plan; unique within a job.</param>
/// <param name="Length">The size along x (the paper's L).</param>
/// <param name="Width">The size along y (the paper's W).</param>
public sealed record Sheet(string Id, decimal Length, decimal Width)
{
    private readonly decimal? cost;
    private readonly ItemList<Detail> details = new([]);
    private readonly ItemList<Defect> defects = new([]);

    /// <summary>What comes off each edge before parts are cut. The default is nothing.</summary>
    public Trim Trim { get; init; } = new(0);

    /// <summary>What one sheet costs an order, zero or more. The default is its area.</summary>
    public decimal Cost
    {
        get => cost ?? (Length * Width);
        init => cost = value;
    }

    /// <summary>Whether it was given a <see cref="Cost"/>. Outputs speak of money only if some sheet was.</summary>
    public bool IsPriced
    {
        get => cost is not null;
        internal init => cost = value ? Cost : null;
    }

    /// <summary>How many are in stock. The default, null, is any number.</summary>
    public int? Quantity { get; init; }

    /// <summary>
    /// Whether it has no <see cref="Quantity"/> only because nobody has counted it. A plan that uses it twice then
    /// raises a doubt. The default is false.
    /// </summary>
    public bool IsUncounted { get; init; }

    /// <summary>What the sheet is made of. The default suits every part.</summary>
    public Material Material { get; init; } = Material.Unspecified;

    /// <summary>The other cells of its row, which the remaining stock keeps. The default is none.</summary>
    public IReadOnlyList<Detail> Details
    {
        get => details.Items;
        init => details = new(value);
    }

    /// <summary>
    /// Whether it is a roll, which runs along x for as long as a plan needs. Its <see cref="Length"/> is 1, so its
    /// <see cref="Cost"/> is that of one unit of length. The default is false.
    /// </summary>
    public bool IsRoll { get; init; }

    /// <summary>What no part may cover, on every sheet of this kind. The default is nothing.</summary>
    public IReadOnlyList<Defect> Defects
    {
        get => defects.Items;
        init => defects = new(value);
    }

    /// <summary>A length of bar to cut from. Its trims are those at its left and right ends.</summary>
    /// <param name="id">Names the bar in a plan; unique within a job.</param>
    /// <param name="length">Its length.</param>
    /// <param name="material">The name of its material and section. An empty one suits every name.</param>
    /// <returns>Stock that is 1 wide.</returns>
    public static Sheet Bar(string id, decimal length, string material = "") =>
        new(id, length, 1) { Material = new Material(material) { Kind = MaterialKind.Bar } };

    /// <summary>
    /// Stock of any length. Its left and right trims come off the two ends of the length that is used.
    /// </summary>
    /// <param name="id">Names the roll in a plan; unique within a job.</param>
    /// <param name="width">Its size along y.</param>
    /// <returns>A roll that costs the area used, unless it is given a cost for a unit of length.</returns>
    public static Sheet Roll(string id, decimal width) => new(id, 1, width) { IsRoll = true };

    /// <summary>What a layout is cut from.</summary>
    /// <param name="layout">A layout on this stock.</param>
    /// <returns>
    /// Of a roll, a sheet of the length that the layout takes, at that length's cost. Otherwise this.
    /// </returns>
    public Sheet TakenBy(Layout layout) =>
        !IsRoll ? this
        : IsPriced ? this with { IsRoll = false, Length = layout.Length, Cost = Cost * layout.Length }
        : this with { IsRoll = false, Length = layout.Length };

    /// <summary>Keeps two sheets equal that say the same.</summary>
    private sealed record ItemList<T>(IReadOnlyList<T> Items)
    {
        public bool Equals(ItemList<T>? other) => other is not null && Items.SequenceEqual(other.Items);

        public override int GetHashCode() => Items.Count;
    }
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
