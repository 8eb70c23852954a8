namespace BrokerCutting.Formats;

/// <summary>An option as the user names it.</summary>
/// <param name="name">The name, without dashes in front.</param>
/// <param name="hint">What its value looks like; null for a switch.</param>
/// <param name="help">What it does.</param>
internal class Setting(string name, string? hint, string help)
{
    public string Name => name;

    public string? Hint => hint;

    public string Help => help;

    /// <summary>The heading that it stands under in the help.</summary>
    public string Group { get; init; } = SettingGroups.Search;

    /// <summary>What the page calls it. Without this, the page keeps the option but has no field for it.</summary>
    public string? Label { get; init; }

    /// <summary>Whether its text holds sizes, whose meaning goes by the job's unit.</summary>
    public bool HasSizes { get; init; }

    /// <summary>The words that it takes, if they are few.</summary>
    public Choice[] Choices { get; protected init; } = [];

    /// <summary>The text that it has if it is not given, where there is such a text.</summary>
    public virtual string? DefaultText => null;

    public virtual bool IsOfSearch => false;

    /// <summary>The help with the default, unless it has its own words for that.</summary>
    public string Description =>
        hint is null || help.EndsWith(']') || DefaultText is not { } usual ? help : $"{help} [default: {usual}]";

    /// <summary>Fails now if the text is none that the option takes.</summary>
    /// <exception cref="InputException">It is not.</exception>
    public virtual void Check(ListOptions given) { }

    /// <summary>The job with this option as it is given.</summary>
    public virtual Job Apply(Job job, ListOptions given) => job;

    public virtual SolveOptions Apply(SolveOptions search, ListOptions given) => search;

    /// <summary>The text that gives a job or its search this option again; null if there is none to keep.</summary>
    public virtual string? TextFor(Job job, SolveOptions search) => null;
}

/// <summary>The headings of the help, in its order.</summary>
internal static class SettingGroups
{
    public const string Saw = "Stock and saw";
    public const string Rules = "Limits of the saw";
    public const string Output = "What to write";
    public const string Finer = "Finer points";
    public const string Reading = "If a list is read wrongly";
    public const string Fleet = "On a fleet";
    public const string Search = "The search";

    public static readonly string[] All = [Saw, Output, Rules, Finer, Reading, Fleet, Search];
}
