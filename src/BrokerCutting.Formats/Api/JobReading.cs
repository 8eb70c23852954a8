namespace BrokerCutting.Formats;

/// <summary>A job as it was read from its lists.</summary>
/// <param name="Job">The job. It carries its banding, notes and doubts to every output, through a fleet too.</param>
/// <param name="Doubts">
/// Where a list may mean something else than it was taken for. Show these: sheets are at stake.
/// </param>
/// <param name="Warnings">What was left out or assumed, where that is unlikely to do harm.</param>
public sealed record JobReading(Job Job, IReadOnlyList<ListRemark> Doubts, IReadOnlyList<ListRemark> Warnings)
{
    /// <summary>How to search, as far as the project or the options say.</summary>
    public SolveOptions Search { get; init; } = new();
}

/// <summary>Something that the reader has to say of a list.</summary>
/// <param name="Message">All of it in words. It names options as the command line does.</param>
/// <param name="File">The file that it is about, if any.</param>
/// <param name="Rows">The lines of that file, from 1.</param>
/// <param name="Column">The column, from 1.</param>
public sealed record ListRemark(string Message, string? File, IReadOnlyList<int> Rows, int? Column);
