namespace BrokerCutting.Formats.Reading;

/// <summary>
/// The parts that are small enough for the stock, and still have no place on it. It finds the rule that is to blame by
/// lifting one at a time.
/// </summary>
internal sealed class RuledOut(Job job)
{
    private readonly Ruler ruler = new(job);

    private readonly HashSet<string> ids =
        job.HasSawRules() || job.HasDefects() || job.Parts.Any(part => part.Match.Length > 0)
            ? [.. Optimiser.FindMisfits(job).Select(part => part.Id)]
            : [];

    public bool Has(Part part) => ids.Contains(part.Id);

    /// <summary>The reason, and the option that is behind it if one is.</summary>
    public (string Reason, Setting? Option) Why(Part part)
    {
        var set = job.MatchedSets().FirstOrDefault(parts => parts.Contains(part)) ?? [part];
        var alone = job with { Parts = set };
        var subject = set.Count > 1 ? $"the blank of its matched set {Words.Quote(part.Match)}" : "it";
        var flawless = alone with { Stock = [.. job.Stock.Select(sheet => sheet with { Defects = [] })] };
        (Job Lifted, string Reason, Setting? Option)[] suspects =
        [
            (
                alone with
                {
                    MaxStrip = null,
                },
                $"{subject} needs a strip wider than {Size(job.MaxStrip ?? 0)}",
                Settings.MaxStrip
            ),
            (
                alone with
                {
                    IsExact = false,
                },
                $"with exact cuts, {subject} needs a strip narrower than {Size(job.MinStrip)}",
                Settings.Exact
            ),
            (
                alone with
                {
                    MinWaste = 0,
                },
                $"{subject} would leave waste narrower than {Size(job.MinWaste)}",
                Settings.MinWaste
            ),
            (
                alone with
                {
                    MinStrip = 0,
                },
                $"the stock has no room for {subject} in a strip of {Size(job.MinStrip)}",
                Settings.MinStrip
            ),
            (flawless, $"{subject} would cover a defect wherever it lay", null),
            (
                flawless with
                {
                    MaxStrip = null,
                    MinStrip = 0,
                    MinWaste = 0,
                },
                $"the saw's limits and any defects together leave {subject} no place",
                null
            ),
        ];
        foreach (var (lifted, reason, option) in suspects)
        {
            if (Optimiser.FindMisfits(lifted).Count == 0)
            {
                return (reason, option);
            }
        }

        return ($"{subject} is larger than the stock", null);
    }

    private string Size(decimal size) => ruler.WithUnit(ruler.Show(size));
}
