using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Tests.Searches;

public class NodeListsTests
{
    [Fact]
    public void Nodes_beyond_the_capacity_overflow_and_are_taken_first()
    {
        var lists = Filled(capacity: 2, 5, 9, 3, 7, 1);

        Assert.Equal(3, lists.OverflowCount);
        Assert.Equal([7, 3, 9, 5], lists.Drain(score: 1).Select(node => node.Bound));
    }

    [Fact]
    public void A_split_gives_away_every_second_node_and_loses_none()
    {
        var lists = Filled(capacity: 9, 1, 2, 3, 4, 5);

        Assert.Equal([5, 3, 1], lists.Split(0).Select(node => node.Bound));
        Assert.Equal([4, 2], lists.Drain(0).Select(node => node.Bound));
    }

    [Fact]
    public void The_lists_refuse_nodes_beyond_their_memory()
    {
        var lists = new NodeLists(int.MaxValue);
        var node = new Node(1, 1, new int[100_000]);

        Assert.Equal(NodeLists.MaxBytes / node.Bytes, Enumerable.Range(0, 1000).Count(_ => lists.TryAdd(node)));
    }

    private static NodeLists Filled(int capacity, params long[] bounds)
    {
        var lists = new NodeLists(capacity);
        Assert.All(bounds, bound => Assert.True(lists.TryAdd(new Node(bound, bound, []))));
        return lists;
    }
}
