namespace BrokerCutting.Searches.Seam;

/// <summary>
/// A peer's open nodes. The primary list (the paper's B) is searched best first and holds at most ξ nodes. What does
/// not fit goes to the overflow list (B̄), which is worked off first and latest first. The search thus turns depth
/// first whenever the primary list is full, which keeps both lists, and so the backups, small.
/// </summary>
internal sealed class NodeLists(int capacity)
{
    /// <summary>The most that a peer's nodes may take. Beyond it nodes are given up, and the bound says so.</summary>
    public const int MaxBytes = 64 << 20;

    private readonly PriorityQueue<Node, Rank> primary = new();
    private readonly List<Node> overflow = [];
    private int settled;
    private long bytes;
    private long serial;

    public int Count => primary.Count + overflow.Count;

    public int OverflowCount => overflow.Count;

    public List<Node> All
    {
        get
        {
            var nodes = new List<Node>(primary.Count + overflow.Count);
            foreach (var (node, _) in primary.UnorderedItems)
            {
                nodes.Add(node);
            }

            nodes.AddRange(overflow);
            return nodes;
        }
    }

    /// <summary>Returns false if there is no memory for the node.</summary>
    public bool TryAdd(Node node)
    {
        if (bytes + node.Bytes > MaxBytes)
        {
            return false;
        }

        bytes += node.Bytes;
        if (primary.Count < capacity && bytes < MaxBytes / 2)
        {
            primary.Enqueue(node, new Rank(node.Priority, serial++));
            return true;
        }

        // Siblings are kept in order, with the best on top.
        var index = overflow.Count;
        while (index > settled && overflow[index - 1].Priority >= node.Priority)
        {
            index--;
        }

        overflow.Insert(index, node);
        return true;
    }

    /// <summary>The next node that could beat the score, or null. Those passed over are pruned.</summary>
    public Node? Take(long score)
    {
        while (Count > 0)
        {
            var node = overflow.Count > 0 ? overflow[^1] : primary.Dequeue();
            if (overflow.Count > 0)
            {
                overflow.RemoveAt(overflow.Count - 1);
            }

            bytes -= node.Bytes;
            settled = overflow.Count;
            if (node.Bound > score)
            {
                return node;
            }
        }

        return null;
    }

    /// <summary>
    /// Takes every second node of both lists for another peer, so that each gets a like share of good nodes.
    /// </summary>
    public List<Node> Split(long score)
    {
        var nodes = Drain(score);
        var given = new List<Node>();
        for (var index = 0; index < nodes.Count; index++)
        {
            if (index % 2 == 0)
            {
                given.Add(nodes[index]);
            }
            else
            {
                TryAdd(nodes[index]);
            }
        }

        return given;
    }

    /// <summary>Takes all nodes that could beat the score, in the order that they would be expanded.</summary>
    public List<Node> Drain(long score)
    {
        var nodes = new List<Node>(Count);
        while (Take(score) is { } node)
        {
            nodes.Add(node);
        }

        return nodes;
    }

    /// <summary>The higher priority first and, among equals, the later node, which is the deeper.</summary>
    private readonly record struct Rank(long Priority, long Serial) : IComparable<Rank>
    {
        public int CompareTo(Rank other) =>
            Priority != other.Priority ? other.Priority.CompareTo(Priority) : other.Serial.CompareTo(Serial);
    }
}
