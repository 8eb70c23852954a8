namespace BrokerCutting.Formats.Writing;

/// <summary>A plan with its job, and the totals that every output gives.</summary>
internal sealed class Report
{
    private readonly Dictionary<string, int> indexes = [];
    private readonly Dictionary<string, Sheet> stock;
    private readonly int[] cut;

    public Report(Job job, Plan plan, Provenance? provenance = null)
    {
        Provenance = provenance ?? Provenance.None;
        Job = job;
        Plan = plan;
        cut = new int[job.Parts.Count];
        stock = job.Stock.ToDictionary(sheet => sheet.Id);
        foreach (var part in job.Parts)
        {
            indexes.Add(part.Id, indexes.Count);
        }

        double used = 0;
        double bought = 0;
        foreach (var layout in plan.Layouts)
        {
            Sheets += layout.Count;
            bought += (double)(layout.Length * layout.Width) * layout.Count;
            foreach (var placed in layout.Placements)
            {
                cut[indexes[placed.Part]] += layout.Count;
                Pieces += layout.Count;
                used += (double)(placed.Length * placed.Width) * layout.Count;
            }
        }

        Yield = bought == 0 ? 0 : used / bought;
    }

    public Job Job { get; }

    public Plan Plan { get; }

    public Provenance Provenance { get; }

    /// <summary>The doubts about the job's lists, with the one that only a plan can raise.</summary>
    public List<Notice> Doubts => StockDoubt is { } doubt ? [.. Provenance.Doubts, doubt] : [.. Provenance.Doubts];

    /// <summary>A row of a stock list without quantities is used more than once, and may be a single offcut.</summary>
    public Notice? StockDoubt
    {
        get
        {
            if (Provenance.UncountedStock is not { } place)
            {
                return null;
            }

            var uses = Plan.Layouts.AggregateBy(layout => layout.Stock, 0, (count, layout) => count + layout.Count);
            var repeated = uses.Where(use => use.Value > 1)
                .Select(use => $"{Words.Quote(use.Key)} {use.Value} times")
                .ToList();
            return repeated.Count > 0
                ? new Notice(
                    place,
                    $"it has no quantity column, so a row is any number of sheets; the plan uses {Words.Some(repeated)}"
                )
                : null;
        }
    }

    public int Sheets { get; }

    public int Pieces { get; }

    /// <summary>The share of the untrimmed sheets that becomes parts.</summary>
    public double Yield { get; }

    /// <summary>What the plan's total is called.</summary>
    public string TotalName => Plan.Goal == Goal.Value ? "value" : "cost";

    public string Status => Name(Plan.Status);

    public List<Sawing> Sawings =>
        field ??= [.. Plan.Layouts.Select(layout => new Sawing(layout, stock[layout.Stock], Job.Kerf))];

    public IEnumerable<Part> LeftOut => Job.Parts.Where(part => CopiesLeft(part) > 0);

    public static string Name(PlanStatus status) =>
        status switch
        {
            PlanStatus.Optimal => "optimal",
            PlanStatus.Feasible => "feasible",
            _ => "incomplete",
        };

    public static string Name(Goal goal) => goal == Goal.Value ? "value" : "order";

    public static string Name(FirstCut firstCut) => firstCut == FirstCut.Vertical ? "vertical" : "horizontal";

    /// <exception cref="DoubtException">There is a doubt, and the job is strict.</exception>
    public void RefuseDoubts()
    {
        if (Provenance.IsStrict && Doubts is { Count: > 0 } doubts)
        {
            throw new DoubtException(doubts);
        }
    }

    public Part Part(string id) => Job.Parts[indexes[id]];

    /// <summary>The part's place in the list, from 0.</summary>
    public int IndexOf(string id) => indexes[id];

    public int CopiesLeft(Part part) => part.Demand - cut[indexes[part.Id]];

    public (long Count, decimal Length) Cuts()
    {
        long count = 0;
        decimal length = 0;
        foreach (var sawing in Sawings)
        {
            count += (long)sawing.Cuts.Count * sawing.Layout.Count;
            sawing.Cuts.ForEach(pass => length += (pass.Line.Length + pass.Line.Width) * sawing.Layout.Count);
        }

        return (count, length);
    }

    /// <summary>
    /// One line on a layout, such as "Layout 2 of 5: cut 3 of Birch 18, 2440 × 1220 mm, horizontal strips".
    /// </summary>
    public string Title(int index)
    {
        var layout = Plan.Layouts[index];
        var material =
            layout.Placements.Count > 0 ? Part(layout.Placements[0].Part).Material.ToString().Printable() : "";
        var size = Words.Size(layout.Length, layout.Width).In(Job.Unit);
        var sheet = $"{(material.Length > 0 ? material + ", " : "")}{size}, {Name(layout.FirstCut)} strips";
        return Plan.Goal == Goal.Value
            ? $"Sheet: {sheet}"
            : $"Layout {index + 1} of {Plan.Layouts.Count}: {Words.Count(layout.Count, "sheet")} of {sheet}";
    }
}
