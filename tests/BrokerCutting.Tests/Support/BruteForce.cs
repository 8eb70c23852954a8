namespace BrokerCutting.Tests.Support;

/// <summary>
/// Optima of tiny jobs by trying everything, in the job's own decimals. A selection of parts is a number with
/// one digit per part, in a base large enough that two selections add without a carry.
/// </summary>
internal static class BruteForce
{
    private const int Base = 16;

    public static decimal BestValue(Job job) =>
        job
            .Stock.SelectMany(sheet => Selections(job, sheet))
            .Max(selection => job.Parts.Select((part, index) => part.Value * Digit(selection, index)).Sum());

    /// <summary>
    /// The cheapest way to cut a whole order of one material, or null if the stock does not allow any.
    /// </summary>
    public static decimal? LeastCost(Job job)
    {
        var costs = new Dictionary<int, decimal> { [0] = 0 };
        foreach (var sheet in job.Stock)
        {
            var selections = Selections(job, sheet);
            for (var used = 0; used < (sheet.Quantity ?? job.Parts.Sum(part => part.Demand)); used++)
            {
                foreach (var (before, cost) in costs.ToList())
                {
                    foreach (
                        var after in selections
                            .Select(selection => before + selection)
                            .Where(after => IsWanted(job, after))
                    )
                    {
                        costs[after] = Math.Min(cost + sheet.Cost, costs.GetValueOrDefault(after, decimal.MaxValue));
                    }
                }
            }
        }

        return costs.TryGetValue(job.Parts.Select((part, index) => part.Demand * One(index)).Sum(), out var least)
            ? least
            : null;
    }

    /// <summary>Every selection of parts that one sheet can yield.</summary>
    private static HashSet<int> Selections(Job job, Sheet sheet)
    {
        decimal length = sheet.Length - sheet.Trim.Left - sheet.Trim.Right;
        decimal width = sheet.Width - sheet.Trim.Bottom - sheet.Trim.Top;
        HashSet<int> selections = [0];
        foreach (
            var vertical in job.FirstCut == FirstCut.Best ? [false, true] : new[] { job.FirstCut == FirstCut.Vertical }
        )
        {
            if (job.Stages > 2)
            {
                selections.UnionWith(InStages(job, vertical, length + job.Kerf, width + job.Kerf));
                continue;
            }

            var strips = new Dictionary<int, decimal>();
            ListStrips(job, vertical, 0, 0, (vertical ? width : length) + job.Kerf, 0, strips);
            var narrowest = new SortedDictionary<int, decimal> { [0] = -job.Kerf };
            while (narrowest.Count > 0)
            {
                var (selection, used) = narrowest.First();
                narrowest.Remove(selection);
                selections.Add(selection);
                foreach (var (strip, stripWidth) in strips)
                {
                    var total = used + job.Kerf + stripWidth;
                    if (total <= (vertical ? length : width) && IsWanted(job, selection + strip))
                    {
                        narrowest[selection + strip] = Math.Min(
                            total,
                            narrowest.GetValueOrDefault(selection + strip, total)
                        );
                    }
                }
            }
        }

        return selections;
    }

    /// <summary>
    /// From the last stage to the first, joins all pieces that there are, and keeps the smallest sizes for each
    /// selection. Every size includes one kerf. No tree is deeper than it has parts, plus one.
    /// </summary>
    private static List<int> InStages(Job job, bool vertical, decimal length, decimal width)
    {
        var pieces = new SortedDictionary<int, List<(decimal X, decimal Y)>>();
        foreach (var (index, part) in job.Parts.Index())
        {
            Add(One(index), part.Length + job.Kerf, part.Width + job.Kerf);
            Add(One(index), part.CanRotate ? part.Width + job.Kerf : decimal.MaxValue, part.Length + job.Kerf);
        }

        var wanted = Enumerable
            .Range(1, One(job.Parts.Count))
            .Where(selection => selection < One(job.Parts.Count) && IsWanted(job, selection))
            .ToList();
        for (var stage = Math.Min(job.Stages, 1 + job.Parts.Sum(part => part.Demand)); stage >= 1; stage--)
        {
            var alongX = (stage % 2 == 1) == vertical;
            foreach (var selection in wanted)
            {
                foreach (
                    var first in pieces
                        .Keys.Where(first => 2 * first <= selection && pieces.ContainsKey(selection - first))
                        .ToList()
                )
                {
                    foreach (var (a, b) in pieces[first].SelectMany(a => pieces[selection - first].Select(b => (a, b))))
                    {
                        Add(
                            selection,
                            alongX ? a.X + b.X : Math.Max(a.X, b.X),
                            alongX ? Math.Max(a.Y, b.Y) : a.Y + b.Y
                        );
                    }
                }
            }
        }

        return [.. pieces.Keys];

        void Add(int selection, decimal x, decimal y)
        {
            var known = pieces.GetValueOrDefault(selection, []);
            if (x <= length && y <= width && !known.Exists(size => size.X <= x && size.Y <= y))
            {
                pieces[selection] = [.. known.Where(size => size.X < x || size.Y < y), (x, y)];
            }
        }
    }

    private static void ListStrips(
        Job job,
        bool vertical,
        int first,
        int selection,
        decimal room,
        decimal width,
        Dictionary<int, decimal> strips
    )
    {
        for (var shape = first; shape < 2 * job.Parts.Count; shape++)
        {
            var part = job.Parts[shape / 2];
            var turned = shape % 2 == 1;
            var more = selection + One(shape / 2);
            var (along, across) = turned == vertical ? (part.Length, part.Width) : (part.Width, part.Length);
            if ((part.CanRotate || !turned) && along + job.Kerf <= room && IsWanted(job, more))
            {
                var wider = Math.Max(width, across);
                strips[more] = Math.Min(wider, strips.GetValueOrDefault(more, wider));
                ListStrips(job, vertical, shape, more, room - along - job.Kerf, wider, strips);
            }
        }
    }

    private static bool IsWanted(Job job, int selection)
    {
        for (var index = 0; index < job.Parts.Count; index++)
        {
            if (Digit(selection, index) > job.Parts[index].Demand)
            {
                return false;
            }
        }

        return true;
    }

    private static int One(int index) => 1 << (4 * index);

    private static int Digit(int selection, int index) => selection / One(index) % Base;
}
