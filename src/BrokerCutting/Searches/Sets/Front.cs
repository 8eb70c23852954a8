using System.Runtime.CompilerServices;

namespace BrokerCutting.Searches.Sets;

/// <summary>
/// Gathers the least boxes for a set: those that hold no other. They stand shortest first, and so widest first.
/// </summary>
/// <param name="largest">Boxes that do not fit in this are dropped.</param>
internal sealed class Front(Box largest)
{
    private Box[] boxes = new Box[64];
    private int count;

    public ReadOnlySpan<Box> Boxes => boxes.AsSpan(0, count);

    public void Clear() => count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Box box)
    {
        if (!largest.Holds(box))
        {
            return;
        }

        var place = 0;
        while (place < count && boxes[place].Length <= box.Length)
        {
            place++;
        }

        if (place == 0 || boxes[place - 1].Width > box.Width)
        {
            Insert(place, box);
        }
    }

    /// <summary>Adds the boxes around two sets that follow each other along the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddAlong(ReadOnlySpan<Box> first, ReadOnlySpan<Box> second)
    {
        // Only a narrower box for the wider of the two makes the pair narrower.
        for (
            int i = 0, j = 0;
            i < first.Length && j < second.Length && first[i].Length + second[j].Length <= largest.Length;

        )
        {
            var box = first[i].Beside(second[j], isAlong: true);
            Add(box);
            i += first[i].Width == box.Width ? 1 : 0;
            j += second[j].Width == box.Width ? 1 : 0;
        }
    }

    /// <summary>Adds the boxes around two sets that follow each other across the width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddAcross(ReadOnlySpan<Box> first, ReadOnlySpan<Box> second)
    {
        for (
            int i = first.Length - 1, j = second.Length - 1;
            i >= 0 && j >= 0 && first[i].Width + second[j].Width <= largest.Width;

        )
        {
            var box = first[i].Beside(second[j], isAlong: false);
            Add(box);
            i -= first[i].Length == box.Length ? 1 : 0;
            j -= second[j].Length == box.Length ? 1 : 0;
        }
    }

    /// <summary>The box takes the place of those that hold it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Insert(int place, Box box)
    {
        var start = place > 0 && boxes[place - 1].Length == box.Length ? place - 1 : place;
        var end = place;
        while (end < count && boxes[end].Width >= box.Width)
        {
            end++;
        }

        if (count == boxes.Length)
        {
            Array.Resize(ref boxes, 2 * count);
        }

        boxes.AsSpan(end..count).CopyTo(boxes.AsSpan(start + 1));
        boxes[start] = box;
        count += start + 1 - end;
    }
}
