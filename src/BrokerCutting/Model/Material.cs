using System.Globalization;

namespace BrokerCutting;

/// <summary>A kind of board or bar. Names are compared without regard to case.</summary>
/// <param name="Name">The board's name, or empty. A sheet without one suits every name.</param>
/// <param name="Thickness">The board's thickness, or null. A sheet without one suits every thickness.</param>
public sealed record Material(string Name, decimal? Thickness = null)
{
    /// <summary>No name and no thickness.</summary>
    public static Material Unspecified { get; } = new("");

    /// <summary>How it is cut. The default is <see cref="MaterialKind.Sheet"/>.</summary>
    public MaterialKind Kind { get; init; }

    /// <inheritdoc/>
    public bool Equals(Material? other) =>
        other is not null
        && Kind == other.Kind
        && Thickness == other.Thickness
        && Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc/>
    public override int GetHashCode() => StringComparer.OrdinalIgnoreCase.GetHashCode(Name) ^ Thickness.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Name} {Thickness:0.#########}").Trim();

    /// <summary>Whether stock of this material can supply a part of the other.</summary>
    /// <param name="part">The part's material.</param>
    /// <returns>True if they are of one kind, and agree in all that this one says.</returns>
    public bool Supplies(Material part) =>
        Kind == part.Kind
        && (Name.Length == 0 || Name.Equals(part.Name, StringComparison.OrdinalIgnoreCase))
        && (Thickness is null || Thickness == part.Thickness);
}

/// <summary>How a material is cut.</summary>
public enum MaterialKind
{
    /// <summary>To length and to width.</summary>
    Sheet,

    /// <summary>
    /// To length only. Its parts and its stock are 1 wide, and the job's stages and first cut do not apply.
    /// </summary>
    Bar,
}
