namespace BrokerCutting.Formats;

/// <summary>
/// Writes a job's sizes as its user would: exactly, and as the fractions on a tape where it is in inches.
/// </summary>
internal sealed class Ruler(Job job)
{
    public const int FinestFraction = 64;
    public const decimal MetresInFoot = 0.3048m;

    /// <summary>
    /// What long runs are told in: its name, its size in the job's unit, and in metres if that is known.
    /// </summary>
    public (string Name, decimal Size, decimal? Metres) RunUnit =>
        job.Unit switch
        {
            "mm" => ("m", 1000, 1),
            "cm" => ("m", 100, 1),
            "m" => ("m", 1, 1),
            "in" => ("ft", 12, MetresInFoot),
            var unit => (unit, 1, null),
        };

    private bool IsInches => job.Unit == "in";

    /// <summary>Such as 720.5 or 11 13/32″.</summary>
    public string Show(decimal size) =>
        ((job.ShowsFractions() ? AsFraction(size) : null) ?? size.Text()) + (IsInches ? "″" : "");

    /// <summary>A bar has only a length.</summary>
    public string Size(Material material, decimal length, decimal width) =>
        material.IsBar() ? Show(length) : $"{Show(length)} × {Show(width)}";

    /// <summary>Sizes followed by their unit, unless each has its inch mark.</summary>
    public string WithUnit(string sizes) => IsInches ? sizes : sizes.In(job.Unit);

    /// <summary>A long run of tape or cuts, in metres or feet, rounded up.</summary>
    public string Run(decimal length) => InRuns(length).Text().In(RunUnit.Name);

    public decimal InRuns(decimal length) => decimal.Ceiling(length / RunUnit.Size * 100) / 100;

    /// <summary>A large area, in square metres or feet where the job has a unit.</summary>
    public string Area(double area) =>
        job.Unit switch
        {
            "mm" => $"{area / 1e6:0.###} m²",
            "cm" => $"{area / 1e4:0.###} m²",
            "in" => $"{area / 144:0.##} ft²",
            "" => $"an area of {area:0.###}",
            var unit => $"{area:0.###} {unit}²",
        };

    public string Name(Material material) =>
        $"{material.Name.Isolated()} {(material.Thickness is { } thickness ? Show(thickness) : "")}".Trim();

    /// <summary>Such as 11 13/32; null if no fraction on a tape is exact.</summary>
    public static string? AsFraction(decimal size)
    {
        if (size * FinestFraction % 1 != 0)
        {
            return null;
        }

        var whole = decimal.Floor(size);
        var numerator = (int)((size - whole) * FinestFraction);
        if (numerator == 0)
        {
            return whole.Text();
        }

        var common = numerator & -numerator;
        var fraction = $"{numerator / common}/{FinestFraction / common}";
        return whole == 0 ? fraction : $"{whole.Text()} {fraction}";
    }
}
