using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>
/// Measures a sheet's pieces, and keeps what follows for the whole sheet: its room, its leftovers and its cuts.
/// </summary>
internal sealed class Survey
{
    /// <summary>For each depth: the thickness and the reach of the siblings met so far, and the latest piece.</summary>
    private readonly int[] thicknesses = new int[Frame.MostStages + 2];
    private readonly int[] reaches = new int[Frame.MostStages + 2];
    private readonly int[] latest = new int[Frame.MostStages + 2];

    private Slot[] slots = new Slot[16];
    private int slotCount;

    public ReadOnlySpan<Slot> Slots => slots.AsSpan(0, slotCount);

    /// <summary>No part with a larger area fits anywhere.</summary>
    public long LargestSlot { get; private set; }

    /// <summary>The sum of the leftovers' squared areas. It is high where waste lies in few large pieces.</summary>
    public double Leftovers { get; private set; }

    /// <summary>The passes of the saw, with the penalty for slivers.</summary>
    public int Effort { get; private set; }

    public void CopyFrom(Survey other)
    {
        Reserve(other.slotCount);
        other.Slots.CopyTo(slots);
        slotCount = other.slotCount;
        LargestSlot = other.LargestSlot;
        Leftovers = other.Leftovers;
        Effort = other.Effort;
    }

    public void Take(Span<TreeNode> pieces, Frame frame)
    {
        Reserve(pieces.Length);
        slotCount = 0;
        LargestSlot = 0;
        Leftovers = 0;
        Effort = pieces.Length - 1;
        Shrink(pieces, frame.Shapes, frame.Rules.MinStrip);
        Spread(pieces, frame);
        Effort += frame.Meter.Trims(hasFullStrip: pieces[0].Flush > 0);
    }

    /// <summary>From the parts up: how large each piece is.</summary>
    private void Shrink(Span<TreeNode> pieces, Shapes shapes, int minStrip)
    {
        for (var index = pieces.Length - 1; index >= 0; index--)
        {
            ref var piece = ref pieces[index];
            var depth = piece.Depth;
            piece.SquaresByGap = 0;
            if (piece.IsRow)
            {
                piece.Thickness = reaches[depth + 1];
                piece.Reach = thicknesses[depth + 1];
                piece.Squares = 0;
                piece.Flush = 0;
                reaches[depth + 1] = 0;
                thicknesses[depth + 1] = 0;
            }
            else
            {
                var lying = piece.IsAlong ? piece.Shape : piece.Shape.Turned;
                piece.Thickness = shapes.Width(lying);
                piece.Reach = shapes.Length(lying);
                piece.Squares = (double)piece.Reach * piece.Reach;
                piece.Flush = 1;
                Effort++;
            }

            if (piece.Thickness < minStrip && depth == 1)
            {
                piece.Thickness = minStrip;
            }

            thicknesses[depth] += piece.Thickness;
            reaches[depth] = Math.Max(reaches[depth], piece.Reach);
        }

        thicknesses[0] = 0;
    }

    /// <summary>From the root down: how far each piece could grow, and what is left beside it.</summary>
    private void Spread(Span<TreeNode> pieces, Frame frame)
    {
        ref var root = ref pieces[0];
        root.Thickness = frame.Length;
        root.MostThickness = frame.Length;
        root.MostReach = frame.Width;
        var rest = frame.Width - root.Reach;
        var maxStrip = frame.Rules.MaxStrip;
        Note(root, 0, gap: rest, free: rest < frame.Rules.MinStrip ? 0 : Math.Min(rest, maxStrip), frame);
        for (var index = 1; index < pieces.Length; index++)
        {
            ref var piece = ref pieces[index];
            latest[piece.Depth] = index;
            piece.Parent = latest[piece.Depth - 1];
            ref var parent = ref pieces[piece.Parent];
            piece.MostReach = parent.MostThickness;
            piece.MostThickness = piece.Thickness + parent.MostReach - parent.Reach;
            if (piece.MostThickness > maxStrip && piece.Depth == 1)
            {
                piece.MostThickness = maxStrip;
            }

            var gap = parent.Thickness - piece.Reach;
            var square = (double)piece.Thickness * piece.Thickness;
            parent.Squares += square;
            parent.SquaresByGap += square * gap;
            parent.Flush += gap == 0 ? 1 : 0;
            Note(piece, index, gap, free: piece.MostReach - piece.Reach, frame);
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private void Note(in TreeNode piece, int index, int gap, int free, Frame frame)
    {
        var leftover = (double)piece.Thickness * gap;
        Leftovers += leftover * leftover;
        Effort += frame.Meter.EndEffort(gap, piece.Depth);

        if (piece.Depth < frame.Stages && free >= frame.Shapes.LeastSide)
        {
            slots[slotCount++] = piece.IsAlong
                ? new Slot(index, free, piece.MostThickness)
                : new Slot(index, piece.MostThickness, free);
            LargestSlot = Math.Max(LargestSlot, (long)free * piece.MostThickness);
        }
    }

    private void Reserve(int count)
    {
        if (count > slots.Length)
        {
            slots = new Slot[2 * count];
        }
    }
}
