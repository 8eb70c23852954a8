using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats;

/// <summary>
/// An option that is one size. It has a say in the job's unit, and so is put into the job once that is known.
/// </summary>
internal sealed class SizeSetting : Setting
{
    public SizeSetting(string name, string help)
        : base(name, "size", help) => HasSizes = true;

    public required Binding<Job, decimal?, decimal> OfJob { get; init; }

    public override string? DefaultText => OfJob.Get!(new Job([], []))?.Text();

    /// <summary>The size that is given, if one is.</summary>
    /// <exception cref="InputException">The text is no size.</exception>
    public Measure? In(ListOptions given) => given[Name] is { } text ? OptionSizes.One(Name, text, given.Mark) : null;

    public override void Check(ListOptions given) => _ = In(given);

    public Job Apply(Job job, ListOptions given, Rounding rounding) =>
        OfJob.Set is { } set && In(given) is { } size ? set(job, rounding.Of(size)) : job;

    public override string? TextFor(Job job, SolveOptions search) =>
        OfJob.Get!(job) is { } size ? OptionSizes.Write(size, job) : null;
}
