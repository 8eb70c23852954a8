using System.Globalization;

namespace BrokerCutting;

/// <summary>A kind of board. Names are compared without regard to case.</summary>
/// <param name="Name">The board's name, or empty. A sheet without one suits every name.</param>
/// <param name="Thickness">The board's thickness, or null. A sheet without one suits every thickness.</param>
public sealed record Material(string Name, decimal? Thickness = null)
{
    /// <summary>No name and no thickness.</summary>
    public static Material Unspecified { get; } = new("");

    /// <inheritdoc/>
    public bool Equals(Material? other) =>
        other is not null
        && Thickness == other.Thickness
        && Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc/>
    public override int GetHashCode() => StringComparer.OrdinalIgnoreCase.GetHashCode(Name) ^ Thickness.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Name} {Thickness:0.#########}").Trim();

    /// <summary>Whether a sheet of this material can supply a part of the other.</summary>
    internal bool Supplies(Material part) =>
        (Name.Length == 0 || Name.Equals(part.Name, StringComparison.OrdinalIgnoreCase))
        && (Thickness is null || Thickness == part.Thickness);
}
