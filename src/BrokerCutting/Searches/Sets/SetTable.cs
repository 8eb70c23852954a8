using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Searches.Sets;

/// <summary>
/// Packs small sets of parts exactly, for the frames of one direction. For a set and a depth in the cut tree it keeps
/// the least boxes that hold the set. Those are the boxes of the next depth, and those around the two sides of any
/// split. With as many stages left as parts, depth and direction no longer matter, and one front serves for all.
/// </summary>
internal sealed class SetTable
{
    /// <summary>It forgets all sets when it holds more boxes or more sets than this.</summary>
    private const int MostBoxes = 4_000_000;
    private const int MostSets = 600_000;

    private const int SplitsPerPoll = 50;

    private readonly Shapes shapes;
    private readonly int stages;
    private readonly long largestArea;
    private readonly WorkMeter splits;
    private readonly Front front;
    private readonly Subsets subsets = new();

    /// <summary>A set's id, by the id of the set without its last part and that part. The empty set has 0.</summary>
    private readonly Dictionary<long, int> ids = [];
    private readonly List<Known> sets = [default];
    private readonly List<Stretch> fronts = [];
    private readonly List<Box> boxes = [];

    /// <summary>What is known of each subset of the set in hand.</summary>
    private Known[] inHand = [];

    public SetTable(Frame[] frames, Action poll)
    {
        shapes = frames[0].Shapes;
        stages = frames[0].Stages;
        largestArea = frames.Max(frame => frame.Area);
        front = new Front(new Box(frames.Max(frame => frame.Length), frames.Max(frame => frame.Width)));
        splits = new WorkMeter(poll, SplitsPerPoll);
    }

    /// <summary>Whether the frame can be cut into these parts.</summary>
    /// <param name="set">The parts. Sets are remembered best if all list their parts in the same order.</param>
    /// <param name="frame">The frame.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fits(ReadOnlySpan<int> set, Frame frame)
    {
        ForgetIfFull();
        var known = sets[0];
        foreach (var part in set)
        {
            known = With(known, part);
        }

        if (!StretchOf(known, depth: 0).IsKnown)
        {
            Load(set);
            Complete(subsets.Whole, depth: 0);
        }

        foreach (var box in Boxes(known, depth: 0))
        {
            if (new Box(frame.Length, frame.Width).Holds(box))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A layout of a set that fits.</summary>
    public CutTree<Shape> Pack(ReadOnlySpan<int> set, Frame frame)
    {
        Load(set);
        Complete(subsets.Whole, depth: 0);
        return CutTree<Shape>.OfStrips(Pieces(subsets.Whole, depth: 0, new Box(frame.Length, frame.Width)));
    }

    private static bool IsAlong(int depth) => depth % 2 == 1;

    private void ForgetIfFull()
    {
        if (boxes.Count > MostBoxes || sets.Count > MostSets)
        {
            ids.Clear();
            sets.RemoveRange(1, sets.Count - 1);
            fronts.Clear();
            boxes.Clear();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Known With(Known set, int part)
    {
        // The odd factor spreads the keys, whose two halves would cancel in a hash.
        var key = (((long)set.Id << 32) | (uint)part) * 0x2545F4914F6CDD1D;
        ref var id = ref CollectionsMarshal.GetValueRefOrAddDefault(ids, key, out var exists);
        if (!exists)
        {
            id = sets.Count;
            sets.Add(
                new Known(
                    id,
                    set.Parts + 1,
                    fronts.Count,
                    Math.Min(largestArea + 1, set.Area + shapes.Area(Shape.Of(part)))
                )
            );
            for (var slot = Math.Min(stages, set.Parts); slot >= 0; slot--)
            {
                fronts.Add(default);
            }
        }

        return sets[id];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(ReadOnlySpan<int> set)
    {
        subsets.Load(set);
        inHand = inHand.Length < subsets.Count ? new Known[subsets.Count] : inHand;
        for (var type = 0; type < subsets.Types; type++)
        {
            for (var subset = subsets.Unit(type); subset < subsets.Unit(type + 1); subset++)
            {
                inHand[subset] = With(inHand[subset - subsets.Unit(type)], subsets.Part(type));
            }
        }

        splits.Count(subsets.Count);
    }

    private bool IsFree(in Known set, int depth) => stages - depth >= set.Parts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Stretch StretchOf(in Known set, int depth) =>
        ref CollectionsMarshal.AsSpan(fronts)[set.FirstFront + (IsFree(set, depth) ? 0 : stages - depth)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Box> Boxes(in Known set, int depth)
    {
        var stretch = StretchOf(set, depth);
        return CollectionsMarshal.AsSpan(boxes).Slice(stretch.Start, stretch.Count);
    }

    /// <summary>Finds a subset's front unless it is known, and returns whether that has a box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Complete(int subset, int depth)
    {
        var set = inHand[subset];
        if (StretchOf(set, depth) is { IsKnown: true } known)
        {
            return known.Count > 0;
        }

        var mayFit = set.Area <= largestArea && CompleteSmaller(subset, depth);
        var goesDeeper = mayFit && !IsFree(set, depth) && depth + 1 < stages && Complete(subset, depth + 1);
        front.Clear();
        foreach (var box in goesDeeper ? Boxes(set, depth + 1) : [])
        {
            front.Add(box);
        }

        if (mayFit)
        {
            AddSplits(subset, depth);
        }

        StretchOf(set, depth) = new Stretch(IsKnown: true, boxes.Count, front.Boxes.Length);
        boxes.AddRange(front.Boxes);
        return !front.Boxes.IsEmpty;
    }

    /// <summary>Completes the subsets with one part less, and so all. If one has no box, this one has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CompleteSmaller(int subset, int depth)
    {
        for (var type = subsets.Types - 1; type >= 0 && inHand[subset].Parts > 1; type--)
        {
            if (subsets.Copies(subset, type) > 0 && !Complete(subset - subsets.Unit(type), depth))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSplits(int subset, int depth)
    {
        if (inHand[subset].Parts == 1)
        {
            Array.ForEach(ShapesOf(subset), shape => front.Add(BoxOf(shape)));
            return;
        }

        // In the last stage all parts stand in one row, so every split gives the same.
        var halves = depth + 1 == stages ? subsets.Halves(subset)[..1] : subsets.Halves(subset);
        var isFree = IsFree(inHand[subset], depth);
        foreach (var half in halves)
        {
            var first = Boxes(inHand[half], depth);
            var second = Boxes(inHand[subset - half], depth);
            if (isFree || IsAlong(depth))
            {
                front.AddAlong(first, second);
            }

            if (isFree || !IsAlong(depth))
            {
                front.AddAcross(first, second);
            }
        }

        splits.Count(halves.Length + 4);
    }

    /// <summary>The children of a row at this depth that holds the subset within the room.</summary>
    private CutTree<Shape>[] Pieces(int subset, int depth, Box room)
    {
        if (inHand[subset].Parts == 1)
        {
            return [new(Array.Find(ShapesOf(subset), shape => room.Holds(BoxOf(shape))))];
        }

        foreach (var half in subsets.Halves(subset))
        {
            foreach (var first in Boxes(inHand[half], depth))
            {
                foreach (var second in Boxes(inHand[subset - half], depth))
                {
                    if (room.Holds(first.Beside(second, IsAlong(depth))))
                    {
                        return [.. Pieces(half, depth, first), .. Pieces(subset - half, depth, second)];
                    }
                }
            }
        }

        return [new(Pieces(subset, depth + 1, room))];
    }

    private Box BoxOf(Shape shape) => new(shapes.Length(shape), shapes.Width(shape));

    /// <summary>The ways in which the one part of a subset may lie.</summary>
    private Shape[] ShapesOf(int single)
    {
        var shape = Shape.Of(subsets.PartsOf(single)[0]);
        return shapes.MayTurn(shape) ? [shape, shape.Turned] : [shape];
    }

    /// <param name="Id">The set's place in the table.</param>
    /// <param name="Parts">Its parts, with every copy counted.</param>
    /// <param name="FirstFront">
    /// Where its fronts start: the one for any depth, and then one for each number of stages left.
    /// </param>
    /// <param name="Area">The parts' area, or just more than any sheet's.</param>
    private readonly record struct Known(int Id, int Parts, int FirstFront, long Area);

    /// <summary>Where the boxes of a front lie.</summary>
    private readonly record struct Stretch(bool IsKnown, int Start, int Count);
}
