namespace BrokerCutting.Formats.Writing;

/// <summary>A rectangle on the untrimmed sheet. A cut is one with no length or no width.</summary>
internal sealed record Area(decimal X, decimal Y, decimal Length, decimal Width)
{
    public static Area Of(Placement placed) => new(placed.X, placed.Y, placed.Length, placed.Width);

    public static Area Of(Piece piece) => new(piece.X, piece.Y, piece.Length, piece.Width);

    public static Area Of(Defect defect) => new(defect.X, defect.Y, defect.Length, defect.Width);

    public static Area Of(Layout layout) => new(0, 0, layout.Length, layout.Width);

    public decimal Start(bool alongX) => alongX ? X : Y;

    public decimal Size(bool alongX) => alongX ? Length : Width;

    public decimal End(bool alongX) => Start(alongX) + Size(alongX);

    /// <summary>The slice of the area between two places on an axis.</summary>
    public Area Slice(bool alongX, decimal start, decimal end) =>
        alongX ? this with { X = start, Length = end - start } : this with { Y = start, Width = end - start };

    public bool Meets(Area other) => Within(other) is { Length: > 0, Width: > 0 };

    /// <summary>The least area that holds both.</summary>
    public Area Around(Area other) =>
        Slice(alongX: true, Math.Min(X, other.X), Math.Max(X + Length, other.X + other.Length))
            .Slice(alongX: false, Math.Min(Y, other.Y), Math.Max(Y + Width, other.Y + other.Width));

    /// <summary>What lies in both. Its length or width is negative if they do not meet.</summary>
    public Area Within(Area other) =>
        Slice(alongX: true, Math.Max(X, other.X), Math.Min(X + Length, other.X + other.Length))
            .Slice(alongX: false, Math.Max(Y, other.Y), Math.Min(Y + Width, other.Y + other.Width));
}
