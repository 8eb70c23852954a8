using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;

namespace BrokerCutting.Searches.Stacks;

/// <summary>
/// A beam search for three-staged layouts, one strip at a time. Each maker is a guide that proposes widths for the next
/// strip, which is then made at its prices. A node is ranked by the least of all guides' bounds: high rents see which
/// parts are scarce, and low ones see that the node has no room for all of those.
/// </summary>
/// <param name="task">The sheet, or what is left of one.</param>
/// <param name="makers">The guides that make strips and rank nodes.</param>
/// <param name="judges">Further guides, which only rank nodes.</param>
/// <param name="workspace">The tables.</param>
internal sealed class StripBeam(StackTask task, Guide[] makers, Guide[] judges, Workspace workspace)
{
    private readonly Guide[] guides = [.. makers, .. judges];

    /// <summary>
    /// For each maker, its first strip of each width. That serves for as long as its parts are wanted.
    /// </summary>
    private readonly Dictionary<int, DeepStrip>[] made = Array.ConvertAll(makers, _ => new Dictionary<
        int,
        DeepStrip
    >());
    private readonly HashSet<long> seen = [];

    /// <summary>The most valuable nodes, best first.</summary>
    private readonly List<Node> leaders = [];

    /// <summary>A node is only expanded if it could lead to more than this.</summary>
    private long floor;
    private long end;

    /// <summary>The nodes that each level keeps.</summary>
    public required int Nodes { get; init; }

    /// <summary>The widths that each maker proposes for a node.</summary>
    public required int Widths { get; init; }

    /// <summary>After this much work, it completes its best node with the most promising strips alone.</summary>
    public required long Work { get; init; }

    /// <summary>The number of layouts to return.</summary>
    public int Layouts { get; init; } = 1;

    /// <summary>The strips that were made before the work was spent.</summary>
    public List<DeepStrip> Strips { get; } = [];

    private bool IsSpent => workspace.Work >= end;

    /// <summary>The best layouts that it meets, best first. They may fall short of the aim.</summary>
    /// <param name="aim">Nodes that cannot reach this worth are dropped.</param>
    public List<CutTree<Shape>> Run(long aim)
    {
        floor = aim - 1;
        end = workspace.Work + Work;
        List<Node> level = [new(Parent: null, Strip: null, task, Worth: 0, Promise: long.MaxValue)];
        while (level.Count > 0)
        {
            // A level with few nodes tries more widths for each.
            var widths = IsSpent ? 1 : Widths * Math.Max(1, Nodes / (2 * level.Count));
            var children = new List<Node>();
            foreach (var node in level.TakeWhile((_, rank) => rank == 0 || !IsSpent))
            {
                Expand(node, widths, children);
            }

            children.RemoveAll(node => node.Promise <= floor);
            children.Sort((a, b) => b.Promise.CompareTo(a.Promise));
            level = children[..Math.Min(Nodes, children.Count)];
        }

        return leaders.ConvertAll(node => node.ToTree());
    }

    private void Expand(Node node, int widths, List<Node> children)
    {
        var room = node.Rest.Frame.Width;
        var rents = Array.ConvertAll(guides, guide => guide.RentOn(node.Rest.Demand));
        for (var maker = 0; maker < makers.Length; maker++)
        {
            foreach (var (width, promise) in makers[maker].MostPromising(room, widths))
            {
                if (node.Worth + rents[maker] + promise <= floor)
                {
                    break;
                }

                // The last strip takes all the room, and so does one for whose own width no part is left.
                var isLast = makers[maker].Rest(room - width) == 0;
                if (
                    (
                        (isLast ? null : Make(maker, width, node.Rest))
                        ?? Make(maker, node.Rest.Frame.WidestStrip, node.Rest)
                    ) is
                    { } strip
                )
                {
                    AddChild(node, strip, rents, children);
                }
            }

            workspace.Poll();
        }
    }

    private DeepStrip? Make(int maker, int width, StackTask rest)
    {
        if (made[maker].TryGetValue(width, out var known) && known.Counts.Repeats(rest.Demand) > 0)
        {
            return known;
        }

        var strip = StripStacker.Make(rest, width, makers[maker].Prices, workspace);
        if (strip is not null)
        {
            made[maker].TryAdd(width, strip);
            Strips.AddRange(IsSpent ? [] : [strip]);
        }

        return strip;
    }

    /// <param name="parent">The node that the strip is added to.</param>
    /// <param name="strip">The strip.</param>
    /// <param name="rents">Each guide's rent on all that the parent leaves.</param>
    /// <param name="children">The next level.</param>
    private void AddChild(Node parent, DeepStrip strip, long[] rents, List<Node> children)
    {
        var rest = parent.Rest.After(strip);
        if (!seen.Add(Hash(rest)))
        {
            return;
        }

        var toCome = long.MaxValue;
        var hasRoom = false;
        for (var index = 0; index < guides.Length; index++)
        {
            var prices = guides[index].Rest(rest.Frame.Width);
            toCome = Math.Min(toCome, prices + rents[index] - strip.Counts.Worth(guides[index].Rents));
            hasRoom |= prices > 0;
        }

        var worth = parent.Worth + strip.Value;
        var child = new Node(parent, strip, rest, worth, worth + toCome);
        Rank(child);
        if (hasRoom)
        {
            children.Add(child);
        }
    }

    private void Rank(Node node)
    {
        leaders.Insert(leaders.FindLastIndex(leader => leader.Worth >= node.Worth) + 1, node);
        if (leaders.Count > Layouts)
        {
            leaders.RemoveAt(Layouts);
        }

        floor = leaders.Count == Layouts ? Math.Max(floor, leaders[^1].Worth) : floor;
    }

    /// <summary>The same strips in any order leave the same rest. A collision only costs the beam a node.</summary>
    private static long Hash(StackTask rest)
    {
        long hash = rest.Frame.Width;
        foreach (var copies in rest.Demand)
        {
            hash = (hash * 1_000_003) + copies;
        }

        return hash;
    }

    /// <summary>Some strips, what they leave of the task, their worth, and the most that they can lead to.</summary>
    private sealed record Node(Node? Parent, DeepStrip? Strip, StackTask Rest, long Worth, long Promise)
    {
        public CutTree<Shape> ToTree()
        {
            var strips = new List<CutTree<Shape>>();
            for (var node = this; node?.Strip is { } strip; node = node.Parent)
            {
                strips.Add(strip.Tree);
            }

            return new([.. strips]);
        }
    }
}
