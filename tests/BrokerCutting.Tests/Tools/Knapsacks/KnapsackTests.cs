using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Tests.Tools.Knapsacks;

public class KnapsackTests
{
    [Fact]
    public void Vector_scalar_and_sparse_tables_all_equal_the_plain_recurrence()
    {
        Knapsack[] kinds =
        [
            new DenseKnapsack<int>(),
            new DenseKnapsack<long>(),
            new DenseKnapsack<int> { UseVectors = false },
            new DenseKnapsack<long> { UseVectors = false },
            new SparseKnapsack(),
        ];
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var capacity = random.Next(0, 130);
            var items = Enumerable.Range(0, random.Next(1, 8)).Select(tag => RandomItem(random, tag)).ToList();
            var expected = new long[capacity + 1];
            Array.ForEach(kinds, kind => kind.Reset(capacity, items.Count));
            foreach (var item in items)
            {
                expected =
                [
                    .. Enumerable
                        .Range(0, capacity + 1)
                        .Select(room =>
                            Enumerable
                                .Range(0, Math.Min(item.Copies, room / item.Size) + 1)
                                .Max(copies => expected[room - (copies * item.Size)] + item.Worth(copies))
                        ),
                ];
                foreach (var kind in kinds)
                {
                    kind.Push(item);
                    Assert.Equal(expected, Enumerable.Range(0, capacity + 1).Select(room => kind.Best(room)));
                    AssertTraceable(kind, items);
                }
            }
        }
    }

    [Theory]
    [InlineData(1000, int.MaxValue, typeof(DenseKnapsack<int>))]
    [InlineData(1000, int.MaxValue + 1L, typeof(DenseKnapsack<long>))]
    [InlineData(1_000_000, 5, typeof(SparseKnapsack))]
    public void Lanes_are_32_bits_only_where_values_fit(int capacity, long worth, Type kind)
    {
        var knapsack = Knapsack.For(null, capacity, 1, worth);
        knapsack.Push(new Item(0, 7, 1, worth));

        Assert.IsType(kind, knapsack);
        Assert.Equal(worth, knapsack.Best(capacity));
    }

    [Fact]
    public void A_table_that_outgrows_its_memory_says_so_and_still_packs_what_fits()
    {
        var random = new Random(1);
        var items = Enumerable
            .Range(0, 300)
            .Select(tag => random.Next(1_000_000, 9_000_000) is var size ? new Item(tag, size, 2, size) : default)
            .ToList();
        var knapsack = Knapsack.For(null, 100_000_000, items.Count, long.MaxValue);
        items.ForEach(item => knapsack.Push(item));

        Assert.False(knapsack.IsExact);
        Assert.InRange(knapsack.Best(knapsack.Capacity), 99_900_000, 100_000_000);
        AssertTraceable(knapsack, items);
    }

    private static Item RandomItem(Random random, int tag)
    {
        var copies = random.Next(1, 9);
        long[] byCopies =
            random.Next(3) == 0 ? [0, .. Enumerable.Range(1, copies).Select(_ => (long)random.Next(-20, 90))] : null;
        return new Item(tag, random.Next(1, 40), copies, random.Next(-5, 50), byCopies);
    }

    private static void AssertTraceable(Knapsack knapsack, List<Item> items)
    {
        var packing = new List<Pick>();
        knapsack.Trace(knapsack.Capacity, packing);
        var best = knapsack.Best(knapsack.Capacity);
        Assert.InRange(
            packing.Sum(run => items[run.Tag].Worth(run.Copies)),
            best,
            knapsack.IsExact ? best : long.MaxValue
        );
        Assert.InRange(packing.Sum(run => items[run.Tag].Size * run.Copies), 0, knapsack.Capacity);
        Assert.All(packing, run => Assert.InRange(run.Copies, 1, items[run.Tag].Copies));
    }
}
