namespace BrokerCutting.Formats;

/// <summary>How a plan is written. None of it changes the plan.</summary>
public sealed record OutputOptions
{
    /// <summary>
    /// The least leftover that is worth keeping, such as "300x100" or "150", in the job's unit unless it names one. The
    /// default, null, is the job's own <see cref="Job.MinOffcut"/>.
    /// </summary>
    public string? MinOffcut { get; init; }

    /// <summary>
    /// What labels are printed on: "L7160", "L7159", "L7163", "3474", "5160", "5163", or a roll's label in millimetres,
    /// such as "62x40". The default, null, is 5163 for a job in inches, and L7160 for any other.
    /// </summary>
    public string? LabelPaper { get; init; }

    /// <summary>
    /// The first free label on the first page, counted across and then down, up to the labels on a page. The default is
    /// 1.
    /// </summary>
    public int FirstLabel { get; init; } = 1;
}
