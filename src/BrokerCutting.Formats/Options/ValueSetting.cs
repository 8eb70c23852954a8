namespace BrokerCutting.Formats;

/// <summary>An option with a value of some type, which may live in the job or in its search.</summary>
internal sealed class Setting<T> : ValueSetting
{
    public Setting(string name, Syntax<T> syntax, string help)
        : base(name, syntax.Hint, help, text => syntax.Read(name, text), value => syntax.Write((T)value), default(T)) =>
        Choices = syntax.Choices;

    public Binding<Job, T, T> OfJob
    {
        init => JobBinding = value.Untyped();
    }

    public Binding<SolveOptions, T, T> OfSearch
    {
        init => SearchBinding = value.Untyped();
    }

    /// <summary>The value that is given, or else the default.</summary>
    /// <exception cref="InputException">The text is none that the option takes.</exception>
    public T? In(ListOptions given) => (T?)ValueIn(given);
}

/// <summary>All of a <see cref="Setting{T}"/> that does not depend on its type.</summary>
internal abstract class ValueSetting(
    string name,
    string? hint,
    string help,
    Func<string, object?> read,
    Func<object, string> write,
    object? zero
) : Setting(name, hint, help)
{
    /// <summary>Whether it belongs to a machine, and so has no place in a project.</summary>
    public bool IsLocal { get; init; }

    public override string? DefaultText => TextOf(Default);

    public override bool IsOfSearch => SearchBinding is not null;

    protected Binding<Job>? JobBinding { get; init; }

    protected Binding<SolveOptions>? SearchBinding { get; init; }

    private object? Default =>
        JobBinding?.Get?.Invoke(new Job([], [])) ?? SearchBinding?.Get?.Invoke(new SolveOptions()) ?? zero;

    public string? TextOf(object? value) => value is null ? null : write(value);

    public override void Check(ListOptions given) => _ = given.Has(this) ? ValueIn(given) : null;

    public override Job Apply(Job job, ListOptions given) =>
        JobBinding?.Set is { } set && given.Has(this) ? set(job, ValueIn(given)!) : job;

    public override SolveOptions Apply(SolveOptions search, ListOptions given) =>
        SearchBinding?.Set is { } set && given.Has(this) ? set(search, ValueIn(given)!) : search;

    public override string? TextFor(Job job, SolveOptions search)
    {
        if (JobBinding?.Get is { } ofJob)
        {
            return ofJob(job) is var value and not false ? TextOf(value) : null;
        }

        var text = IsLocal ? null : TextOf(SearchBinding?.Get?.Invoke(search));
        return text == DefaultText ? null : text;
    }

    protected object? ValueIn(ListOptions given) => given[Name] is { } text ? read(text) : Default;
}
