namespace BrokerCutting.Formats;

/// <summary>What readers and writers alike ask of jobs, parts and sheets.</summary>
internal static class DomainExtensions
{
    public static bool IsBar(this Material material) => material.Kind == MaterialKind.Bar;

    /// <summary>Without prices a sheet costs its area, which is no cost to a user.</summary>
    public static bool HasPrices(this Job job) => job.Stock.Any(sheet => sheet.IsPriced);

    /// <summary>What the total of its plans is.</summary>
    public static string Measure(this Job job) =>
        job.Goal == Goal.Value ? "value"
        : job.HasPrices() ? "cost"
        : job.Stock[0].Material.IsBar() ? "length"
        : "area";

    /// <summary>Whether drawings and labels mark the way that it must lie.</summary>
    public static bool ShowsGrain(this Part part) => !part.CanRotate && !part.Material.IsBar();

    public static bool ShowsFractions(this Job job) => job.UsesFractions || job.Unit == "in";

    /// <summary>One trim on each edge of a sheet, or on each end of a bar.</summary>
    public static Trim TrimAllRound(this Sheet sheet, decimal trim) =>
        sheet.Material.IsBar() ? new Trim(trim, trim, 0, 0) : new Trim(trim);
}
