namespace BrokerCutting.Formats;

/// <summary>What readers and writers alike ask of jobs, parts and sheets.</summary>
internal static class DomainExtensions
{
    /// <summary>The heading of the detail by which a sheet says that it lies on a workshop's rack.</summary>
    public const string RackHeading = "Rack id";

    /// <summary>The id on the sheet's label, if it comes from the rack.</summary>
    public static string? RackId(this Sheet sheet) =>
        sheet.Details.FirstOrDefault(detail => detail.Heading == RackHeading)?.Text;

    public static bool IsBar(this Material material) => material.Kind == MaterialKind.Bar;

    /// <summary>What one piece of its stock is called.</summary>
    public static string StockNoun(this Material material) => material.IsBar() ? "bar" : "sheet";

    /// <summary>Whether all its parts are cut from bars.</summary>
    public static bool IsLinear(this Job job) => job.Parts.All(part => part.Material.IsBar());

    /// <summary>Without prices a sheet costs its area, which is no cost to a user.</summary>
    public static bool HasPrices(this Job job) => job.Stock.Any(sheet => sheet.IsPriced);

    public static bool HasDefects(this Job job) => job.Stock.Any(sheet => sheet.Defects.Count > 0);

    public static bool HasSawRules(this Job job) =>
        job is not { IsExact: false, MinStrip: 0, MaxStrip: null, MinWaste: 0 };

    /// <summary>The parts that are cut from one blank with others, set by set and in their order.</summary>
    public static IEnumerable<List<Part>> MatchedSets(this Job job) =>
        job
            .Parts.Where(part => part.Match.Length > 0)
            .GroupBy(part => part.Match, StringComparer.OrdinalIgnoreCase)
            .Select(set => set.ToList())
            .Where(set => set.Count > 1);

    /// <summary>What the total of its plans is.</summary>
    public static string Measure(this Job job) =>
        job.Goal == Goal.Value ? "value"
        : job.HasPrices() ? "cost"
        : job.IsLinear() ? "length"
        : "area";

    /// <summary>Whether drawings and labels mark the way that it must lie.</summary>
    public static bool ShowsGrain(this Part part) => !part.CanRotate && !part.Material.IsBar();

    public static bool ShowsFractions(this Job job) => job.UsesFractions || job.Unit == "in";

    /// <summary>One trim on each edge of a sheet, or on each end of a bar.</summary>
    public static Trim TrimAllRound(this Sheet sheet, decimal trim) =>
        sheet.Material.IsBar() ? new Trim(trim, trim, 0, 0) : new Trim(trim);
}
