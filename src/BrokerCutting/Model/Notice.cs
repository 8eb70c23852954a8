namespace BrokerCutting;

/// <summary>Something to tell a user about their input, as data that each front end puts in its own words.</summary>
/// <param name="Place">Where it stands, if anywhere.</param>
/// <param name="Cause">What is the matter. It names no option.</param>
/// <param name="Remedy">The option that settles it, if one does.</param>
public sealed record Notice(InputPlace? Place, string Cause, Remedy? Remedy = null)
{
    /// <summary>The notice as a sentence without its full stop.</summary>
    /// <param name="spell">Writes an option, with or without a value, as the front end takes it.</param>
    /// <returns>The sentence.</returns>
    public string Say(Func<string, string?, string> spell)
    {
        var where = Place?.Option is { } option ? spell(option, null) : Place?.ToString();
        var advice = Remedy is null ? "" : $"; {Remedy.Lead} {spell(Remedy.Option, Remedy.Value)}";
        return where is null ? Cause + advice : $"{where}: {Cause}{advice}";
    }

    /// <summary>The notice in the command line's words.</summary>
    /// <returns>A sentence without its full stop.</returns>
    public override string ToString() => Say(AsFlag);

    private static string AsFlag(string option, string? value)
    {
        if (value is null)
        {
            return $"--{option}";
        }

        var isBare = value.All(letter => char.IsLetterOrDigit(letter) || "=,.-_/".Contains(letter));
        return isBare ? $"--{option} {value}" : $"--{option} '{value.Replace("'", @"'\''")}'";
    }
}

/// <summary>An option to give.</summary>
/// <param name="Lead">The words that lead up to it, such as "if that is wrong, give".</param>
/// <param name="Option">Its name, without dashes.</param>
/// <param name="Value">The exact value, or a placeholder in capitals.</param>
public sealed record Remedy(string Lead, string Option, string? Value = null);

/// <summary>A place in a file, or else an option.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1.</param>
/// <param name="Heading">That column's heading.</param>
public sealed record InputPlace(string? File, int? Line = null, int? Column = null, string? Heading = null)
{
    private const int MostLinesNamed = 8;

    /// <summary>Further lines of which the same is true.</summary>
    public IReadOnlyList<int> MoreLines { get; init; } = [];

    /// <summary>The option's name, without dashes.</summary>
    public string? Option { get; init; }

    /// <summary>The place of an option.</summary>
    /// <param name="name">Its name, without dashes.</param>
    /// <returns>A place in no file.</returns>
    public static InputPlace OfOption(string name) => new(File: null) { Option = name };

    /// <inheritdoc/>
    public override string ToString()
    {
        var column = Column is null ? "" : $", column {Column}";
        var heading = string.IsNullOrEmpty(Heading) ? "" : $" ({Heading})";
        return File + Lines() + column + heading;
    }

    private string Lines()
    {
        if (MoreLines.Count == 0)
        {
            return Line is null ? "" : $", line {Line}";
        }

        var unnamed = MoreLines.Count + 1 - MostLinesNamed;
        var named = string.Join(", ", MoreLines.Take(MostLinesNamed - 1));
        return $", lines {Line}, {named}{(unnamed > 0 ? $" and {unnamed} more" : "")}";
    }
}
