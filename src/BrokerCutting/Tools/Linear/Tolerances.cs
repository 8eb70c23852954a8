namespace BrokerCutting.Tools.Linear;

/// <summary>What the simplex method takes for rounding error.</summary>
internal static class Tolerances
{
    /// <summary>A value may break its limit by this much.</summary>
    public const double Feasibility = 1e-9;

    /// <summary>A reduced profit up to this counts as none.</summary>
    public const double Optimality = 1e-11;

    /// <summary>Only entries above this are divided by.</summary>
    public const double SmallestPivot = 1e-7;
}
