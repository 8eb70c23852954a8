using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Web.Workshop;

/// <summary>Offers one job what the rack has for it, and remembers which of its stock that is.</summary>
internal sealed class RackSupply(RackStore rack)
{
    /// <summary>The search slows with each further size of stock.</summary>
    public const int MostOffered = 200;

    /// <summary>A board of 19 mm is one of 3/4″, although they differ by some of this many millimetres.</summary>
    private const decimal SameThickness = 0.2m;

    /// <summary>The number on the rack of each sheet that was offered, by its id in the job.</summary>
    public Dictionary<string, long> Offered { get; } = [];

    /// <summary>What was not offered, although it might have served.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>
    /// An item is offered if it names the same material as some parts, suits no others, and holds one of them. Unlike a
    /// row of a project's stock, one with no material is only for parts with none.
    /// </summary>
    /// <exception cref="InvalidJobException">Neither the job nor the rack has stock.</exception>
    public Job AddTo(Job job, Func<Draft, Sheet> toSheet)
    {
        var partsOf = job.Parts.ToLookup(part => part.Material);
        var materials = partsOf.Select(parts => parts.Key).ToList();
        var rows = rack.OfMaterials(materials.Select(material => material.Name).Distinct());
        var hasPrices = job.Stock.Count > 0 ? job.HasPrices() : rows.Exists(row => row.Item.Cost is not null);
        var all = rows.ConvertAll(row => OfferOf(row, toSheet(row.ToDraft(hasPrices)), materials, job.Unit));
        var useful = all.FindAll(offer =>
            offer.Suits is [var only] && partsOf[only].Any(part => Misfits.Fits(part, offer.Sheet))
        );
        var offers = Choose(useful, Math.Min(MostOffered, Limits.StockTypes - job.Stock.Count));
        InvalidJobException.Require(
            job.Stock.Count + offers.Count > 0,
            "The project lists no stock, and the rack has nothing of the parts' materials on which one of them fits."
        );
        WarnOfUnclear(all);
        var added = offers.ConvertAll(Remember);
        return job with { Stock = [.. job.Stock.Where(sheet => !Offered.ContainsKey(sheet.Id)), .. added] };
    }

    private static Offer OfferOf(RackRow row, Sheet sheet, List<Material> materials, string unit)
    {
        var namesakes = materials.FindAll(material => material.Name.Length == sheet.Material.Name.Length);
        var board = sheet.Material;
        if (row.Item.Unit != unit)
        {
            var tolerance = SameThickness / LengthUnit.Named(unit).Millimetres;
            decimal? Difference(Material material) =>
                material.Thickness - board.Thickness is { } difference ? Math.Abs(difference) : null;
            var nearest = namesakes.FindAll((board with { Thickness = null }).Supplies).MinBy(Difference);
            board = nearest is not null && Difference(nearest) <= tolerance ? nearest : board;
        }

        return new Offer(row, sheet with { Material = board }, namesakes.FindAll(board.Supplies));
    }

    /// <summary>
    /// Materials take turns. Each has whole sheets first, and then the offcuts that have lain longest.
    /// </summary>
    private List<Offer> Choose(List<Offer> useful, int most)
    {
        if (useful.Count > most)
        {
            Warnings.Add(
                $"the rack has {useful.Count} items that could serve, and the plan chose among the {most} that have "
                    + "lain longest"
            );
        }

        return
        [
            .. useful
                .GroupBy(offer => offer.Suits[0])
                .SelectMany(same =>
                    same.OrderBy(offer => offer.Row is { Count: 1, Item: { Cost: null, IsEndless: false } }).Index()
                )
                .OrderBy(turn => turn.Index)
                .Take(most)
                .Select(turn => turn.Item),
        ];
    }

    private void WarnOfUnclear(List<Offer> offers)
    {
        if (offers.FindAll(offer => offer.Suits.Count > 1) is { Count: > 0 } unclear)
        {
            Warnings.Add(
                "the parts have several thicknesses, so the plan leaves out what lies on the rack without one: "
                    + Words.Some(unclear.ConvertAll(offer => Words.Quote(offer.Row.Id)))
            );
        }
    }

    /// <summary>
    /// Gives the sheet its id in the job. Long ids could be alike once shortened, so they yield to numbers.
    /// </summary>
    private Sheet Remember(Offer offer)
    {
        var (row, sheet, _) = offer;
        var id = $"rack {row.Id}";
        id = id == id.Shortened() ? id : $"rack's item {row.Number}";
        Offered.Add(id, row.Number);
        return sheet with { Id = id, Details = [.. sheet.Details, new(DomainExtensions.RackHeading, row.Id)] };
    }

    /// <summary>An item as a sheet of the job, with the materials of the parts that it could supply.</summary>
    private sealed record Offer(RackRow Row, Sheet Sheet, List<Material> Suits);
}
