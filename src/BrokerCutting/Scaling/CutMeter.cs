namespace BrokerCutting.Scaling;

/// <summary>
/// Counts the passes of the saw as a cut list prints them, and finds the offcuts that it keeps. For that it knows what
/// a frame's whole numbers leave out. Sizes are in steps.
/// </summary>
internal sealed record CutMeter
{
    /// <summary>A sliver is usually as bad as so many more cuts.</summary>
    public const int UsualSliverPenalty = 5;

    /// <summary>Sizes that are equal as decimals may differ by this much here.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>A cut that takes off no more than this leaves nothing but dust: it shaves a sliver.</summary>
    public double Kerf { get; init; }

    /// <summary>What was rounded off the frame's length.</summary>
    public double SpareLength { get; init; }

    public double SpareWidth { get; init; }

    /// <summary>How many of the two edges that sizes are measured from have a trim. Each takes a pass.</summary>
    public int NearTrims { get; init; }

    /// <summary>Whether the edge at the strips' ends has one. One pass serves all the strips that reach it.</summary>
    public bool HasEndTrim { get; init; }

    /// <summary>Whether the edge beyond the last strip has one. A strip that reaches it still needs its cut.</summary>
    public bool HasSideTrim { get; init; }

    /// <summary>The least offcut's size along the strips.</summary>
    public double LeastLength { get; init; }

    public double LeastWidth { get; init; }

    /// <summary>Whether an offcut may also be that large the other way round.</summary>
    public bool OffcutsTurn { get; init; }

    public int SliverPenalty { get; init; } = UsualSliverPenalty;

    /// <summary>
    /// What the end of a piece adds to the effort: a cut is saved if nothing is left, and a sliver costs more.
    /// </summary>
    public int EndEffort(int steps, int depth) =>
        Rest(steps, depth) is var rest && rest > Kerf ? 0
        : rest > 0 ? SliverPenalty
        : depth == 0 && HasSideTrim ? 0
        : -1;

    /// <summary>
    /// The passes that trim a sheet, given whether any strip takes all the whole steps of its length.
    /// </summary>
    public int Trims(bool hasFullStrip) => NearTrims + (HasEndTrim && hasFullStrip && SpareLength == 0 ? 1 : 0);

    public SawWork Read(Frame frame, CutTree<Shape> tree)
    {
        var hasFullStrip =
            HasEndTrim
            && Array.Exists(tree.Children, strip => frame.Shapes.Measure(strip, isAlong: true).Length == frame.Length);
        return Read(frame.Shapes, tree, frame.Width, frame.Length, depth: 0)
            .Plus(new SawWork(Trims(hasFullStrip), 0, 0), times: 1);
    }

    /// <summary>What is really left of a piece at some depth, of which so many whole steps are left.</summary>
    private double Rest(long steps, int depth) =>
        steps
        + (
            depth == 0 ? SpareWidth
            : depth == 1 ? SpareLength
            : 0
        );

    /// <param name="shapes">The parts' sizes.</param>
    /// <param name="node">What is cut from a piece.</param>
    /// <param name="room">The piece's size in the direction in which the node's children follow each other.</param>
    /// <param name="across">Its other size.</param>
    /// <param name="depth">The node's.</param>
    private SawWork Read(Shapes shapes, CutTree<Shape> node, long room, long across, int depth)
    {
        var isAlong = depth % 2 == 1;
        var work = default(SawWork);
        foreach (var child in node.Children)
        {
            var (length, width) = shapes.Measure(child, !isAlong);
            var size = isAlong ? length : width;
            var within = Read(shapes, child, across, size, depth + 1);
            work = work.Plus(within with { Cuts = within.Cuts + 1 }, child.Count);
            room -= size * child.Count;
        }

        if (node.IsPart)
        {
            work = new SawWork(1, 0, 0);
            room -= isAlong ? shapes.Length(node.Part) : shapes.Width(node.Part);
        }

        // The last cut is not needed where the piece ends anyway.
        var rest = Rest(room, depth);
        var isSaved = rest == 0 && !(depth == 0 && HasSideTrim);
        var breadth = across + (depth == 0 ? SpareLength : 0) - Kerf;
        var offcut = isAlong ? Offcut(rest - Kerf, breadth) : Offcut(breadth, rest - Kerf);
        return work.Plus(new SawWork(isSaved ? -1 : 0, rest > 0 && rest <= Kerf ? 1 : 0, offcut), times: 1);
    }

    /// <summary>A leftover's area if it is worth keeping, and otherwise 0.</summary>
    private double Offcut(double length, double width)
    {
        var isKept = Covers(length, width) || (OffcutsTurn && Covers(width, length));
        return isKept && length > 0 && width > 0 ? length * width : 0;

        bool Covers(double along, double across) =>
            along + Tolerance >= LeastLength && across + Tolerance >= LeastWidth;
    }
}

/// <summary>What some layouts take at the saw, and leave.</summary>
/// <param name="Cuts">The passes, trims included.</param>
/// <param name="Slivers">How many of them shave a sliver.</param>
/// <param name="Offcut">The area of the largest offcut.</param>
internal readonly record struct SawWork(long Cuts, long Slivers, double Offcut)
{
    public long Effort => Cuts + (CutMeter.UsualSliverPenalty * Slivers);

    public SawWork Plus(SawWork other, int times) =>
        new(Cuts + (other.Cuts * times), Slivers + (other.Slivers * times), Math.Max(Offcut, other.Offcut));
}
