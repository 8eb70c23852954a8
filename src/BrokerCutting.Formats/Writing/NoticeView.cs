namespace BrokerCutting.Formats.Writing;

/// <summary>A notice as programs get it, in the plan file and from the API.</summary>
/// <param name="Message">All of it in words.</param>
/// <param name="File">The file that it is about.</param>
/// <param name="Rows">The lines of that file, from 1.</param>
/// <param name="Column">The column, from 1.</param>
/// <param name="Option">The option that is wrong, or that settles it.</param>
/// <param name="Value">The value to give that option.</param>
internal sealed record NoticeView(string Message, string? File, int[] Rows, int? Column, string? Option, string? Value)
{
    public static NoticeView Of(Notice notice) =>
        new(
            notice.ToString(),
            notice.Place?.File,
            notice.Place is { Line: { } line } place ? [line, .. place.MoreLines] : [],
            notice.Place?.Column,
            notice.Place?.Option ?? notice.Remedy?.Option,
            notice.Remedy?.Value
        );
}
