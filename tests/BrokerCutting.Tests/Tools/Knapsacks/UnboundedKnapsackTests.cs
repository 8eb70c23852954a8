using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Tests.Tools.Knapsacks;

public class UnboundedKnapsackTests
{
    [Fact]
    public void It_equals_the_bounded_table_with_copies_to_spare_and_traces_what_it_promises()
    {
        var unbounded = new UnboundedKnapsack();
        var bounded = new DenseKnapsack<int>();
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var capacity = random.Next(1, 200);
            var items = Enumerable
                .Range(0, random.Next(1, 8))
                .Select(tag => new Item(tag, random.Next(1, capacity + 1), capacity, random.Next(0, 90)))
                .ToList();
            unbounded.Reset(capacity);
            bounded.Reset(capacity, items.Count);
            foreach (var item in items)
            {
                unbounded.Add(item.Tag, item.Size, item.Each);
                bounded.Push(item);
            }

            for (var room = 0; room <= capacity; room++)
            {
                var packing = unbounded.Trace(room);
                Assert.Equal(bounded.Best(room), unbounded.Best(room));
                Assert.Equal(bounded.Best(room), packing.Sum(pick => pick.Copies * items[pick.Tag].Each));
                Assert.InRange(packing.Sum(pick => pick.Copies * items[pick.Tag].Size), 0, room);
            }
        }
    }
}
