namespace BrokerCutting.Scaling;

/// <summary>The sizes of one material's shapes, for one direction of the strips.</summary>
internal sealed class Shapes
{
    private readonly int[] lengths;
    private readonly int[] widths;
    private readonly bool[] turns;

    /// <param name="lengths">Each part's size along a strip.</param>
    /// <param name="widths">Each part's size across a strip.</param>
    /// <param name="mayTurn">Whether each part may be turned.</param>
    public Shapes(int[] lengths, int[] widths, bool[] mayTurn)
    {
        this.lengths = new int[2 * lengths.Length];
        this.widths = new int[2 * lengths.Length];
        turns = new bool[lengths.Length];
        var shapes = new List<Shape>();
        for (var part = 0; part < lengths.Length; part++)
        {
            var shape = Shape.Of(part);
            this.lengths[shape.Number] = lengths[part];
            this.widths[shape.Number] = widths[part];
            this.lengths[shape.Turned.Number] = widths[part];
            this.widths[shape.Turned.Number] = lengths[part];
            turns[part] = mayTurn[part] && lengths[part] != widths[part];
            shapes.Add(shape);
            if (turns[part])
            {
                shapes.Add(shape.Turned);
            }
        }

        ByWidth = NarrowestFirst(shapes);
        LeastSide = Least(this.lengths);
    }

    /// <summary>The same shapes, with other sizes.</summary>
    public Shapes(Shapes other, Converter<int, int> length, Converter<int, int> width)
    {
        lengths = Array.ConvertAll(other.lengths, length);
        widths = Array.ConvertAll(other.widths, width);
        turns = other.turns;
        ByWidth = NarrowestFirst([.. other.ByWidth]);
        LeastSide = Math.Min(Least(lengths), Least(widths));
    }

    /// <summary>The shapes that may be cut, narrowest first.</summary>
    public Shape[] ByWidth { get; }

    /// <summary>No shape has a shorter side.</summary>
    public int LeastSide { get; }

    /// <summary>The size along a strip.</summary>
    public int Length(Shape shape) => lengths[shape.Number];

    /// <summary>The size across a strip.</summary>
    public int Width(Shape shape) => widths[shape.Number];

    public long Area(Shape shape) => (long)Length(shape) * Width(shape);

    /// <summary>Whether the part may be cut the other way round too, and is no square.</summary>
    public bool MayTurn(Shape shape) => turns[shape.Part];

    /// <summary>The ways in which a part may lie.</summary>
    public Shape[] Of(int part) => turns[part] ? [Shape.Of(part), Shape.Of(part, isTurned: true)] : [Shape.Of(part)];

    /// <summary>The size of a piece as small as its parts allow.</summary>
    /// <param name="node">The piece.</param>
    /// <param name="isAlong">Whether its children follow each other along the length, as a strip's do.</param>
    public (long Length, long Width) Measure(CutTree<Shape> node, bool isAlong)
    {
        if (node.IsPart)
        {
            return (Length(node.Part), Width(node.Part));
        }

        long length = 0;
        long width = 0;
        foreach (var child in node.Children)
        {
            var size = Measure(child, !isAlong);
            length = isAlong ? length + (child.Count * size.Length) : Math.Max(length, size.Length);
            width = isAlong ? Math.Max(width, size.Width) : width + (child.Count * size.Width);
        }

        return (length, width);
    }

    /// <summary>
    /// The widest strips first and, in each row, the largest pieces, so that waste gathers in one corner.
    /// </summary>
    public CutTree<Shape> Arrange(CutTree<Shape> node, int depth = 0)
    {
        if (node.IsPart)
        {
            return node;
        }

        var isAlong = depth % 2 == 1;
        var pieces = new List<Ranked>();
        foreach (var child in node.Children)
        {
            var (length, width) = Measure(child, !isAlong);
            pieces.Add(new Ranked(Arrange(child, depth + 1), isAlong || depth == 0 ? width : length, pieces.Count));
        }

        pieces.Sort();
        return new CutTree<Shape>([.. pieces.ConvertAll(piece => piece.Node)]);
    }

    private static int Least(int[] sizes)
    {
        var least = int.MaxValue;
        foreach (var size in sizes)
        {
            least = Math.Min(least, size);
        }

        return least;
    }

    private Shape[] NarrowestFirst(List<Shape> shapes)
    {
        shapes.Sort((a, b) => Width(a) != Width(b) ? Width(a) - Width(b) : a.Number - b.Number);
        return [.. shapes];
    }

    private sealed record Ranked(CutTree<Shape> Node, long Size, int Place) : IComparable<Ranked>
    {
        public int CompareTo(Ranked? other) =>
            Size != other!.Size ? other.Size.CompareTo(Size)
            : Node.FirstPart.Number != other.Node.FirstPart.Number ? Node.FirstPart.Number - other.Node.FirstPart.Number
            : Place - other.Place;
    }
}
