using System.Collections;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// A lopsided tree of a known size in which nothing is pruned, so that a lost node shows. A node is a range of
/// numbers: it takes the first, and splits the rest unevenly. Each number stands for a plan of so many squares.
/// </summary>
internal sealed class SyntheticTree(int size)
{
    public static readonly Job Job = Jobs.Of(40, 1, (1, 1, 40, 1));

    public BitArray Visited { get; } = new(size);

    /// <summary>The node at which the search throws, if any.</summary>
    public int Poison { get; init; } = -1;

    /// <summary>The best plan is at a single node, late in the tree.</summary>
    public int Needle => size * 7 / 8;

    public static long BestValue => 39;

    public ISearch Search(Problem problem, SolveOptions options, ISearchHost host) =>
        new Walker(this, problem, options.BeamWidth, host);

    private sealed class Walker(SyntheticTree tree, Problem problem, int width, ISearchHost host) : ISearch
    {
        public void Expand(Node node)
        {
            var (first, end) = node.Data is [var from, var to] ? (from, to) : (0, tree.Visited.Length);
            ArgumentOutOfRangeException.ThrowIfEqual(first, tree.Poison);
            var mixed = (uint)first * 2654435761u;
            var value = first == tree.Needle ? (int)BestValue : 1 + (int)(mixed % 30);
            host.Poll();
            if (value > host.Best.Score)
            {
                host.Offer(
                    SheetTask.Of(problem, 0, 0).ToPlan(value, new CutTree<Shape>([new([new(Shape.Of(0), value)])]))
                );
            }

            for (
                int child = 1, start = first + 1, length;
                start < end;
                child++, start += length, mixed = (mixed * 1664525) + 1013904223
            )
            {
                length = child == width ? end - start : 1 + (int)((end - start - 1L) * (mixed >> 16) / 80_000);
                host.Branch(new Node(node.Bound, mixed % 1000, [start, start + length]));
            }

            tree.Visited[first] = true;
        }
    }
}
