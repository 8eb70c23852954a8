namespace BrokerCutting;

/// <summary>
/// How a sheet is cut: a node is a part, or a row of pieces side by side, and rows alternate direction. The root's
/// children are the strips, which the first stage of cuts frees. A part at depth n is freed by stage n, and may then
/// be narrowed by one more cut.
/// </summary>
/// <typeparam name="TPart">What a part is: a shape in a search, or an id in a stored plan.</typeparam>
internal sealed class CutTree<TPart>
{
    private readonly CutTree<TPart>[]? children;

    /// <summary>A part, so many times side by side.</summary>
    public CutTree(TPart part, int count = 1)
    {
        Part = part;
        Count = count;
    }

    /// <summary>A row.</summary>
    public CutTree(CutTree<TPart>[] children)
    {
        this.children = children;
        Part = default!;
        Count = 1;
    }

    public bool IsPart => children is null;

    /// <summary>Only a part has one.</summary>
    public TPart Part { get; }

    public CutTree<TPart>[] Children => children ?? [];

    /// <summary>The copies of a part; 1 for a row.</summary>
    public int Count { get; }

    /// <summary>
    /// Only the root of a layout with gaps has these: a spot for each node, in the order of a walk that takes a row
    /// before its children. The root's own spot only says what length it takes off a roll. No part of such a tree has
    /// copies. Without them, pieces follow each other closely.
    /// </summary>
    public Spot[]? Spots { get; init; }

    /// <summary>The levels below this node. For a root, that is the stages of cuts.</summary>
    public int Depth => IsPart ? 0 : 1 + Children.Aggregate(0, (deepest, child) => Math.Max(deepest, child.Depth));

    /// <summary>The copies of all parts.</summary>
    public int Parts
    {
        get
        {
            var parts = IsPart ? Count : 0;
            foreach (var child in Children)
            {
                parts += child.Parts;
            }

            return parts;
        }
    }

    /// <summary>The part in the corner where the piece starts.</summary>
    public TPart FirstPart => IsPart ? Part : Children[0].FirstPart;

    /// <summary>A root with these pieces as its strips. A lone part becomes a strip of that one part.</summary>
    public static CutTree<TPart> OfStrips(CutTree<TPart>[] pieces) =>
        new(Array.ConvertAll(pieces, piece => piece.IsPart ? new CutTree<TPart>([piece]) : piece));

    /// <summary>Shows each part to the visitor, with its number of copies.</summary>
    public void VisitParts(Action<TPart, int> visit)
    {
        if (IsPart)
        {
            visit(Part, Count);
        }

        foreach (var child in Children)
        {
            child.VisitParts(visit);
        }
    }

    /// <summary>The same tree with its parts in other terms.</summary>
    public CutTree<TOther> Select<TOther>(Func<TPart, TOther> convert) =>
        IsPart
            ? new(convert(Part), Count)
            : new(Array.ConvertAll(Children, child => child.Select(convert))) { Spots = Spots };

    /// <summary>The tree with some copies left out and without its spots, or null if no copy is left.</summary>
    /// <param name="keep">Given a part and its copies, says how many of them stay.</param>
    public CutTree<TPart>? Thin(Func<TPart, int, int> keep)
    {
        if (IsPart)
        {
            return keep(Part, Count) is var copies and > 0 ? new(Part, copies) : null;
        }

        CutTree<TPart>[] kept = [.. Children.Select(child => child.Thin(keep)).OfType<CutTree<TPart>>()];
        return kept.Length > 0 ? new(kept) : null;
    }
}
