namespace BrokerCutting;

/// <summary>
/// Parts that differ only in name. The search sees the first of each kind, wanted as often as all of them together,
/// and the names are dealt out when it is done.
/// </summary>
internal sealed class AlikeParts
{
    /// <summary>The parts of each kind that has several, by the id of the first.</summary>
    private readonly Dictionary<string, List<Part>> kinds = [];

    public AlikeParts(Job job)
    {
        var alike = new Dictionary<Kind, List<Part>>();
        foreach (var part in job.Parts)
        {
            var key = new Kind(
                part.Length,
                part.Width,
                part.CanRotate,
                job.Goal == Goal.Value ? part.Value : 0,
                part.Material
            );
            alike.TryAdd(key, []);
            alike[key].Add(part);
        }

        var merged = new List<Part>();
        foreach (var parts in alike.Values)
        {
            merged.Add(parts.Count == 1 ? parts[0] : Merge(parts));
        }

        Merged = kinds.Count == 0 ? job : job with { Parts = merged };
    }

    /// <summary>The job with one part for each kind.</summary>
    public Job Merged { get; }

    /// <summary>
    /// A plan for the merged job, with every part under its own name. A layout repeats while names allow.
    /// </summary>
    public StoredPlan Name(StoredPlan plan)
    {
        if (kinds.Count == 0)
        {
            return plan;
        }

        var piles = kinds.ToDictionary(kind => kind.Key, kind => new Pile(kind.Value));
        var named = new List<StoredLayout>();
        foreach (var layout in plan.Layouts)
        {
            for (var left = layout.Count; left > 0; left -= named[^1].Count)
            {
                var repeats = MostRepeats(layout.Tree, left, piles);
                named.Add(layout with { Count = repeats, Tree = Deal(layout.Tree, repeats, piles)[0] });
            }
        }

        return new StoredPlan([.. named]);
    }

    private static int MostRepeats(CutTree<StoredPart> tree, int most, Dictionary<string, Pile> piles)
    {
        var needs = new Dictionary<string, int>();
        tree.VisitParts((part, copies) => needs[part.Id] = needs.GetValueOrDefault(part.Id) + copies);
        var least = 1;
        while (least < most)
        {
            var middle = (least + most + 1) / 2;
            var suffices = needs.All(need =>
                !piles.TryGetValue(need.Key, out var pile) || pile.Has(need.Value, middle)
            );
            (least, most) = suffices ? (middle, most) : (least, middle - 1);
        }

        return least;
    }

    /// <summary>The node with its own names. A run of copies may become several.</summary>
    private static List<CutTree<StoredPart>> Deal(CutTree<StoredPart> node, int repeats, Dictionary<string, Pile> piles)
    {
        if (!node.IsPart)
        {
            return [new([.. node.Children.SelectMany(child => Deal(child, repeats, piles))]) { Spots = node.Spots }];
        }

        return piles.TryGetValue(node.Part.Id, out var pile) ? pile.Take(node, repeats) : [node];
    }

    private Part Merge(List<Part> parts)
    {
        kinds.Add(parts[0].Id, parts);
        return parts[0] with { Demand = (int)Math.Min(Limits.Demand, parts.Sum(part => (long)part.Demand)) };
    }

    private sealed record Kind(decimal Length, decimal Width, bool CanRotate, decimal Value, Material Material);

    /// <summary>The copies of one kind that have no place yet.</summary>
    private sealed class Pile(List<Part> parts)
    {
        private readonly int[] left = [.. parts.ConvertAll(part => part.Demand)];
        private int first;

        /// <summary>Whether so many places can each have one name on so many sheets.</summary>
        public bool Has(int places, int repeats)
        {
            for (var index = first; index < left.Length && places > 0; index++)
            {
                places -= left[index] / repeats;
            }

            return places <= 0;
        }

        public List<CutTree<StoredPart>> Take(CutTree<StoredPart> run, int repeats)
        {
            var runs = new List<CutTree<StoredPart>>();
            var wanted = run.Count;
            for (var index = first; wanted > 0; index++)
            {
                var taken = Math.Min(wanted, left[index] / repeats);
                left[index] -= taken * repeats;
                wanted -= taken;
                first += index == first && left[index] == 0 ? 1 : 0;
                if (taken > 0)
                {
                    runs.Add(new(run.Part with { Id = parts[index].Id }, taken));
                }
            }

            return runs;
        }
    }
}
