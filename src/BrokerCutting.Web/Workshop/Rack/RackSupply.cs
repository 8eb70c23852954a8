using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Web.Workshop;

/// <summary>Offers one job what the rack has for it, and remembers which of its stock that is.</summary>
internal sealed class RackSupply(RackStore rack)
{
    /// <summary>The search slows with each further size of stock.</summary>
    public const int MostOffered = 200;

    /// <summary>The number on the rack of each sheet that was offered, by its id in the job.</summary>
    public Dictionary<string, long> Offered { get; } = [];

    /// <summary>Says what was not offered, if anything that could serve was not.</summary>
    public string? Warning { get; private set; }

    /// <summary>
    /// An item is offered if it names the same material as some parts, suits no others, and holds one of them. Unlike a
    /// row of a project's stock, one with no material is only for parts with none.
    /// </summary>
    public Job AddTo(Job job, Func<Draft, Sheet> toSheet)
    {
        var partsOf = job.Parts.ToLookup(part => part.Material);
        var rows = rack.OfMaterials(partsOf.Select(parts => parts.Key.Name).Distinct());
        var hasPrices = job.Stock.Count > 0 ? job.HasPrices() : rows.Exists(row => row.Item.Cost is not null);
        var useful = rows.Select(row => (Row: row, Sheet: AsStock(row)))
            .Select(offer => (offer.Row, offer.Sheet, Parts: PartsFor(offer.Sheet)))
            .Where(offer => offer.Parts.Any(part => Misfits.Fits(part, offer.Sheet)))
            .ToList();

        // Materials take turns. Each has whole sheets first, and then the offcuts that have lain longest.
        var offers = useful
            .GroupBy(offer => offer.Parts.First().Material)
            .SelectMany(same =>
                same.OrderBy(offer => offer.Row is { Count: 1, Item: { Cost: null, IsEndless: false } }).Index()
            )
            .OrderBy(turn => turn.Index)
            .Take(Math.Min(MostOffered, Limits.StockTypes - job.Stock.Count))
            .Select(turn => turn.Item)
            .ToList();
        offers.ForEach(offer => Offered.Add(offer.Sheet.Id, offer.Row.Number));
        Warning =
            offers.Count == useful.Count
                ? null
                : $"the rack has {useful.Count} items that could serve, and the plan chose among the "
                    + $"{offers.Count} that have lain longest";
        return job with
        {
            Stock =
            [
                .. job.Stock.Where(sheet => !Offered.ContainsKey(sheet.Id)),
                .. offers.Select(offer => offer.Sheet),
            ],
        };

        Sheet AsStock(RackRow row)
        {
            var sheet = toSheet(row.ToDraft(hasPrices));
            return sheet with
            {
                Id = $"rack {row.Id}".Shortened(),
                Details = [.. sheet.Details, new(DomainExtensions.RackHeading, row.Id)],
            };
        }

        IEnumerable<Part> PartsFor(Sheet sheet) =>
            partsOf
                .Where(parts =>
                    sheet.Material.Supplies(parts.Key) && sheet.Material.Name.Length == parts.Key.Name.Length
                )
                .ToList()
                is [var only]
                ? only
                : [];
    }
}
