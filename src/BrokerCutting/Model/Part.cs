namespace BrokerCutting;

/// <summary>A rectangle to cut. All sizes of a job share one unit.</summary>
/// <param name="Id">Names the part in a plan; unique within a job.</param>
/// <param name="Length">The size along the sheet's length (the paper's l).</param>
/// <param name="Width">The size along the sheet's width (the paper's w).</param>
public sealed record Part(string Id, decimal Length, decimal Width)
{
    private readonly decimal? value;

    /// <summary>How many copies are wanted (the paper's b), from 1 to 1,000,000. The default is 1.</summary>
    public int Demand { get; init; } = 1;

    /// <summary>What one copy is worth (the paper's c), zero or more. The default is its area.</summary>
    public decimal Value
    {
        get => value ?? (Length * Width);
        init => this.value = value;
    }

    /// <summary>Whether the part may be turned by a right angle. The default is false.</summary>
    public bool CanRotate { get; init; }

    /// <summary>The label on drawings. The default is empty, which shows the id.</summary>
    public string Name { get; init; } = "";

    /// <summary>What the part is made of. Parts of different materials never share a sheet.</summary>
    public Material Material { get; init; } = Material.Unspecified;
}
