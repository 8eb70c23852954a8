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

    /// <summary>
    /// Whether its grain is the reason why it may not turn. It then stays locked when its project is opened with leave
    /// to rotate. The default is false.
    /// </summary>
    public bool HasGrain { get; init; }

    /// <summary>The label on drawings. The default is empty, which shows the id.</summary>
    public string Name { get; init; } = "";

    /// <summary>What the part is made of. Parts of different materials never share a sheet.</summary>
    public Material Material { get; init; } = Material.Unspecified;

    /// <summary>
    /// Parts with the same value here, whatever its case, are a set. They are cut from one blank, in the list's order
    /// and a kerf apart, so that the grain runs through. They follow each other along their length, or across it if
    /// only their lengths agree. All have one material, and one demand, which is the number of sets. The default is
    /// empty, for a part on its own.
    /// </summary>
    public string Match { get; init; } = "";

    /// <summary>The tape on its edges. The default is none.</summary>
    public Banding Banding { get; init; } = Banding.None;

    /// <summary>What it belongs to, for the print and the labels. The default is empty.</summary>
    public string Cabinet { get; init; } = "";

    /// <summary>Anything else that the person at the saw should know. The default is empty.</summary>
    public string Note { get; init; } = "";

    /// <summary>
    /// By how much it is cut longer than it is when finished. Tape makes this negative. The default is 0.
    /// </summary>
    public decimal ExtraLength { get; init; }

    /// <summary>By how much it is cut wider than it is when finished. The default is 0.</summary>
    public decimal ExtraWidth { get; init; }

    /// <summary>A length to cut from a bar.</summary>
    /// <param name="id">Names the part in a plan; unique within a job.</param>
    /// <param name="length">Its length.</param>
    /// <param name="material">The name of the bar's material and section, or empty.</param>
    /// <returns>A part that is 1 wide.</returns>
    public static Part Bar(string id, decimal length, string material = "") =>
        new(id, length, 1) { Material = new Material(material) { Kind = MaterialKind.Bar } };
}
