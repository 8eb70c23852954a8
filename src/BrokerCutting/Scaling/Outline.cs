namespace BrokerCutting.Scaling;

/// <summary>The sizes that a piece can take in one direction: its least, and all from a threshold on.</summary>
/// <param name="Least">What its parts need.</param>
/// <param name="Free">Between the least and this, some of its waste would be too narrow.</param>
internal readonly record struct Leeway(long Least, long Free)
{
    public const long Never = long.MaxValue / 4;

    public bool Allows(long size) => size == Least || size >= Free;
}

/// <summary>A piece of an <see cref="Outline"/>, and the place that it has been given.</summary>
internal struct OutlinePiece
{
    /// <summary>Null for a row.</summary>
    public Shape? Shape;
    public int Depth;

    /// <summary>Where its children stand in the outline's order.</summary>
    public int First;
    public int Last;

    /// <summary>In the direction in which it follows its siblings.</summary>
    public Leeway Thickness;

    /// <summary>In the other direction.</summary>
    public Leeway Reach;

    /// <summary>Whether it holds parts that exact cuts cannot free together.</summary>
    public bool IsBroken;

    public Extent Place;
    public long Shift;

    /// <summary>Whether no flaw meets it, so that what it holds has no place of its own yet.</summary>
    public bool IsClear;
    public bool IsDropped;
}

/// <summary>
/// A cut tree in a flat array, measured under a frame's rules, for the <see cref="Fitter"/> to give its pieces places.
/// It is filled again and again without allocating.
/// </summary>
internal sealed class Outline
{
    private OutlinePiece[] pieces = new OutlinePiece[32];
    private int[] order = new int[32];
    private int[] waiting = new int[32];
    private int count;

    public Frame Frame { get; private set; } = null!;

    /// <summary>
    /// What the root fills: the whole frame, or of a roll just the length that it needs and so much more.
    /// </summary>
    public (Extent Length, Extent Width) Room(long spare = 0) =>
        (
            new(0, Frame.IsLengthwise ? pieces[0].Thickness.Least + spare : Frame.Length),
            new(0, Frame is { IsRoll: true, Vertical: true } ? pieces[0].Reach.Least + spare : Frame.Width)
        );

    /// <summary>The root is piece 0.</summary>
    public ref OutlinePiece this[int piece] => ref pieces[piece];

    /// <summary>A row's children, which may be put in another order.</summary>
    public Span<int> Children(int row) => order.AsSpan(pieces[row].First..pieces[row].Last);

    /// <summary>The least width of a strip in which no waste is too narrow.</summary>
    public static int WidthOf(Frame frame, CutTree<Shape> strip)
    {
        var outline = new Outline();
        outline.Load(frame, new([strip]));
        return (int)outline[0].Reach.Least;
    }

    /// <summary>Starts with a root. Its pieces are then added, each row before its children, and measured.</summary>
    public void Begin(Frame frame)
    {
        Frame = frame;
        count = 0;
        Add(shape: null, depth: 0);
    }

    public void Add(Shape? shape, int depth)
    {
        if (count == pieces.Length)
        {
            Array.Resize(ref pieces, 2 * count);
            order = new int[2 * count];
            waiting = new int[2 * count];
        }

        pieces[count] = new OutlinePiece { Shape = shape, Depth = depth };
        count++;
    }

    public void Load(Frame frame, CutTree<Shape> tree)
    {
        Begin(frame);
        AddChildren(CutTree<Shape>.OfStrips(tree.Children), depth: 1);
        Measure();
    }

    /// <summary>
    /// From the parts up. The pieces that wait for their parent lie on a stack, with the first on top.
    /// </summary>
    public void Measure()
    {
        var height = 0;
        var ordered = 0;
        for (var index = count - 1; index >= 0; index--)
        {
            ref var piece = ref pieces[index];
            piece.First = ordered;
            while (height > 0 && pieces[waiting[height - 1]].Depth > piece.Depth)
            {
                order[ordered++] = waiting[--height];
            }

            piece.Last = ordered;
            waiting[height++] = index;
            if (piece.Shape is { } shape)
            {
                MeasurePart(ref piece, shape);
            }
            else
            {
                MeasureRow(ref piece, Children(index));
            }
        }
    }

    /// <summary>The thickness that a row's longest child needs, whatever waste that leaves beside the others.</summary>
    public long BareThickness(int row)
    {
        long thickness = pieces[row].Depth == 1 ? Frame.Rules.MinStrip : 0;
        foreach (var child in Children(row))
        {
            thickness = Math.Max(thickness, pieces[child].Reach.Least);
        }

        return thickness;
    }

    private void AddChildren(CutTree<Shape> row, int depth)
    {
        foreach (var child in row.Children)
        {
            for (var copy = 0; copy < child.Count; copy++)
            {
                Add(child.IsPart ? child.Part : null, depth);
                AddChildren(child, depth + 1);
            }
        }
    }

    private void MeasurePart(ref OutlinePiece part, Shape shape)
    {
        var isAcross = (part.Depth & 1) == 1;
        long thickness = isAcross ? Frame.Shapes.Width(shape) : Frame.Shapes.Length(shape);
        long reach = isAcross ? Frame.Shapes.Length(shape) : Frame.Shapes.Width(shape);
        part.Thickness = new Leeway(thickness, Leeway.Never);
        part.Reach = new Leeway(
            reach,
            part.Depth == Frame.Rules.ExactDepth ? Leeway.Never : reach + Frame.Rules.LeastGap
        );
    }

    /// <summary>
    /// A row is as thick as all its children can reach. It can reach further by leaving waste at its end, or by
    /// thickening a child.
    /// </summary>
    private void MeasureRow(ref OutlinePiece row, ReadOnlySpan<int> children)
    {
        long bare = row.Depth == 1 ? Frame.Rules.MinStrip : 0;
        long free = 0;
        long reach = 0;
        long growth = Frame.Rules.LeastGap;
        foreach (var index in children)
        {
            ref var child = ref pieces[index];
            bare = Math.Max(bare, child.Reach.Least);
            free = Math.Max(free, child.Reach.Free);
            reach += child.Thickness.Least;
            growth = Math.Min(growth, child.Thickness.Free - child.Thickness.Least);
            row.IsBroken |= child.IsBroken;
        }

        var suitsAll = true;
        foreach (var index in children)
        {
            suitsAll &= pieces[index].Reach.Allows(bare);
        }

        row.IsBroken |= !suitsAll && free == Leeway.Never;
        row.Thickness = new Leeway(suitsAll || row.IsBroken ? bare : free, Math.Max(bare, free));
        row.Reach = new Leeway(reach, reach + growth);
    }
}
