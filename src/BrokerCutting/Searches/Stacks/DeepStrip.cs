using BrokerCutting.Scaling;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Stacks;

/// <summary>
/// A strip of any depth by what it takes and yields. Two with the same parts are equal, however they are cut.
/// </summary>
internal sealed class DeepStrip : IEquatable<DeepStrip>
{
    public DeepStrip(Frame frame, long[] values, CutTree<Shape> tree)
        : this(frame.StripWidth(tree), values, tree) { }

    public DeepStrip(int width, long[] values, CutTree<Shape> tree)
    {
        Tree = tree;
        Width = width;
        Counts = PartCounts.Of(tree);
        Value = Counts.Worth(values);
    }

    public CutTree<Shape> Tree { get; }

    public int Width { get; }

    public Term[] Counts { get; }

    public long Value { get; }

    public bool Equals(DeepStrip? other) =>
        other is not null && Width == other.Width && Counts.AsSpan().SequenceEqual(other.Counts);

    public override bool Equals(object? obj) => Equals(obj as DeepStrip);

    public override int GetHashCode() => Counts.Hash(Width);
}
