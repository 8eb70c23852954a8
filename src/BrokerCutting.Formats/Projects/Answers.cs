using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats.Projects;

/// <summary>How lists with certain headings are to be read.</summary>
/// <param name="Headings">In their order. Case, accents and punctuation do not count.</param>
/// <param name="Options">The command line's options, without their dashes.</param>
internal sealed record Answer(string[] Headings, Dictionary<string, string> Options)
{
    public bool IsFor(string[] headings) => Headings.Select(Spelling.Key).SequenceEqual(headings.Select(Spelling.Key));
}

/// <summary>
/// What a user has settled about their lists, so that the next list of the same form raises no question.
/// </summary>
/// <param name="Format">The format and its version.</param>
/// <param name="Lists">One for each set of headings.</param>
internal sealed record Answers(string Format, Answer[] Lists)
{
    public const string CurrentFormat = "brokercut-answers/1";

    public static readonly Answers None = new(CurrentFormat, []);

    /// <summary>The options that are about a form of list, and not about one file or one job.</summary>
    private static readonly Setting[] Kept =
    [
        Settings.Columns,
        Settings.Unit,
        Settings.PartsUnit,
        Settings.DecimalComma,
        Settings.Encoding,
        Settings.AllTables,
        Settings.Crosscut,
    ];

    /// <exception cref="InputException">The file holds no answers, or those of a later format.</exception>
    public static Answers Read(InputFile file)
    {
        var answers = JsonFile.Read<Answers>(file, CurrentFormat, "file of answers");
        if (
            !Array.TrueForAll(answers.Lists, list =>
                list is not null && !list.Headings.Contains(null) && !list.Options.ContainsValue(null!)
            )
        )
        {
            throw new InputException(file.Name, "a list, a heading or an option of these answers is null");
        }

        return
            answers
                .Lists.SelectMany(list => list.Options.Keys)
                .FirstOrDefault(name => !Kept.Contains(Settings.Find(name)))
                is { } unknown
            ? throw new InputException(file.Name, $"the option {Words.Quote(unknown)} is none that answers can hold")
            : answers;
    }

    /// <summary>
    /// The headings of a file's list, as they are found without any answer; none if it has no header.
    /// </summary>
    public static string[] HeadingsOf(InputFile file, ListOptions given) =>
        new ListFile(file, HeaderReader.For(new(), words: null), encoding: null).HeadingsOf(given.Worksheet);

    /// <summary>The options that were settled for these headings.</summary>
    public Dictionary<string, string> For(string[] headings) =>
        Array.FindLast(Lists, list => list.IsFor(headings))?.Options ?? [];

    /// <summary>These answers, with some options as those for a set of headings.</summary>
    public Answers With(string[] headings, ListOptions options)
    {
        var given = Kept.Where(options.Has).ToDictionary(setting => setting.Name, setting => options[setting.Name]!);
        return this with { Lists = [.. Lists.Where(list => !list.IsFor(headings)), new Answer(headings, given)] };
    }

    public void Write(Stream stream) => JsonFile.Write(stream, this, isIndented: true);
}
