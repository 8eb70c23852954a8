using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Searches.Orders;

/// <summary>A step of the search for an order.</summary>
internal abstract record OrderNode
{
    private const int WarmingKind = 0;
    private const int BoundingKind = 1;
    private const int ImprovingKind = 2;
    private const int TidyingKind = 3;

    /// <summary>Its integers are its kind, its material, a count, and then costs as pairs of 32-bit halves.</summary>
    public static OrderNode Decode(int[] data) =>
        data switch
        {
            [] => new Root(),
            [WarmingKind, var material, _] => new Warming(material),
            [TidyingKind, var material, _] => new Tidying(material),
            [BoundingKind, var material, _, .. var costs] => new Bounding(material, Join(costs)),
            [ImprovingKind, var material, >= Node.ProvingMark and var mark, _, _] => new Proving(
                material,
                mark - Node.ProvingMark
            ),
            [ImprovingKind, var material, var failures, var high, var low] => new Improving(
                material,
                failures,
                Join([high, low])[0]
            ),
            _ => throw new InvalidDataException("A node is of no known kind."),
        };

    public int[] Encode() =>
        this switch
        {
            Warming node => [WarmingKind, node.Material, 0],
            Tidying node => [TidyingKind, node.Material, 0],
            Bounding node => [BoundingKind, node.Material, 0, .. node.Bounds.SelectMany(Halve)],
            Improving node => [ImprovingKind, node.Material, node.Failures, .. Halve(node.Bound)],
            Proving node => [ImprovingKind, node.Material, Node.ProvingMark + node.Work, 0, 0],
            _ => [],
        };

    private static int[] Halve(long cost) => [(int)(cost >> 32), (int)cost];

    private static long[] Join(int[] halves) =>
        [.. halves.Chunk(2).Select(pair => ((long)pair[0] << 32) | (uint)pair[1])];

    /// <summary>Makes a first plan for every material.</summary>
    public sealed record Root : OrderNode;

    /// <summary>Improves a material's first plan by the quickest method.</summary>
    public sealed record Warming(int Material) : OrderNode;

    /// <summary>Makes a material's warm plan nicer to saw, on a peer that would else wait for the bound.</summary>
    public sealed record Tidying(int Material) : OrderNode;

    /// <summary>Finds a material's bound, given every material's bound on its cost so far.</summary>
    public sealed record Bounding(int Material, long[] Bounds) : OrderNode;

    /// <summary>A step in the chain that raises a material's bound, after so much work.</summary>
    public sealed record Proving(int Material, int Work) : OrderNode;

    /// <summary>A step in a chain that improves a material's plan, after so many steps that failed.</summary>
    public sealed record Improving(int Material, int Failures, long Bound) : OrderNode;
}
