namespace BrokerCutting.Tests.Support;

/// <summary>
/// Optima under the saw's rules and defects, by trying every cut at every whole position. All sizes must be small whole
/// numbers. A selection of parts is a number with a digit for each, and a set of selections is the bits of a number.
/// </summary>
internal sealed class GridBruteForce
{
    private const int MostStages = 5;
    private const int LongestRoll = 40;

    private readonly Job job;
    private readonly int[] ones;
    private readonly int count = 1;

    /// <summary>The sum of two selections, or -1 if that exceeds a demand.</summary>
    private readonly int[,] sums;
    private readonly Dictionary<(Box, int Stage, bool AlongX), ulong> known = [];
    private Sheet sheet;

    public GridBruteForce(Job job)
    {
        this.job = job;
        ones = new int[job.Parts.Count];
        for (var part = 0; part < ones.Length; part++)
        {
            ones[part] = count;
            count *= job.Parts[part].Demand + 1;
        }

        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, 64);
        sums = new int[count, count];
        foreach (var (a, b) in All.SelectMany(a => All.Select(b => (a, b))))
        {
            var isWanted = job
                .Parts.Index()
                .All(part => Copies(a, part.Index) + Copies(b, part.Index) <= part.Item.Demand);
            sums[a, b] = isWanted ? a + b : -1;
        }
    }

    private IEnumerable<int> All => Enumerable.Range(0, count);

    public decimal BestValue() =>
        job
            .Stock.SelectMany(each => Members(Selections(each) | 1))
            .Max(selection => job.Parts.Select((part, index) => part.Value * Copies(selection, index)).Sum());

    /// <summary>Null if the stock allows no complete plan.</summary>
    public decimal? LeastCost()
    {
        var costs = new decimal?[count];
        costs[0] = 0;
        foreach (var stock in job.Stock)
        {
            var offers = Offers(stock).ToList();
            var uses = stock.IsRoll ? 1 : stock.Quantity ?? job.Parts.Sum(part => part.Demand);
            for (var use = 0; use < uses; use++)
            {
                foreach (var (before, cost) in costs.Index().Where(entry => entry.Item is not null).ToList())
                {
                    foreach (var (selection, price) in offers.Where(offer => sums[before, offer.Selection] >= 0))
                    {
                        costs[before + selection] = Math.Min(
                            cost.Value + price,
                            costs[before + selection] ?? decimal.MaxValue
                        );
                    }
                }
            }
        }

        return costs[^1];
    }

    /// <summary>The ids of the parts that are in no layout.</summary>
    public List<string> Misfits()
    {
        var cut = job
            .Stock.Where(stock => stock.Quantity != 0)
            .SelectMany(Offers)
            .Select(offer => offer.Selection)
            .ToList();
        return
        [
            .. job
                .Parts.Where((_, part) => cut.TrueForAll(selection => Copies(selection, part) == 0))
                .Select(part => part.Id),
        ];
    }

    private IEnumerable<(int Selection, decimal Cost)> Offers(Sheet stock)
    {
        ulong seen = 0;
        var lengths = stock.IsRoll ? Enumerable.Range(1, LongestRoll) : [(int)stock.Length];
        foreach (var length in lengths.TakeWhile(_ => seen >> (count - 1) == 0))
        {
            var selections = Selections(stock, length);
            foreach (var selection in Members(selections & ~seen))
            {
                yield return (selection, stock.IsRoll ? stock.Cost * length : stock.Cost);
            }

            seen |= selections;
        }
    }

    private int Copies(int selection, int part) => selection / ones[part] % (job.Parts[part].Demand + 1);

    private static IEnumerable<int> Members(ulong set)
    {
        for (; set != 0; set &= set - 1)
        {
            yield return System.Numerics.BitOperations.TrailingZeroCount(set);
        }
    }

    private ulong Selections(Sheet stock, int? length = null)
    {
        if (!ReferenceEquals(sheet, stock))
        {
            known.Clear();
            sheet = stock;
        }

        var (left, right, bottom, top) = stock.Trim;
        var inside = new Box((int)left, (int)((length ?? stock.Length) - right), (int)bottom, (int)(stock.Width - top));
        return (job.FirstCut == FirstCut.Horizontal ? 0 : Cut(inside, 1, alongX: true))
            | (job.FirstCut == FirstCut.Vertical ? 0 : Cut(inside, 1, alongX: false));
    }

    /// <summary>What one stage of cuts, and those after it, can make of a box. At least one part is cut.</summary>
    private ulong Cut(Box box, int stage, bool alongX)
    {
        // Without defects, it makes no difference where a box lies.
        box = sheet.Defects.Count > 0 ? box : new Box(0, box.Right - box.Left, 0, box.Top - box.Bottom);
        if (known.TryGetValue((box, stage, alongX), out var found))
        {
            return found;
        }

        var (first, last) = alongX ? (box.Left, box.Right) : (box.Bottom, box.Top);
        var endingAt = new ulong[Math.Max(0, last + 1)];
        for (var start = first; start < last; start++)
        {
            var before = IsGap(start - first) ? 1UL : 0;
            for (var end = first + 1; end + job.Kerf <= start; end++)
            {
                before |= IsGap(start - end - job.Kerf) ? endingAt[end] : 0;
            }

            for (var end = start + 1; end <= last && before != 0; end++)
            {
                if (stage > 1 || (end - start >= job.MinStrip && !(end - start > job.MaxStrip)))
                {
                    endingAt[end] |= Add(before, Piece(box.Slice(alongX, start, end), stage, alongX));
                }
            }
        }

        for (var end = first + 1; end <= last; end++)
        {
            found |= IsGap(last - end) ? endingAt[end] : 0;
        }

        return known[(box, stage, alongX)] = found;
    }

    private ulong Piece(Box box, int stage, bool alongX)
    {
        if (stage < Math.Min(job.Stages, MostStages))
        {
            return AsPart(box) | Cut(box, stage + 1, !alongX);
        }

        var found = AsPart(box);
        var (first, last) = alongX ? (box.Bottom, box.Top) : (box.Left, box.Right);
        for (var waste = 1; waste < last - first && !(job.IsExact && job.Stages <= MostStages); waste++)
        {
            found |= IsGap(waste)
                ? AsPart(box.Slice(!alongX, first + waste, last)) | AsPart(box.Slice(!alongX, first, last - waste))
                : 0;
        }

        return found;
    }

    private ulong AsPart(Box box)
    {
        var size = ((decimal)box.Right - box.Left, (decimal)box.Top - box.Bottom);
        ulong found = 0;
        for (var index = 0; index < ones.Length; index++)
        {
            var part = job.Parts[index];
            found |=
                size == (part.Length, part.Width) || (part.CanRotate && size == (part.Width, part.Length))
                    ? 1UL << ones[index]
                    : 0;
        }

        return found != 0 && sheet.Defects.Any(box.Covers) ? 0 : found;
    }

    private bool IsGap(decimal gap) => gap == 0 || job.MinWaste == 0 || gap - job.Kerf >= job.MinWaste;

    private ulong Add(ulong some, ulong others)
    {
        ulong both = 0;
        foreach (var other in Members(others))
        {
            foreach (var one in Members(some))
            {
                both |= sums[one, other] is var sum and >= 0 ? 1UL << sum : 0;
            }
        }

        return both;
    }

    private readonly record struct Box(int Left, int Right, int Bottom, int Top)
    {
        public Box Slice(bool alongX, int start, int end) =>
            alongX ? this with { Left = start, Right = end } : this with { Bottom = start, Top = end };

        public bool Covers(Defect defect) =>
            Left < defect.X + defect.Length && defect.X < Right && Bottom < defect.Y + defect.Width && defect.Y < Top;
    }
}
