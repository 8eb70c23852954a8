using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats;

/// <summary>
/// All that defines a job besides its files. Sizes are text as people type it, such as "3.2", "3 mm" or "1/8in", and
/// one without a unit is in the lists' own. An option that is set here wins over a project's, and the defaults hold
/// where neither has it.
/// </summary>
public sealed record ListOptions
{
    /// <summary>The text of each option that is set, by its name. It is replaced, and never changed.</summary>
    private Dictionary<string, string> texts = [];

    /// <summary>What makes a plan good. The default is <see cref="Goal.Order"/>.</summary>
    public Goal Goal
    {
        get => Has(Settings.Goal) ? Settings.Goal.In(this) : Goal.Order;
        init => Set(Settings.Goal, value);
    }

    /// <summary>The direction of the strips. The default is <see cref="FirstCut.Best"/>.</summary>
    public FirstCut FirstCut
    {
        get => Settings.FirstCut.In(this);
        init => Set(Settings.FirstCut, value);
    }

    /// <summary>The stages of cuts, as in <see cref="Job.Stages"/>. The default is 2.</summary>
    public int Stages
    {
        get => Settings.Stages.In(this);
        init => Set(Settings.Stages, value);
    }

    /// <summary>One size of sheet in place of a stock list, such as "2440x1220" or "96x48in".</summary>
    public string? Sheet
    {
        get => this[Settings.Sheet.Name];
        init => SetText(Settings.Sheet, value);
    }

    /// <summary>
    /// One length of bar in place of a stock list. Beside a sheet, it is for the rows without a width.
    /// </summary>
    public string? Bar
    {
        get => this[Settings.Bar.Name];
        init => SetText(Settings.Bar, value);
    }

    /// <summary>The width of a roll of any length, in place of a stock list.</summary>
    public string? Roll
    {
        get => this[Settings.Roll.Name];
        init => SetText(Settings.Roll, value);
    }

    /// <summary>
    /// The path of a list of the stock's defects, which are added to any in the stock list. The default, null, finds
    /// X_defects.csv beside X_bins.csv.
    /// </summary>
    public string? DefectsFile
    {
        get => this[Settings.Defects.Name];
        init => SetText(Settings.Defects, value);
    }

    /// <summary>What the saw removes between parts. The default is nothing.</summary>
    public string? Kerf
    {
        get => this[Settings.Kerf.Name];
        init => SetText(Settings.Kerf, value);
    }

    /// <summary>What comes off each edge of a sheet whose list gives no trim. The default is nothing.</summary>
    public string? Trim
    {
        get => this[Settings.Trim.Name];
        init => SetText(Settings.Trim, value);
    }

    /// <summary>Added to each part's length and width. The default is nothing.</summary>
    public string? Oversize
    {
        get => this[Settings.Oversize.Name];
        init => SetText(Settings.Oversize, value);
    }

    /// <summary>If given, tape is taken off the list's sizes: as thick as its name says, or else this.</summary>
    public string? DeductTape
    {
        get => this[Settings.DeductTape.Name];
        init => SetText(Settings.DeductTape, value);
    }

    /// <summary>Whether every part may turn that the list does not lock. The default is false.</summary>
    public bool Rotate
    {
        get => Settings.Rotate.In(this);
        init => Set(Settings.Rotate, value);
    }

    /// <summary>Meanings for columns, by heading or number, such as "length=Lang,quantity=4".</summary>
    public string? Columns
    {
        get => this[Settings.Columns.Name];
        init => SetText(Settings.Columns, value);
    }

    /// <summary>The unit of sizes that have none: "mm", "cm", "m" or "in".</summary>
    public string? Unit
    {
        get => this[Settings.Unit.Name];
        init => SetText(Settings.Unit, value);
    }

    /// <summary>Whether the decimal mark is a comma. The default, null, goes by the file.</summary>
    public bool? DecimalComma
    {
        get => Settings.DecimalComma.In(this);
        init => Set(Settings.DecimalComma, value);
    }

    /// <summary>The code page of a file that is not Unicode, such as "windows-1250".</summary>
    public string? Encoding
    {
        get => this[Settings.Encoding.Name];
        init => SetText(Settings.Encoding, value);
    }

    /// <summary>The worksheet with the parts. The default, null, finds it by name and headings.</summary>
    public string? Worksheet
    {
        get => this[Settings.Worksheet.Name];
        init => SetText(Settings.Worksheet, value);
    }

    /// <summary>The worksheet with the stock. The default, null, finds it by name and headings.</summary>
    public string? StockWorksheet
    {
        get => this[Settings.StockWorksheet.Name];
        init => SetText(Settings.StockWorksheet, value);
    }

    /// <summary>Whether a doubt about how a list was read is an error. The default is false.</summary>
    public bool Strict
    {
        get => Settings.Strict.In(this);
        init => Set(Settings.Strict, value);
    }

    /// <summary>An option that is set and stands in for a stock list, if any is.</summary>
    internal Setting? StockOption => Array.FindLast(Settings.OfStock, Has);

    internal string? Crosscut => this[Settings.Crosscut.Name];

    /// <exception cref="InputException">It is no unit.</exception>
    internal LengthUnit? PartsUnit =>
        this[Settings.PartsUnit.Name] is { } text ? LengthUnit.Named(text, Settings.PartsUnit.Name) : null;

    internal ListFormat Format => Settings.Format.In(this);

    internal DecimalMark Mark =>
        DecimalComma switch
        {
            null => DecimalMark.Unknown,
            true => DecimalMark.Comma,
            false => DecimalMark.Point,
        };

    /// <summary>The text that an option is set to, or null.</summary>
    internal string? this[string name] => texts.GetValueOrDefault(name);

    /// <summary>Sets any option of <c>brokercut order</c> that defines a job or its search, by its name.</summary>
    /// <param name="name">The option without its dashes, such as "min-offcut".</param>
    /// <param name="text">Its value as it is typed, "true" for a switch, or null to leave it open.</param>
    /// <returns>A copy with that option.</returns>
    /// <exception cref="InvalidJobException">There is no such option.</exception>
    public ListOptions With(string name, string? text)
    {
        var copy = this with { };
        copy.SetText(
            Settings.Find(name) ?? throw new InvalidJobException($"The option {Words.Quote(name)} is unknown."),
            text
        );
        return copy;
    }

    /// <inheritdoc/>
    public bool Equals(ListOptions? other) =>
        other?.texts.Count == texts.Count && texts.Keys.All(name => other[name] == this[name]);

    /// <inheritdoc/>
    public override int GetHashCode() => texts.Count;

    /// <param name="given">The text that a front end has for an option's name, or null.</param>
    internal static ListOptions Of(Func<string, string?> given) => new ListOptions().Or(given);

    /// <summary>These options, and others for those that are not set.</summary>
    internal ListOptions Or(Func<string, string?> given)
    {
        var all = this with { };
        Settings.All.ForEach(setting => all.SetText(setting, this[setting.Name] ?? given(setting.Name)));
        return all;
    }

    internal bool Has(Setting setting) => texts.ContainsKey(setting.Name);

    /// <exception cref="InvalidJobException">An option of the search is wrong.</exception>
    internal SolveOptions ForSearch()
    {
        var search = new SolveOptions();
        Settings.All.ForEach(setting => search = setting.Apply(search, this));
        search.Check();
        return search;
    }

    private void Set<T>(Setting<T> setting, T value) => SetText(setting, setting.TextOf(value));

    private void SetText(Setting setting, string? text)
    {
        texts = new(texts);
        if (text is null)
        {
            texts.Remove(setting.Name);
        }
        else
        {
            texts[setting.Name] = text;
        }
    }
}

internal enum ListFormat
{
    /// <summary>CSV, TSV or a workbook.</summary>
    Table,
    Hifi,
    OrLibrary,
}
