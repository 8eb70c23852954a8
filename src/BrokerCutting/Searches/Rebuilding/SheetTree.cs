using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>
/// A cut tree that can be changed without allocating: its pieces in one array, each followed by those below it. Every
/// row but the root has two children or more, and is as small as they allow, so a part that is taken out frees room
/// everywhere above it. Where strips have a least width, every strip is a row, and may have one child.
/// </summary>
internal sealed class SheetTree
{
    private TreeNode[] pieces = new TreeNode[16];

    public SheetTree(Frame frame, int frameIndex) => Clear(frame, frameIndex);

    public Frame Frame { get; private set; }

    public int FrameIndex { get; private set; }

    /// <summary>The number of pieces, with the root, which is the first.</summary>
    public int Count { get; private set; }

    public bool IsEmpty => Count == 1;

    /// <summary>The pieces. Their sizes are as the last <see cref="Measure"/> left them.</summary>
    public Span<TreeNode> Pieces => pieces.AsSpan(0, Count);

    public Survey Survey { get; } = new();

    [System.Diagnostics.CodeAnalysis.MemberNotNull(nameof(Frame))]
    public void Clear(Frame frame, int frameIndex)
    {
        Frame = frame;
        FrameIndex = frameIndex;
        Count = 1;
        pieces[0] = new TreeNode { Shape = TreeNode.Row };
        Measure();
    }

    public void Load(CutTree<Shape> tree)
    {
        Count = 1;
        AppendChildren(tree, depth: 1);
        Measure();
    }

    public void Load(Outline outline)
    {
        Count = 1;
        AppendChildren(outline, row: 0);
        Measure();
    }

    public void CopyFrom(SheetTree other)
    {
        Frame = other.Frame;
        FrameIndex = other.FrameIndex;
        Count = 0;
        Reserve(other.Count);
        Count = other.Count;
        other.Pieces.CopyTo(pieces);
        Survey.CopyFrom(other.Survey);
    }

    public void Measure() => Survey.Take(Pieces, Frame);

    /// <summary>Makes the shape a child of a row, or puts it beside a part.</summary>
    public void Insert(int host, Shape shape)
    {
        var depth = pieces[host].Depth;
        if (!pieces[host].IsRow)
        {
            Open(host, TreeNode.Row, depth);
            pieces[host + 1].Depth++;
        }
        else if (StaysRow(depth + 1))
        {
            Open(host + 1, TreeNode.Row, depth + 1);
            (host, depth) = (host + 1, depth + 1);
        }

        Open(host + 1, shape, depth + 1);
        Measure();
    }

    /// <summary>Takes a piece out, or empties the root, and lists its parts. The tree must then be measured.</summary>
    public void Remove(int piece, List<int> parts)
    {
        var end = End(piece);
        foreach (ref var each in pieces.AsSpan(piece..end))
        {
            if (!each.IsRow)
            {
                parts.Add(each.Shape.Part);
            }
        }

        var parent = piece;
        while (parent > 0 && pieces[parent].Depth >= pieces[piece].Depth)
        {
            parent--;
        }

        Close(Math.Max(piece, 1), end);
        if (StaysRow(pieces[parent].Depth))
        {
            var isEmpty = End(parent) == parent + 1;
            Close(parent, isEmpty ? parent + 1 : parent);
        }
        else if (parent > 0 && End(parent + 1) == End(parent))
        {
            Dissolve(parent);
        }
    }

    /// <summary>The layout. Each strip is a row, even of one part.</summary>
    public CutTree<Shape> ToTree() => CutTree<Shape>.OfStrips(Export(0).Children);

    /// <summary>
    /// Whether the survey says what follows from the layout when it is measured afresh. This is slow.
    /// </summary>
    public bool IsSound()
    {
        var tree = ToTree();
        if (Frame.Rules.IsAny)
        {
            return tree.Children.Sum(Frame.StripWidth) == pieces[0].Reach && pieces[0].Reach <= Frame.Width;
        }

        var (length, width) = Frame.Shapes.Measure(tree, isAlong: false);
        var work = Frame.WorkOf(tree);
        return length <= Frame.Length
            && width == pieces[0].Reach
            && width <= Frame.Width
            && tree.Depth <= Frame.Stages
            && Survey.Effort == work.Cuts + (Frame.Meter.SliverPenalty * work.Slivers);
    }

    private CutTree<Shape> Export(int piece)
    {
        if (!pieces[piece].IsRow)
        {
            return new(pieces[piece].Shape);
        }

        var children = new List<CutTree<Shape>>();
        var end = End(piece);
        for (var child = piece + 1; child < end; child = End(child))
        {
            children.Add(Export(child));
        }

        return new([.. children]);
    }

    private void AppendChildren(CutTree<Shape> row, int depth)
    {
        foreach (var child in row.Children)
        {
            switch (child)
            {
                case { IsPart: true }:
                    for (var copy = 0; copy < child.Count; copy++)
                    {
                        Open(Count, child.Part, depth);
                    }

                    break;
                case { Children: [{ IsPart: true, Count: 1 } only] } when !StaysRow(depth):
                    Open(Count, only.Part, depth);
                    break;
                case { Children: [{ IsPart: false } only] } when !StaysRow(depth):
                    AppendChildren(only, depth);
                    break;
                default:
                    Open(Count, TreeNode.Row, depth);
                    AppendChildren(child, depth + 1);
                    break;
            }
        }
    }

    private void AppendChildren(Outline outline, int row)
    {
        foreach (var child in outline.Children(row))
        {
            var shape =
                outline.Children(child) is [var only] && !StaysRow(outline[child].Depth)
                    ? outline[only].Shape
                    : outline[child].Shape;
            Open(Count, shape ?? TreeNode.Row, outline[child].Depth);
            if (shape is null)
            {
                AppendChildren(outline, child);
            }
        }
    }

    /// <summary>
    /// A strip of the least width may have room to stack narrow parts, which would each waste one alone.
    /// </summary>
    private bool StaysRow(int depth) => depth == 1 && Frame.Rules.MinStrip > 0;

    /// <summary>A row with one child left gives way to that part, or to that row's children.</summary>
    private void Dissolve(int row)
    {
        var levels = pieces[row + 1].IsRow ? 2 : 1;
        foreach (ref var below in pieces.AsSpan(row..End(row)))
        {
            below.Depth -= levels;
        }

        Close(row, row + levels);
    }

    /// <summary>The index after the last piece below this one.</summary>
    private int End(int piece)
    {
        var end = piece + 1;
        while (end < Count && pieces[end].Depth > pieces[piece].Depth)
        {
            end++;
        }

        return end;
    }

    private void Open(int index, Shape shape, int depth)
    {
        Reserve(Count + 1);
        pieces.AsSpan(index..Count).CopyTo(pieces.AsSpan(index + 1));
        pieces[index].Shape = shape;
        pieces[index].Depth = depth;
        Count++;
    }

    private void Close(int start, int end)
    {
        pieces.AsSpan(end..Count).CopyTo(pieces.AsSpan(start));
        Count -= end - start;
    }

    private void Reserve(int count)
    {
        if (count > pieces.Length)
        {
            Array.Resize(ref pieces, 2 * count);
        }
    }
}
