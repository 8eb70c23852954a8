namespace BrokerCutting.Formats.Reading;

/// <summary>A doubt as a project keeps it. The project's clean lists no longer show what raised it.</summary>
/// <param name="Cause">What is the matter.</param>
internal sealed record SavedDoubt(string Cause)
{
    /// <summary>Its place and its cause as a sentence, for whoever shows it. It is not read back.</summary>
    public string Message { get; init; } = "";

    public string? File { get; init; }

    public int[] Rows { get; init; } = [];

    public int? Column { get; init; }

    public string? Heading { get; init; }

    /// <summary>The option that it is about, if it is about no file.</summary>
    public string? About { get; init; }

    /// <summary>The words that lead up to the option that settles it.</summary>
    public string? Lead { get; init; }

    public string? Option { get; init; }

    public string? Value { get; init; }

    /// <summary>The list that it stands above on the page. Only the page reads this.</summary>
    public string? List { get; init; }

    /// <summary>The import that raised it. Only the page reads this.</summary>
    public string? Source { get; init; }

    /// <summary>Whether the project's own lists raise it too. It then ends when they are mended.</summary>
    public bool Recurs { get; init; }

    /// <param name="doubt">The doubt.</param>
    /// <param name="again">Those that the clean lists raise.</param>
    public static SavedDoubt Of(Notice doubt, IEnumerable<Notice> again) =>
        new(doubt.Cause)
        {
            Message = (doubt with { Remedy = null }).ToString(),
            File = doubt.Place?.File,
            Rows = doubt.Place is { Line: { } line } place ? [line, .. place.MoreLines] : [],
            Column = doubt.Place?.Column,
            Heading = doubt.Place?.Heading,
            About = doubt.Place?.Option,
            Lead = doubt.Remedy?.Lead,
            Option = doubt.Remedy?.Option,
            Value = doubt.Remedy?.Value,
            Recurs = again.Any(other => other.Cause == doubt.Cause),
        };

    /// <summary>
    /// A project's doubts: those that it kept, and those that its lists raise and nobody has answered.
    /// </summary>
    public static List<Notice> Merge(SavedDoubt[] kept, string[] answered, List<Notice> raised)
    {
        var open = Array.FindAll(kept, doubt => !doubt.Recurs || raised.Exists(other => other.Cause == doubt.Cause));
        var fresh = raised.FindAll(doubt =>
            !answered.Contains(doubt.Cause) && !Array.Exists(kept, other => other.Cause == doubt.Cause)
        );
        return [.. open.Select(doubt => doubt.ToNotice()), .. fresh];
    }

    private Notice ToNotice()
    {
        var place = new InputPlace(File, Rows is [var line, ..] ? line : null, Column, Heading)
        {
            MoreLines = [.. Rows.Skip(1)],
            Option = About,
        };
        return new Notice(
            (File ?? About) is null ? null : place,
            Cause,
            Option is null ? null : new Remedy(Lead ?? "give", Option, Value)
        );
    }
}
