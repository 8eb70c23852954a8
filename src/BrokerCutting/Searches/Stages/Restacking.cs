using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Stacks;
using static BrokerCutting.Searches.Stages.StageTuning;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// Runs of the <see cref="StripBeam"/> on one frame, each a little wider than the last. Most keep some strips of a good
/// layout, and fill the rest anew. Each run has makers of its own, whose rents are a share of the best ones, with
/// noise.
/// </summary>
internal sealed class Restacking(StackTask task, Workspace workspace)
{
    private List<Guide>? wholeSheet;
    private int nodes;

    /// <summary>Restacking for the task, if the tables can take it.</summary>
    public static Restacking? For(SheetTask task, Workspace workspace) =>
        task.Frame.Stages >= StackTask.Stages
        && !task.Frame.Rules.HasExactStacks
        && StackTask.Of(task.Frame.Coarsen(), task.Values, task.Demand) is { } coarse
            ? new(coarse.ForLayouts(), workspace)
            : null;

    /// <summary>Returns a layout, which may be empty or poor, and all strips that were made on the way.</summary>
    /// <param name="start">A layout whose strips may be kept.</param>
    /// <param name="known">The value to beat.</param>
    /// <param name="random">Varies the run.</param>
    public (CutTree<Shape> Layout, List<DeepStrip> Strips) Run(CutTree<Shape>? start, long known, Random random)
    {
        var kept =
            wholeSheet is not null && start is not null && random.Happens(Stacking.ShareKeeping)
                ? Keep(start, random)
                : [];
        var rest = kept.Aggregate(task, (left, strip) => left.After(strip));
        var aim = task.ToWorth(known + 1) - kept.Sum(strip => strip.Value);
        var guides =
            kept.Count > 0
                ? FindRents(rest, aim, Stacking.RoundsOnRest)
                : wholeSheet ??= FindRents(task, aim, Stacking.Rounds);

        var best = guides.MinBy(guide => guide.Bound)!;
        Guide[] makers =
        [
            Vary(rest, best, aim, leastTrust: 0, random),
            Vary(rest, best, aim, Stacking.TrustSpread, random),
        ];
        Guide[] judges = [.. guides];
        random.Shuffle(judges);
        nodes = Math.Min(nodes + Stacking.NodeGrowth, Stacking.MostNodes);
        var beam = new StripBeam(rest, makers, [.. judges.Take(Stacking.Judges)], workspace)
        {
            Nodes = nodes,
            Widths = Stacking.Widths,
            Work = Stacking.BeamWork,
        };
        var added = beam.Run(aim) is [var found] ? found.Children : [];
        return (new([.. kept.Select(strip => strip.Tree), .. added]), beam.Strips);
    }

    /// <summary>Some of the layout's strips, which leave room for more.</summary>
    private List<DeepStrip> Keep(CutTree<Shape> layout, Random random)
    {
        CutTree<Shape>[] trees = [.. layout.Children];
        random.Shuffle(trees);
        var room = task.Frame.Width;
        var kept = new List<DeepStrip>();
        foreach (var tree in trees.Take(Math.Min(trees.Length - 1, random.Next(1, Math.Max(2, trees.Length - 1)))))
        {
            var strip = new DeepStrip(task.Frame, task.Worths, tree);
            if (strip.Width < room)
            {
                kept.Add(strip);
                room -= strip.Width;
            }
        }

        return kept;
    }

    /// <summary>The guides of so many rounds, or of fewer if those take long.</summary>
    private List<Guide> FindRents(StackTask rest, long aim, int rounds)
    {
        var end = workspace.Work + Stacking.RentWork;
        var rents = new Rents(rest, workspace);
        var guides = new List<Guide>();
        while (guides.Count < rounds && !rents.IsSettled && workspace.Work < end)
        {
            guides.Add(rents.Round(aim));
        }

        return guides;
    }

    /// <summary>A guide with a share of another's rents. The noise on them is in step with the gap.</summary>
    private Guide Vary(StackTask rest, Guide guide, long aim, double leastTrust, Random random)
    {
        var trust = leastTrust + (Stacking.TrustSpread * random.NextDouble());
        var gap = guide.Bound > aim ? 1 - ((double)aim / guide.Bound) : 0;
        var noise = Stacking.Noise * gap * random.NextDouble();
        var rents = new long[guide.Rents.Length];
        for (var part = 0; part < rents.Length; part++)
        {
            var rent = (trust * guide.Rents[part]) + (noise * random.NextDouble() * task.Worths[part]);
            rents[part] = (long)Math.Min(rent, task.Worths[part]);
        }

        return new Guide(rest, rents, workspace);
    }
}
