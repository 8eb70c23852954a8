using System.Text.Json;

namespace BrokerCutting.RabbitMq.Version1;

/// <summary>
/// A plan as version 1 stored it, by numbers. This file fixes what they meant, and shares nothing with today's scaling:
/// a group is a material, in the order of first appearance; a frame is a sheet and a first cut; and a shape is twice a
/// part's place in its group, plus one if it is turned.
/// </summary>
internal sealed record NumberedPlan(NumberedPlan.Pattern[] Patterns)
{
    /// <exception cref="JsonException">A number stands for nothing in the job.</exception>
    public StoredPlan InTermsOf(Job job)
    {
        List<Part[]> groups = [.. job.Parts.GroupBy(part => part.Material).Select(parts => parts.ToArray())];
        var frames = groups.ConvertAll(parts => new Lazy<List<(Sheet, FirstCut)>>(() => Frames(job, parts)));
        return new StoredPlan(Array.ConvertAll(Patterns, pattern =>
            {
                var parts = At(groups, pattern?.Group);
                var (sheet, firstCut) = At(frames[pattern!.Group].Value, pattern.Frame);
                var strips = Array.ConvertAll(pattern.Strips, strip => ToStrip(strip, parts, firstCut));
                return new StoredLayout(
                    sheet.Id,
                    firstCut,
                    pattern.Count,
                    new([
                        .. strips
                            .OrderByDescending(strip => strip.Width)
                            .ThenBy(strip => strip.Shape)
                            .Select(strip => strip.Tree),
                    ])
                );
            }));
    }

    /// <summary>Version 1 placed the widest strips and parts first, and among equals the lower shape.</summary>
    private static (CutTree<StoredPart> Tree, decimal Width, int Shape) ToStrip(
        Run[]? strip,
        Part[] parts,
        FirstCut firstCut
    )
    {
        var runs = (strip ?? []).OrderByDescending(Across).ThenBy(run => run.Shape).ToList();
        var leader = At(runs, 0);
        var leaves = runs.Select(run => new CutTree<StoredPart>(
            new StoredPart(PartOf(run).Id, IsTurned(run)),
            run.Count
        ));
        return (new([.. leaves]), Across(leader), leader.Shape);

        Part PartOf(Run? run) => At(parts, run?.Shape >> 1);
        static bool IsTurned(Run run) => (run.Shape & 1) == 1;
        decimal Across(Run run) =>
            PartOf(run) is var part && IsTurned(run) == (firstCut == FirstCut.Vertical) ? part.Width : part.Length;
    }

    /// <summary>
    /// Each sheet that is in stock, suits the material and holds one of its parts: horizontal, then vertical.
    /// </summary>
    private static List<(Sheet, FirstCut)> Frames(Job job, Part[] parts)
    {
        FirstCut[] firstCuts =
            job.FirstCut == FirstCut.Best ? [FirstCut.Horizontal, FirstCut.Vertical] : [job.FirstCut];
        var sheets = job.Stock.Where(sheet =>
            sheet.Quantity != 0
            && sheet.Material.Supplies(parts[0].Material)
            && Array.Exists(parts, part => Fits(part, sheet))
        );
        return [.. sheets.SelectMany(sheet => firstCuts.Select(firstCut => (sheet, firstCut)))];
    }

    private static bool Fits(Part part, Sheet sheet)
    {
        var length = sheet.Length - sheet.Trim.Left - sheet.Trim.Right;
        var width = sheet.Width - sheet.Trim.Bottom - sheet.Trim.Top;
        return (part.Length <= length && part.Width <= width)
            || (part.CanRotate && part.Width <= length && part.Length <= width);
    }

    private static T At<T>(IReadOnlyList<T> items, int? index) =>
        index >= 0 && index < items.Count
            ? items[index.Value]
            : throw new JsonException("The plan names what its job does not have.");

    internal sealed record Pattern(int Group, int Frame, int Count, Run[][] Strips);

    internal sealed record Run(int Shape, int Count);
}
