using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Sets;

/// <summary>What a search among sets has found.</summary>
/// <param name="Sets">Sets above the floor that pass the tests, each worth more than the one before.</param>
/// <param name="Bound">No layout of the sheet is worth more. It is at least the floor.</param>
/// <param name="IsComplete">Whether the search has seen every set that could be worth more than its last.</param>
internal sealed record SetFindings(List<int[]> Sets, long Bound, bool IsComplete);

/// <summary>
/// Bounds the worth of one sheet by the most valuable set of parts that no test rules out. A set must stay within the
/// demand and pass the <see cref="ScaledSums"/>, and its largest few parts must fit the sheet exactly. Every layout
/// passes, and a set that fails is in no larger one that passes. The search goes depth first, densest parts first.
/// </summary>
internal sealed class SetSearch
{
    /// <summary>Below so many parts the search leaves its nodes open.</summary>
    private const int MostParts = 64;

    private const int NodesPerPoll = 16;

    private readonly Frame frame;
    private readonly SetPacker packer;
    private readonly Action poll;
    private readonly ScaledSums sums;
    private readonly long[] areas;

    /// <summary>The set in hand, largest parts first.</summary>
    private readonly List<int> set = [];

    /// <summary>For each size of set, room for the parts that may still join it.</summary>
    private readonly List<int[]> joiners = [];

    private long[] prices = [];
    private int[] left = [];
    private List<int[]> found = [];
    private long floor;
    private long open;
    private long nodes;

    public SetSearch(Frame frame, int parts, SetPacker packer, Action poll)
    {
        this.frame = frame;
        this.packer = packer;
        this.poll = poll;
        sums = new ScaledSums(frame, parts);
        areas = [.. Enumerable.Range(0, parts).Select(part => frame.Shapes.Area(Shape.Of(part)))];
    }

    /// <summary>So many of a set's parts are packed exactly.</summary>
    public int ExactParts { get; set; }

    /// <summary>Once this says so, the search leaves its nodes open.</summary>
    public Func<bool> IsMoot { get; init; } = () => false;

    /// <param name="values">What each part is worth.</param>
    /// <param name="demand">The copies that there are of each.</param>
    /// <param name="least">Only sets that are worth more are of interest.</param>
    /// <param name="mostNodes">After so many nodes the others are left open, and their bounds count.</param>
    public SetFindings Run(long[] values, int[] demand, long least, long mostNodes)
    {
        prices = values;
        left = [.. demand];
        found = [];
        floor = least;
        open = least;
        nodes = mostNodes;
        var parts = new List<int>();
        for (var part = 0; part < left.Length; part++)
        {
            if (prices[part] > 0 && left[part] > 0 && sums.HasRoomFor(part))
            {
                parts.Add(part);
            }
        }

        parts.Sort(DensestFirst);
        Extend(CollectionsMarshal.AsSpan(parts), worth: 0, frame.Area);
        return new SetFindings(found, Math.Max(floor, open), IsComplete: open <= floor);
    }

    /// <summary>Whether the largest parts of a set that was found fit the sheet.</summary>
    public bool Passes(ReadOnlySpan<int> parts) =>
        packer.FindFrame(parts[..Math.Min(parts.Length, ExactParts)], frame.Stock) is not null;

    private int DensestFirst(int a, int b) =>
        Math.BigMul(prices[b], areas[a]).CompareTo(Math.BigMul(prices[a], areas[b])) is var order and not 0
            ? order
            : LargestFirst(a, b);

    private int LargestFirst(int a, int b) => areas[a] != areas[b] ? areas[b].CompareTo(areas[a]) : a - b;

    /// <summary>Tries each of the parts as the next, with only those after it to follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(ReadOnlySpan<int> parts, long worth, long room)
    {
        for (; !parts.IsEmpty && worth + Fill(parts, room) is var bound && bound > floor; parts = parts[1..])
        {
            if (nodes <= 0 || set.Count == MostParts)
            {
                open = Math.Max(open, bound);
                break;
            }

            if (--nodes % NodesPerPoll == 0)
            {
                poll();
                nodes = IsMoot() ? 0 : nodes;
            }

            TryFirst(parts, worth + prices[parts[0]], room - areas[parts[0]]);
        }

        if (worth > floor)
        {
            floor = worth;
            found.Add([.. set]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryFirst(ReadOnlySpan<int> parts, long worth, long room)
    {
        var part = parts[0];
        var place = set.Count;
        while (place > 0 && LargestFirst(set[place - 1], part) > 0)
        {
            place--;
        }

        set.Insert(place, part);
        sums.Add(part);
        left[part]--;

        // The exact test is by far the dearest, so it comes last.
        var next = Joiners(parts, room);
        if (worth + Fill(next, room) > floor && (place >= ExactParts || Passes(CollectionsMarshal.AsSpan(set))))
        {
            Extend(next, worth, room);
        }

        left[part]++;
        sums.Remove(part);
        set.RemoveAt(place);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> Joiners(ReadOnlySpan<int> parts, long room)
    {
        if (joiners.Count < set.Count)
        {
            joiners.Add(new int[left.Length]);
        }

        var next = joiners[set.Count - 1];
        var count = 0;
        foreach (var part in parts)
        {
            if (areas[part] <= room && left[part] > 0 && sums.HasRoomFor(part))
            {
                next[count++] = part;
            }
        }

        return next.AsSpan(0, count);
    }

    /// <summary>The most that the parts can add in the room: the densest first, and a fraction of the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Fill(ReadOnlySpan<int> parts, long room)
    {
        long worth = 0;
        foreach (var part in parts)
        {
            var copies = left[part] == 1 ? 1 : Math.Min(left[part], 1 + (room / areas[part]));
            if (copies * areas[part] > room)
            {
                return worth + (long)(Math.BigMul(prices[part], room) / areas[part]);
            }

            worth += copies * prices[part];
            room -= copies * areas[part];
        }

        return worth;
    }
}
