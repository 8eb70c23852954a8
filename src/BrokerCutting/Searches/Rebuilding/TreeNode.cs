using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>
/// A node of a <see cref="SheetTree"/>. Its sizes are named from its parent's side, so that one formula serves every
/// depth. A part counts as a row that holds only itself.
/// </summary>
internal struct TreeNode
{
    /// <summary>What stands for the shape of a row.</summary>
    public static readonly Shape Row = new(-1);

    public Shape Shape;
    public int Depth;
    public int Parent;

    /// <summary>
    /// Its size in the direction in which it follows its siblings. A row is as thick as its children reach.
    /// </summary>
    public int Thickness;

    /// <summary>Its other size. A row reaches as far as its children are thick together.</summary>
    public int Reach;

    /// <summary>How thick and how far it could grow, with all the slack of the rows above it.</summary>
    public int MostThickness;
    public int MostReach;

    /// <summary>The children that reach right across it, and so need no cut at their end.</summary>
    public int Flush;

    /// <summary>
    /// Over its children, Σ thickness² and Σ thickness² · gap. These say how the squared areas of their leftovers grow
    /// when it thickens.
    /// </summary>
    public double Squares;
    public double SquaresByGap;

    public readonly bool IsRow => Shape == Row;

    /// <summary>Whether its children follow each other along the sheet's length.</summary>
    public readonly bool IsAlong => (Depth & 1) == 1;

    public readonly double LeftoverGrowth(double thickening) =>
        thickening * ((Squares * thickening) + (2 * SquaresByGap));
}

/// <summary>A piece that has room for one more child, of up to this size.</summary>
internal readonly record struct Slot(int Node, int Length, int Width);
