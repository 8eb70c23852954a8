namespace BrokerCutting.Formats.Writing;

/// <summary>
/// What a plan takes of one kind of stock. Areas and lengths cannot be added up, so each has its own.
/// </summary>
/// <param name="Noun">"sheet", "roll" or "bar".</param>
/// <param name="Count">How many.</param>
/// <param name="Yield">The share of them, untrimmed, that becomes parts.</param>
internal sealed record Usage(string Noun, int Count, double Yield)
{
    public const string Roll = "roll";

    /// <summary>Their length together.</summary>
    public decimal Length { get; private init; }

    /// <summary>The sheets first.</summary>
    public static List<Usage> Of(Report report)
    {
        var layouts = report.Plan.Layouts;
        var usages = layouts
            .GroupBy(report.NounOf)
            .Select(kind => Of(kind.Key, kind))
            .OrderByDescending(usage => usage.Noun, StringComparer.Ordinal)
            .ToList();
        return usages.Count > 0 ? usages : [new Usage(report.Job.Parts[0].Material.StockNoun(), 0, 0)];
    }

    public static Usage Of(string noun, IEnumerable<Layout> layouts)
    {
        var count = 0;
        double used = 0;
        double bought = 0;
        foreach (var layout in layouts)
        {
            count += layout.Count;
            bought += (double)(layout.Length * layout.Width) * layout.Count;
            foreach (var placed in layout.Placements)
            {
                used += (double)(placed.Length * placed.Width) * layout.Count;
            }
        }

        return new Usage(noun, count, used / bought) { Length = layouts.Sum(layout => layout.Length * layout.Count) };
    }
}
