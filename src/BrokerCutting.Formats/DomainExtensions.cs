namespace BrokerCutting.Formats;

/// <summary>What readers and writers alike ask of jobs, parts and sheets.</summary>
internal static class DomainExtensions
{
    public static bool IsBar(this Material material) => material.Kind == MaterialKind.Bar;

    public static bool ShowsFractions(this Job job) => job.UsesFractions || job.Unit == "in";

    /// <summary>One trim on each edge of a sheet, or on each end of a bar.</summary>
    public static Trim TrimAllRound(this Sheet sheet, decimal trim) =>
        sheet.Material.IsBar() ? new Trim(trim, trim, 0, 0) : new Trim(trim);
}
