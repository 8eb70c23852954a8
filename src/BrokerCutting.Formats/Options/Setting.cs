namespace BrokerCutting.Formats;

/// <summary>An option as the user names it.</summary>
/// <param name="Name">The name, without dashes in front.</param>
/// <param name="Hint">What its value looks like; null for a switch.</param>
/// <param name="Help">What it does.</param>
internal record Setting(string Name, string? Hint, string Help)
{
    /// <summary>The heading that it stands under in the help.</summary>
    public string Group { get; init; } = SettingGroups.Search;

    /// <summary>What the page calls it. Without this, the page keeps the option but has no field for it.</summary>
    public string? Label { get; init; }

    /// <summary>Whether its text holds sizes, whose meaning goes by the job's unit.</summary>
    public bool HasSizes { get; init; }

    /// <summary>The words that it takes, if they are few.</summary>
    public virtual IEnumerable<Choice> Choices => [];

    /// <summary>The text that it has if it is not given, where there is such a text.</summary>
    public virtual string? DefaultText => null;

    public virtual bool IsOfSearch => false;

    /// <summary>The help with the default, unless it has its own words for that.</summary>
    public string Description =>
        Hint is null || DefaultText is null || Help.EndsWith(']') ? Help : $"{Help} [default: {DefaultText}]";

    /// <summary>Fails now if the text is none that the option takes.</summary>
    /// <exception cref="InputException">It is not.</exception>
    public virtual void Check(ListOptions given) { }

    /// <summary>The job with this option as it is given.</summary>
    public virtual Job Apply(Job job, ListOptions given) => job;

    public virtual SolveOptions Apply(SolveOptions search, ListOptions given) => search;

    /// <summary>The text that gives a job or its search this option again; null if there is none to keep.</summary>
    public virtual string? TextFor(Job job, SolveOptions search) => null;
}

/// <summary>An option with a value of some type.</summary>
internal sealed record Setting<T>(string Name, Syntax<T> Syntax, string Help) : Setting(Name, Syntax.Hint, Help)
{
    public Binding<Job, T, T>? OfJob { get; init; }

    public Binding<SolveOptions, T, T>? OfSearch { get; init; }

    /// <summary>Whether it belongs to a machine, and so has no place in a project.</summary>
    public bool IsLocal { get; init; }

    public override IEnumerable<Choice> Choices => Syntax.Choices;

    public override string? DefaultText => Default is { } value ? Syntax.Write(value) : null;

    public override bool IsOfSearch => OfSearch is not null;

    private T? Default =>
        OfJob?.Get is { } ofJob ? ofJob(new Job([], []))
        : OfSearch?.Get is { } ofSearch ? ofSearch(new SolveOptions())
        : default;

    /// <summary>The value that is given, or else the default.</summary>
    /// <exception cref="InputException">The text is none that the option takes.</exception>
    public T? In(ListOptions given) => given[Name] is { } text ? Syntax.Read(Name, text) : Default;

    public override void Check(ListOptions given) => _ = In(given);

    public override Job Apply(Job job, ListOptions given) =>
        OfJob?.Set is { } set && given[Name] is { } text ? set(job, Syntax.Read(Name, text)) : job;

    public override SolveOptions Apply(SolveOptions search, ListOptions given) =>
        OfSearch?.Set is { } set && given[Name] is { } text ? set(search, Syntax.Read(Name, text)) : search;

    public override string? TextFor(Job job, SolveOptions search)
    {
        if (OfJob?.Get is { } ofJob)
        {
            return ofJob(job) is { } value and not false ? Syntax.Write(value) : null;
        }

        var text = OfSearch?.Get is { } ofSearch && !IsLocal ? Syntax.Write(ofSearch(search)) : null;
        return text == DefaultText ? null : text;
    }
}

/// <summary>The headings of the help, in its order.</summary>
internal static class SettingGroups
{
    public const string Saw = "Stock and saw";
    public const string Output = "What to write";
    public const string Finer = "Finer points";
    public const string Reading = "If a list is read wrongly";
    public const string Fleet = "On a fleet";
    public const string Search = "The search";

    public static readonly string[] All = [Saw, Output, Finer, Reading, Fleet, Search];
}
