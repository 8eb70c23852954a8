namespace BrokerCutting.Formats.Reading;

/// <summary>A part or a sheet whose sizes are still as they were written, since the job's unit is settled last.</summary>
/// <param name="Sizes">The sizes that must come out exactly in the job's unit.</param>
/// <param name="Finish">Makes the part or sheet, given a way to put a size into the job's unit.</param>
internal sealed record Draft<T>(Measure[] Sizes, Func<Func<Measure, decimal>, T> Finish);

/// <summary>What the reader has to say beside the job.</summary>
internal sealed class Notes
{
    /// <summary>How each file was read.</summary>
    public List<string> Account { get; } = [];

    /// <summary>What was left out or assumed.</summary>
    public List<string> Warnings { get; } = [];
}
