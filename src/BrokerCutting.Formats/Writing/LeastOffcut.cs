using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats.Writing;

/// <summary>Tells offcuts that are worth keeping from waste.</summary>
internal sealed class LeastOffcut
{
    private const int SheetsPerLeast = 10;

    private readonly bool isLinear;
    private readonly (decimal Long, decimal Short)? least;

    /// <exception cref="InputException">The option is no size.</exception>
    public LeastOffcut(string? option, Job job)
    {
        isLinear = new Ruler(job).IsLinear;
        if (option is not null)
        {
            var (first, second) = SizeOptions.OneOrTwo("min-offcut", option);
            var unit = LengthUnit.Find(job.Unit);
            least = (Math.Max(first.In(unit), second.In(unit)), Math.Min(first.In(unit), second.In(unit)));
        }
    }

    public bool Admits(Area leftover, Layout layout)
    {
        if (isLinear)
        {
            return leftover.Length >= (least?.Long ?? layout.Length / SheetsPerLeast);
        }

        var usual = Math.Min(layout.Length, layout.Width) / SheetsPerLeast;
        return Math.Max(leftover.Length, leftover.Width) >= (least?.Long ?? usual)
            && Math.Min(leftover.Length, leftover.Width) >= (least?.Short ?? usual);
    }
}
