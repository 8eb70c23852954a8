namespace BrokerCutting.Searches.Exact;

/// <summary>A step of the exact search.</summary>
internal abstract record ExactNode
{
    private const int IntegersPerLimit = 3;

    /// <summary>
    /// The number of integers tells the kind. A tree node ends with a key, a least and a most for each limit. Nodes
    /// stored in a broker depend on this form.
    /// </summary>
    public static ExactNode Decode(int[] data) =>
        data switch
        {
            [] => new Root(),
            [var patience, var failures] => new Polishing(patience, failures),
            [var material, var frame, var effort, .. var limits] => new Tree(material, frame, effort, Join(limits)),
            _ => throw new InvalidDataException("A node is of no known kind."),
        };

    public int[] Encode() =>
        this switch
        {
            Polishing node => [node.Patience, node.Failures],
            Tree node => [node.Material, node.Frame, node.Effort, .. Split(node.Limits)],
            _ => [],
        };

    private static List<int> Split(TallyLimit[] limits)
    {
        var integers = new List<int>();
        foreach (var limit in limits)
        {
            integers.AddRange([limit.Tally.Key, limit.Least, limit.Most]);
        }

        return integers;
    }

    private static TallyLimit[] Join(int[] integers)
    {
        var limits = new TallyLimit[integers.Length / IntegersPerLimit];
        for (var index = 0; index < limits.Length; index++)
        {
            var at = index * IntegersPerLimit;
            limits[index] = new TallyLimit(new Tally(integers[at]), Least: integers[at + 1], Most: integers[at + 2]);
        }

        return limits;
    }

    /// <summary>Runs the beam on every frame, and starts each frame's tree.</summary>
    public sealed record Root : ExactNode;

    /// <summary>A step in a chain of neighbourhood search, which ends when its failures reach its patience.</summary>
    public sealed record Polishing(int Patience, int Failures) : ExactNode;

    /// <summary>
    /// The layouts of one frame that keep to some limits. The effort says how often closing the node has been tried.
    /// </summary>
    public sealed record Tree(int Material, int Frame, int Effort, TallyLimit[] Limits) : ExactNode
    {
        /// <summary>All layouts of the frame.</summary>
        public static Tree Whole(int material, int frame) => new(material, frame, Effort: 0, Limits: []);

        /// <summary>The node with one more limit, or with a tighter one if it has one on that tally.</summary>
        public Tree With(TallyLimit limit)
        {
            var index = Array.FindIndex(Limits, other => other.Tally == limit.Tally);
            if (index < 0)
            {
                return this with { Limits = [.. Limits, limit] };
            }

            TallyLimit[] tightened = [.. Limits];
            tightened[index] = Limits[index].Within(limit);
            return this with { Limits = tightened };
        }
    }
}
