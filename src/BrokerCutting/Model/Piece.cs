namespace BrokerCutting;

/// <summary>
/// What a stage of cuts frees. It reaches right across the piece that it is cut from, and is measured like a
/// <see cref="Placement"/>. Whatever lies between pieces is waste.
/// </summary>
/// <param name="X">Where it starts along the sheet's length.</param>
/// <param name="Y">Where it starts along the sheet's width.</param>
/// <param name="Length">Its size along x.</param>
/// <param name="Width">Its size along y.</param>
/// <param name="Pieces">
/// What the next stage makes of it, at a right angle to the last, in order from its corner. A piece with none is a
/// part.
/// </param>
public sealed record Piece(decimal X, decimal Y, decimal Length, decimal Width, IReadOnlyList<Piece> Pieces)
{
    /// <summary>The sheet without its trims.</summary>
    internal static Piece Inside(Sheet sheet)
    {
        var (left, right, bottom, top) = sheet.Trim;
        return new Piece(left, bottom, sheet.Length - left - right, sheet.Width - bottom - top, []);
    }

    internal decimal Start(bool alongX) => alongX ? X : Y;

    internal decimal Size(bool alongX) => alongX ? Length : Width;

    /// <summary>What two cuts right across this piece free.</summary>
    internal Piece Slice(bool alongX, decimal start, decimal size) =>
        alongX ? new Piece(start, Y, size, Width, []) : new Piece(X, start, Length, size, []);

    internal bool Is(Placement placed) =>
        X == placed.X && Y == placed.Y && Length == placed.Length && Width == placed.Width;

    /// <summary>Whether the part starts within this piece.</summary>
    internal bool Holds(Placement placed) =>
        placed.X >= X && placed.X < X + Length && placed.Y >= Y && placed.Y < Y + Width;

    /// <summary>This piece, cut into others. If that is one part which fills it, it is that part.</summary>
    internal Piece CutInto(List<Piece> pieces) =>
        pieces is [{ Pieces.Count: 0 } only] && only.Length == Length && only.Width == Width
            ? only
            : this with
            {
                Pieces = pieces,
            };
}
