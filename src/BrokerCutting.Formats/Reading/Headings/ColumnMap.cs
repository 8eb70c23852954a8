namespace BrokerCutting.Formats.Reading;

/// <summary>The user's own meanings for columns, from <c>--columns length=Lang,quantity=4</c>.</summary>
internal sealed class ColumnMap
{
    /// <summary>In place of a heading: the rows that stand as titles above groups of parts.</summary>
    public const string Sections = "sections";

    private readonly List<Pair> pairs = [];
    private readonly HashSet<string> used = [];

    public ColumnMap(string? text, Vocabulary vocabulary)
    {
        var options = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        foreach (var pair in (text ?? "").Split([',', ';'], options))
        {
            pairs.Add(
                pair.Split('=', 2, options) switch
                {
                    [var field, var heading] when FieldOf(field) is { } named => new Pair(named, heading),
                    [var heading, var field] when FieldOf(field) is { } named => new Pair(named, heading),
                    _ => throw InputException.OfOption(
                        Option,
                        $"{Words.Quote(pair)} is not FIELD=HEADING; the fields are {FieldNames}"
                    ),
                }
            );
        }

        Field? FieldOf(string word) =>
            Fields.Find(Spelling.Key(word)) ?? Array.Find(vocabulary.Find(word).Heads, head => !head.IsWeak)?.Field;
    }

    private static string Option => Settings.Columns.Name;

    private static string FieldNames => string.Join(", ", Fields.All.Where(each => each.Label is not null));

    /// <summary>The field that the user gave to a heading.</summary>
    public Field? Find(string heading)
    {
        var index = pairs.FindLastIndex(pair => Spelling.Key(pair.Heading) == Spelling.Key(heading));
        return index < 0 ? null : pairs[index].Field;
    }

    /// <summary>The field that the user gave to a column, by its heading or its number.</summary>
    public Field? Find(string heading, int index) => Find(heading) ?? Find($"{index + 1}");

    /// <summary>Notes that a list has this heading.</summary>
    public void Meet(string heading) => used.Add(Spelling.Key(heading));

    /// <summary>A heading that none of the lists has is a slip that would otherwise go unseen.</summary>
    public void RefuseUnmet()
    {
        foreach (var (_, heading) in pairs.Where(pair => !used.Contains(Spelling.Key(pair.Heading))))
        {
            throw InputException.OfOption(Option, $"no column has the heading {Words.Quote(heading)}");
        }
    }

    /// <summary>The option with these meanings added to the user's own.</summary>
    public Remedy Suggest(string lead, params (Field Field, string Heading)[] more)
    {
        var all = pairs
            .Concat(more.Select(pair => new Pair(pair.Field, pair.Heading)))
            .Select(pair => $"{pair.Field.Name}={Bare(pair.Heading)}");
        return new Remedy(lead, Option, string.Join(',', all));
    }

    /// <summary>Punctuation does not count in a heading, and some would split the option.</summary>
    private static string Bare(string heading) =>
        string.Join(' ', heading.Printable().Split([' ', ',', ';', '=', '\''], StringSplitOptions.RemoveEmptyEntries));

    private sealed record Pair(Field Field, string Heading);
}
