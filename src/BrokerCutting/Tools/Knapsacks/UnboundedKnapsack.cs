using System.Numerics;
using System.Runtime.CompilerServices;

namespace BrokerCutting.Tools.Knapsacks;

/// <summary>
/// A knapsack that may take each item any number of times, and so needs only one row. The caller sees to it that no
/// packing is worth more than 32 bits hold.
/// </summary>
internal sealed class UnboundedKnapsack
{
    private readonly List<Item> items = [];
    private int[] best = [];

    public int Capacity { get; private set; }

    /// <summary>The items that earlier ones could not replace.</summary>
    public int Count => items.Count;

    /// <summary>The most that the items are worth within the room.</summary>
    public long Best(int room) => best[room];

    public void Reset(int capacity)
    {
        Capacity = capacity;
        items.Clear();
        if (best.Length <= capacity)
        {
            best = new int[capacity + 1];
        }

        Array.Clear(best, 0, capacity + 1);
    }

    /// <summary>An item that earlier ones can replace costs no time, so the smallest should come first.</summary>
    public void Add(int tag, int size, long worth)
    {
        if (worth > best[size])
        {
            items.Add(new Item(tag, size, Capacity / size, worth));
            Raise(best.AsSpan(0, Capacity + 1), size, checked((int)worth));
        }
    }

    /// <summary>A best packing of the room, densest item first.</summary>
    public List<Pick> Trace(int room)
    {
        var packing = new List<Pick>();
        while (best[room] > 0)
        {
            var densest = default(Item);
            foreach (var item in items)
            {
                if (IsInBest(item, room) && item.Each * densest.Size >= densest.Each * item.Size)
                {
                    densest = item;
                }
            }

            var copies = 0;
            for (; IsInBest(densest, room); room -= densest.Size)
            {
                copies++;
            }

            packing.Add(new Pick(densest.Tag, copies));
        }

        return packing;
    }

    /// <summary>Cells are visited upwards, so each builds on packings that hold the item already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Raise(Span<int> row, int size, int worth)
    {
        ref var cells = ref row[0];
        var room = size;
        var gain = new Vector<int>(worth);
        for (; size >= Vector<int>.Count && room <= row.Length - Vector<int>.Count; room += Vector<int>.Count)
        {
            var taken = Vector.LoadUnsafe(ref cells, (nuint)(room - size)) + gain;
            Vector.Max(Vector.LoadUnsafe(ref cells, (nuint)room), taken).StoreUnsafe(ref cells, (nuint)room);
        }

        for (; room < row.Length; room++)
        {
            row[room] = Math.Max(row[room], row[room - size] + worth);
        }
    }

    private bool IsInBest(in Item item, int room) =>
        item.Size <= room && best[room - item.Size] + item.Each == best[room];
}
