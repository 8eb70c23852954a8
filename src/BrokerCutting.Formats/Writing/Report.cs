namespace BrokerCutting.Formats.Writing;

/// <summary>A plan with its job, and the totals that every output gives.</summary>
internal sealed class Report
{
    private readonly Dictionary<string, int> indexes = [];
    private readonly Dictionary<string, Sheet> stock;
    private readonly int[] cut;
    private readonly Dictionary<Sawing, Pattern> patternOf = [];

    /// <exception cref="InputException">A setting is wrong.</exception>
    public Report(Job job, Plan plan, OutputOptions? settings = null)
    {
        Settings = settings ?? new();
        Ruler = new Ruler(job);
        Job = Settings.MinOffcut is { } least ? job with { MinOffcut = OptionSizes.MinOffcut(least, job.Unit) } : job;
        HasPrices = job.HasPrices();
        Plan = plan.WithPieces(job);
        cut = new int[job.Parts.Count];
        stock = job.Stock.ToDictionary(sheet => sheet.Id);
        foreach (var part in job.Parts)
        {
            indexes.Add(part.Id, indexes.Count);
        }

        foreach (var layout in plan.Layouts)
        {
            Sheets += layout.Count;
            foreach (var placed in layout.Placements)
            {
                cut[indexes[placed.Part]] += layout.Count;
                Pieces += layout.Count;
            }
        }
    }

    public Job Job { get; }

    public Plan Plan { get; }

    public bool HasPrices { get; }

    public OutputOptions Settings { get; }

    /// <summary>How the plan was searched for, if that is known.</summary>
    public SolveOptions? Search { get; init; }

    /// <summary>The currency, and the prices of tape and cutting, as far as they are known.</summary>
    public Prices Prices { get; init; } = new();

    public Ruler Ruler { get; }

    public Matches Matches => field ??= new(Job);

    public string JobName =>
        (
            Path.GetExtension(Job.Name) is ".csv" or ".tsv" or ".txt" or ".xlsx" or ".xls" or ".ods" or ".json"
                ? Path.GetFileNameWithoutExtension(Job.Name)
                : Job.Name
        ).Isolated();

    /// <summary>The doubts about the job's lists, with the one that only a plan can raise.</summary>
    public List<Notice> Doubts => [.. Job.Doubts, .. StockDoubts];

    /// <summary>Stock that nobody has counted is used more than once, and may be a single offcut.</summary>
    public List<Notice> StockDoubts
    {
        get
        {
            var needs = Plan
                .Layouts.Where(layout => stock[layout.Stock] is { IsUncounted: true, Quantity: null, IsRoll: false })
                .GroupBy(layout => layout.Stock)
                .Where(same => same.Sum(layout => layout.Count) > 1)
                .Select(same =>
                    $"{Words.Count(same.Sum(layout => layout.Count), Sheet(same.First()).Material.StockNoun())} of "
                    + $"{this.Stock(same.First())}"
                )
                .ToList();
            return needs.Count > 0
                ?
                [
                    new Notice(
                        null,
                        $"the plan needs {Words.Some(needs)}, but the stock list has no quantity that says how many "
                            + "you have"
                    ),
                ]
                : [];
        }
    }

    /// <summary>The sheets and the bars together.</summary>
    public int Sheets { get; }

    public int Pieces { get; }

    /// <summary>
    /// What it takes of the sheets, the rolls and the bars, as far as it has them. There is always one.
    /// </summary>
    public List<Usage> Usages => field ??= Usage.Of(this);

    /// <summary>Such as "2 sheets and 3 bars".</summary>
    public string StockUsed =>
        string.Join(
            " and ",
            Usages.Select(usage =>
                usage.Noun == Usage.Roll ? $"{Ruler.Run(usage.Length)} of roll" : Words.Count(usage.Count, usage.Noun)
            )
        );

    /// <summary>That of the sheets, or of the bars where there are no sheets.</summary>
    public double Yield => Usages[0].Yield;

    /// <summary>What the plan's total is called.</summary>
    public string TotalName => Plan.Goal == Goal.Value ? "value" : "cost";

    public string Status => Syntax.Statuses.Write(Plan.Status);

    public List<Sawing> Sawings =>
        field ??= [.. Plan.Layouts.Select(layout => new Sawing(layout, stock[layout.Stock], Job))];

    public List<Pattern> Patterns => field ??= Pattern.Of(this);

    /// <summary>The number of the one pattern that drawings show; null for all.</summary>
    public int? Only { get; set; }

    public List<Pattern> Shown => Only is { } number ? [Patterns[number - 1]] : Patterns;

    public IEnumerable<Part> LeftOut => Job.Parts.Where(part => CopiesLeft(part) > 0);

    /// <summary>What is left out of an order. One sheet is not meant to hold every part.</summary>
    public IEnumerable<Part> Uncut => Plan.Goal == Goal.Order ? LeftOut : [];

    /// <exception cref="DoubtException">There is a doubt, and the job is strict.</exception>
    public void RefuseDoubts()
    {
        if (Job.IsStrict && Doubts is { Count: > 0 } doubts)
        {
            throw new DoubtException(doubts);
        }
    }

    public Part Part(string id) => Job.Parts[indexes[id]];

    /// <summary>What a layout is cut from. Of a roll, that is the length which it takes.</summary>
    public Sheet Sheet(Layout layout) => stock[layout.Stock].TakenBy(layout);

    public bool IsRoll(Layout layout) => stock[layout.Stock].IsRoll;

    /// <summary>"sheet", "bar" or "roll".</summary>
    public string NounOf(Layout layout) => IsRoll(layout) ? Usage.Roll : stock[layout.Stock].Material.StockNoun();

    /// <summary>That of its parts, since a sheet may be of any.</summary>
    public Material MaterialOf(Layout layout) =>
        layout.Placements is [var first, ..] ? Part(first.Part).Material : Sheet(layout).Material;

    public Pattern PatternOf(Sawing sawing)
    {
        if (patternOf.Count == 0)
        {
            Patterns.ForEach(pattern => pattern.Sawings.ForEach(each => patternOf[each] = pattern));
        }

        return patternOf[sawing];
    }

    /// <summary>The edges of a part that get tape, where they lie on the sheet.</summary>
    public List<Area> BandedLines(Placement placed)
    {
        var banding = Part(placed.Part).Banding;
        var area = Area.Of(placed);
        return (placed.Rotated ? banding.Turn() : banding)
            .Edges()
            .ConvertAll(edge =>
            {
                var place = edge.Name[1] == '1' ? area.Start(!edge.IsLength) : area.End(!edge.IsLength);
                return area.Slice(!edge.IsLength, place, place);
            });
    }

    /// <summary>The part's place in the list, from 0.</summary>
    public int IndexOf(string id) => indexes[id];

    public int CopiesLeft(Part part) => part.Demand - cut[indexes[part.Id]];

    public (long Count, decimal Length) Cuts()
    {
        long count = 0;
        decimal length = 0;
        foreach (var sawing in Sawings)
        {
            count += (long)sawing.Passes * sawing.Layout.Count;
            length += sawing.CutLength * sawing.Layout.Count;
        }

        return (count, length);
    }
}
