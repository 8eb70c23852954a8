namespace BrokerCutting.Formats.Writing;

/// <summary>Some lines of a summary that belong together.</summary>
/// <param name="Label">Its name in a word, where room is short.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Lines">What there is to say.</param>
internal sealed record Topic(string Label, string Title, List<string> Lines);

/// <summary>
/// A plan as a whole in lines of text, for the terminal, the SVG and the API. <see cref="PlanTables"/> has it in
/// tables.
/// </summary>
internal sealed class Summary(Report report)
{
    private const int MostLeftOutNamed = 6;

    private readonly Plan plan = report.Plan;
    private readonly Ruler ruler = report.Ruler;

    /// <summary>
    /// What the plan is judged by: "Cost 441", "Value 25", or "3 sheets" where the stock has no prices.
    /// </summary>
    public string Total =>
        plan.Goal == Goal.Value ? $"Value {plan.Total.Text()}"
        : report.HasPrices ? $"Cost {plan.Total.Text()}"
        : Sheets;

    /// <summary>What it comes to, such as "10 sheets, for 441".</summary>
    public string Headline =>
        plan.Goal == Goal.Value ? $"{Parts}, worth {plan.Total.Text()}"
        : report.HasPrices ? $"{Sheets}, for {plan.Total.Text()}"
        : Sheets;

    /// <summary>What the bound says, without a capital or a full stop.</summary>
    public string Verdict => Verdicts.Of(report, Words.Text);

    /// <summary>The total, the status and the verdict as one line.</summary>
    public string Outcome =>
        $"{Total}, {report.Status}: {Verdict}"
        + (Doubts.Count == 0 ? "" : $"; but see {Words.Count(Doubts.Count, "doubt")}");

    public List<Notice> Doubts { get; } = report.Doubts;

    /// <summary>The parts that an order leaves uncut.</summary>
    public Topic Uncut => new("Not cut", "Not cut", [.. report.Uncut.Select(report.Shortfall)]);

    /// <summary>The parts that the one sheet has no room for.</summary>
    public Topic LeftOut
    {
        get
        {
            var parts = plan.Goal == Goal.Value ? report.LeftOut.ToList() : [];
            var named = Words.Some(
                parts,
                part => part.Label() + (part.Demand == Limits.Demand ? "" : $" ×{report.CopiesLeft(part)}"),
                MostLeftOutNamed
            );
            return new("Left out", "Left out", parts.Count > 0 ? [named] : []);
        }
    }

    public Topic Stock =>
        new(
            report.Usages is [var only] ? $"{Words.Capital(only.Noun)}s" : "Stock",
            "To buy, or take from the rack",
            Totals
                .Sheets(report)
                .ConvertAll(lot =>
                    Describe(lot) + (plan.Goal == Goal.Order && report.HasPrices ? $", for {lot.Cost.Text()}" : "")
                )
        );

    public Topic Work
    {
        get
        {
            var (cuts, length) = report.Cuts();
            var layouts =
                plan.Goal == Goal.Order ? $" from {Sheets} in {Words.Count(report.Patterns.Count, "layout")}" : "";
            var yields = report.Usages.Select(usage =>
                Words.Percent(usage.Yield) + (report.Usages.Count > 1 ? $" of the {usage.Noun}s" : "")
            );
            var run = report.Job.IsLinear() ? "" : $", {ruler.Run(length)} long in all";
            var kerf = ruler.WithUnit(ruler.Show(report.Job.Kerf));
            return new(
                "Work",
                "Work",
                [
                    $"{Parts}{layouts}, yield {string.Join(" and ", yields)}",
                    $"{Words.Count(cuts, "cut")} with the trims{run}, at a kerf of {kerf}",
                    .. report.Job.HasSawRules() ? [$"It keeps to the saw's limits: {report.SawRules()}"] : (string[])[],
                ]
            );
        }
    }

    public Topic Tape =>
        new(
            "Tape",
            "Edge banding",
            Totals.Tapes(report).ConvertAll(tape => $"{ruler.Run(tape.Length)} of {tape.Name.Isolated()}")
        );

    public Topic Offcuts =>
        new(
            "Offcuts",
            "Offcuts to keep",
            Totals
                .Offcuts(report)
                .ConvertAll(lot =>
                    $"{lot.Count} of {report.Board(lot.Material, lot.Area)}{Wording.WithDefects(lot.Defects)}"
                )
        );

    public Topic Extras =>
        new(
            "Not sawn",
            "Hardware and other rows that are not cut",
            [.. report.Job.Extras.Select(extra => extra.Line())]
        );

    /// <summary>Those that have lines, of the topics that need no warning colour.</summary>
    public List<Topic> Topics =>
        ((List<Topic>)[Stock, Work, Tape, Offcuts, LeftOut, Extras]).FindAll(topic => topic.Lines.Count > 0);

    private string Sheets => report.StockUsed;

    private string Parts => Words.Count(report.Pieces, "part");

    private static string Describe(Lot lot) => $"{lot.Count} of {lot.What}";
}
