namespace BrokerCutting.Tools.Knapsacks;

/// <summary>
/// A bounded knapsack as a stack of items. It keeps a row for each height of the stack:
/// row[i][l] = the most that the first i items are worth within room l.
/// </summary>
internal abstract class Knapsack
{
    /// <summary>The most that one table may take.</summary>
    public const int MaxBytes = 32 << 20;

    private const int LongestDenseRow = 12_000;

    /// <summary>A dense row takes no more than so many cells beyond its capacity.</summary>
    private const long RowPadding = 64;

    private Item[] items = new Item[16];

    public int Count { get; private set; }

    public int Capacity { get; private set; }

    /// <summary>False once packings were dropped to save memory. Those left still fit, but prove no bound.</summary>
    public bool IsExact { get; protected set; }

    public ref readonly Item this[int index] => ref items[index];

    /// <summary>
    /// An empty knapsack of the kind that suits the task, which is <paramref name="spare"/> if that does.
    /// </summary>
    /// <param name="spare">A knapsack that is no longer needed.</param>
    /// <param name="capacity">The room.</param>
    /// <param name="height">The most items that will be on the stack.</param>
    /// <param name="ceiling">No packing is worth more.</param>
    public static Knapsack For(Knapsack? spare, int capacity, int height, long ceiling)
    {
        var knapsack = Choose(spare, capacity, height, ceiling);
        knapsack.Reset(capacity, height);
        return knapsack;
    }

    public void Reset(int capacity, int height)
    {
        Count = 0;
        Capacity = capacity;
        IsExact = true;
        if (items.Length < height)
        {
            items = new Item[height];
        }

        Start(height);
    }

    public void Push(in Item item)
    {
        var fitting = item with { Copies = Math.Min(item.Copies, Capacity / item.Size) };
        items[Count] = fitting;
        AddRow(fitting);
        Count++;
    }

    public void PopTo(int count) => Count = count;

    /// <summary>The most that the first <paramref name="height"/> items are worth within the room.</summary>
    public abstract long Best(int height, int room);

    public long Best(int room) => Best(Count, room);

    /// <summary>
    /// Lists a best packing of the room, by tag, latest item first. If packings were dropped, it may beat the table.
    /// </summary>
    public void Trace(int room, List<Pick> packing) => Trace(Count, room, packing);

    /// <summary>The same for the first <paramref name="height"/> items.</summary>
    public void Trace(int height, int room, List<Pick> packing)
    {
        var worth = Best(height, room);
        while (worth > 0)
        {
            // The lowest row that reaches the worth is the first that needs its own item.
            height = LowestRowWorth(worth, height, room) - 1;
            ref readonly var item = ref items[height];
            var copies = 1;
            while (Best(height, room - (copies * item.Size)) + item.Worth(copies) < worth)
            {
                copies++;
            }

            packing.Add(new Pick(item.Tag, copies));
            room -= copies * item.Size;
            worth -= item.Worth(copies);
        }
    }

    /// <summary>Makes row 0, with space for so many more.</summary>
    protected abstract void Start(int height);

    /// <summary>Makes row <see cref="Count"/> + 1.</summary>
    protected abstract void AddRow(in Item item);

    private static Knapsack Choose(Knapsack? spare, int capacity, int height, long ceiling)
    {
        var fitsIn32Bits = ceiling <= int.MaxValue;
        var cellBytes = fitsIn32Bits ? sizeof(int) : sizeof(long);
        if (capacity > LongestDenseRow || (capacity + RowPadding) * (height + 1) * cellBytes > MaxBytes)
        {
            return spare as SparseKnapsack ?? new();
        }

        if (fitsIn32Bits)
        {
            return spare as DenseKnapsack<int> ?? new();
        }

        return spare as DenseKnapsack<long> ?? new();
    }

    /// <summary>Bisects the rows up to <paramref name="high"/>, which reaches the worth.</summary>
    private int LowestRowWorth(long worth, int high, int room)
    {
        var low = 0;
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            if (Best(middle, room) >= worth)
            {
                high = middle;
            }
            else
            {
                low = middle;
            }
        }

        return high;
    }
}
