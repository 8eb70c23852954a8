using BrokerCutting.Formats.Reading;
using static BrokerCutting.Formats.SettingGroups;

namespace BrokerCutting.Formats;

/// <summary>
/// The one table of the options that define a job, its search and its outputs. The command line and its help, the API,
/// projects, the library and the page all work from it.
/// </summary>
internal static class Settings
{
    /// <summary>In the order of the help. Each row below adds itself.</summary>
    public static readonly List<Setting> All = [];

    public static readonly Setting<Goal> Goal = Add(
        new Setting<Goal>("goal", Syntax.Goals, "One sheet's most valuable parts, or a whole order.")
        {
            Label = "Goal",
            OfJob = new(job => job.Goal, (job, goal) => job with { Goal = goal }),
        }
    );

    public static readonly Setting Sheet = Add(
        new Setting(
            "sheet",
            "LxW",
            "One size of sheet, such as 2440x1220 or 96x48in. An order gets any number of it, in every material."
        )
        {
            Group = Saw,
            HasSizes = true,
        }
    );

    public static readonly Setting Bar = Add(
        new Setting(
            "bar",
            "length",
            "One length of bar or board. An order gets any number of it. Beside a sheet, it is for the rows without "
                + "a width."
        )
        {
            Group = Saw,
            HasSizes = true,
        }
    );

    public static readonly Setting Roll = Add(
        new Setting("roll", "width", "A roll of this width and any length. An order takes the least length of it.")
        {
            Group = Saw,
            HasSizes = true,
        }
    );

    public static readonly SizeSetting Kerf = Add(
        new SizeSetting("kerf", "What the saw removes between parts.")
        {
            Group = Saw,
            Label = "Kerf",
            OfJob = new(job => job.Kerf, (job, kerf) => job with { Kerf = kerf }),
        }
    );

    public static readonly SizeSetting Trim = Add(
        new SizeSetting(
            "trim",
            "What comes off each edge, its own cut included, unless the stock file says. [default: 0]"
        )
        {
            Group = Saw,
            Label = "Trim on each edge",
            OfJob = new(EvenTrim),
        }
    );

    public static readonly Setting<bool> Rotate = Add(
        new Setting<bool>("rotate", Syntax.Switch, "Let every part turn that the file does not lock.")
        {
            Group = Saw,
            Label = "Parts with nothing under Grain may turn",
            OfJob = new(TurnsAllThatMay),
        }
    );

    public static readonly Setting<int> Stages = Add(
        new Setting<int>("stages", Syntax.Stages, "How often the direction of cutting may change, plus one.")
        {
            Group = Saw,
            OfJob = new(job => job.Stages, (job, stages) => job with { Stages = stages }),
        }
    );

    public static readonly Setting<bool> Exact = Add(
        new Setting<bool>("exact", Syntax.Switch, "Let the last stage free every part, so that none is narrowed.")
        {
            Group = Rules,
            Label = "Exact cuts: no part is narrowed",
            OfJob = new(job => job.IsExact, (job, isExact) => job with { IsExact = isExact }),
        }
    );

    public static readonly SizeSetting MinStrip = Add(
        new SizeSetting("min-strip", "The narrowest strip that the saw can hold. A strip may be wider than its parts.")
        {
            Group = Rules,
            Label = "Narrowest strip",
            OfJob = new(job => job.MinStrip > 0 ? job.MinStrip : null, (job, size) => job with { MinStrip = size }),
        }
    );

    public static readonly SizeSetting MaxStrip = Add(
        new SizeSetting("max-strip", "The widest strip that the saw can rip.")
        {
            Group = Rules,
            Label = "Widest strip",
            OfJob = new(job => job.MaxStrip, (job, size) => job with { MaxStrip = size }),
        }
    );

    public static readonly SizeSetting MinWaste = Add(
        new SizeSetting("min-waste", "The narrowest waste that can be cut or broken off.")
        {
            Group = Rules,
            Label = "Narrowest waste",
            OfJob = new(job => job.MinWaste > 0 ? job.MinWaste : null, (job, size) => job with { MinWaste = size }),
        }
    );

    public static readonly Setting LabelPaper = Add(
        new Setting(
            "label-paper",
            "name|WxH",
            "L7160, L7159, L7163, 3474, 5160, 5163, or a roll's label in mm. [default: L7160; for inches 5163]"
        )
        {
            Group = Output,
        }
    );

    public static readonly Setting<int> FirstLabel = Add(
        new Setting<int>(
            "first-label",
            Syntax.Whole,
            "The first free label on a sheet that is partly used, counted across and then down. [default: 1]"
        )
        {
            Group = Output,
        }
    );

    public static readonly Setting<string?> MinOffcut = Add(
        new Setting<string?>(
            "min-offcut",
            Syntax.Text("LxW"),
            "The least leftover worth keeping. [default: a tenth of the sheet's width both ways]"
        )
        {
            Group = Output,
            Label = "Least offcut to keep",
            HasSizes = true,
            OfJob = new(OptionSizes.WriteMinOffcut, (job, text) =>
                job with
                {
                    MinOffcut = OptionSizes.MinOffcut(text!, job.Unit),
                }
            ),
        }
    );

    public static readonly Setting<Preference> Prefer = Add(
        new Setting<Preference>(
            "prefer",
            Syntax.OneOf<Preference>(
                new("balance", Preference.Balance),
                new("cuts", Preference.Cuts),
                new("offcut", Preference.Offcut),
                new("layouts", Preference.Layouts)
            ),
            "What decides among an order's plans of equal cost."
        )
        {
            Group = Finer,
            OfSearch = new(search => search.Prefer, (search, prefer) => search with { Prefer = prefer }),
        }
    );

    public static readonly SizeSetting Oversize = Add(
        new SizeSetting("oversize", "Added to each part's length and width.")
        {
            Group = Finer,
            Label = "Cut oversize by",
            OfJob = new(job => job.Oversize, (job, size) => job with { Oversize = size }),
        }
    );

    public static readonly SizeSetting DeductTape = Add(
        new SizeSetting("deduct-tape", "Take the tape off finished sizes: as thick as its name says, or else this.")
        {
            Group = Finer,
            Label = "Take off tape this thick",
            OfJob = new(job => job.TapeThickness, (job, size) => job with { TapeThickness = size }),
        }
    );

    /// <summary>A job has settled which of its parts are bars, so its project must infer no more.</summary>
    public static readonly Setting<string?> Crosscut = Add(
        new Setting<string?>(
            "crosscut",
            Syntax.Text("MATERIAL,..."),
            "Materials that are only cut to length, from bars of their own section; or all, or none."
        )
        {
            Group = Finer,
            Label = "Materials only cut to length",
            OfJob = new(job =>
                job.Stock.Any(sheet => sheet.Material.IsBar()) && !job.IsLinear() ? Crosscuts.None : null
            ),
        }
    );

    public static readonly Setting<FirstCut> FirstCut = Add(
        new Setting<FirstCut>("first-cut", Syntax.FirstCuts, "The direction of the strips.")
        {
            Group = Finer,
            Label = "First cut",
            OfJob = new(job => job.FirstCut, (job, firstCut) => job with { FirstCut = firstCut }),
        }
    );

    public static readonly Setting<TimeSpan> TimeLimit = Add(
        new Setting<TimeSpan>("time-limit", Syntax.Seconds, "When to settle for the best plan so far.")
        {
            Group = Finer,
            Label = "Seconds at most",
            OfSearch = new(search => search.TimeLimit, (search, limit) => search with { TimeLimit = limit }),
        }
    );

    public static readonly Setting Columns = Add(
        new Setting(
            "columns",
            "FIELD=HEADING,...",
            "Meanings for columns, by heading or number, such as length=Lang,quantity=4."
        )
        {
            Group = SettingGroups.Reading,
        }
    );

    public static readonly Setting<string?> Unit = Add(
        new Setting<string?>("unit", Syntax.Text("mm|cm|m|in"), "The unit of sizes that have none.")
        {
            Group = SettingGroups.Reading,
            Label = "Unit",
            OfJob = new(job => LengthUnit.Find(job.Unit)?.Name),
        }
    );

    public static readonly Setting PartsUnit = Add(
        new Setting(
            "parts-unit",
            "mm|cm|m|in|ft",
            "The unit of the parts list alone, where the stock and the saw are in another. [default: the same]"
        )
        {
            Group = SettingGroups.Reading,
        }
    );

    public static readonly Setting<bool?> DecimalComma = Add(
        new Setting<bool?>(
            "decimal",
            Syntax.OneOf<bool?>(new("point", false), new("comma", true)),
            "The decimal mark, where a number such as 1,200 could be read two ways."
        )
        {
            Group = SettingGroups.Reading,
        }
    );

    public static readonly Setting Encoding = Add(
        new Setting("encoding", "name", "The code page of a file that is not Unicode, such as windows-1250.")
        {
            Group = SettingGroups.Reading,
        }
    );

    public static readonly Setting Worksheet = Add(
        new Setting("worksheet", "name", "The worksheet with the parts. [default: found by name and headings]")
        {
            Group = SettingGroups.Reading,
        }
    );

    public static readonly Setting<bool> AllTables = Add(
        new Setting<bool>(
            "tables",
            Syntax.OneOf<bool>(new("first", false), new("all", true)),
            "Which tables of parts to read, where a file or a worksheet has several."
        )
        {
            Group = SettingGroups.Reading,
        }
    );

    public static readonly Setting StockWorksheet = Add(
        new Setting("stock-worksheet", "name", "The worksheet with the stock. [default: found by name and headings]")
        {
            Group = SettingGroups.Reading,
        }
    );

    public static readonly Setting<ListFormat> Format = Add(
        new Setting<ListFormat>(
            "format",
            Syntax.OneOf<ListFormat>(
                new("table", ListFormat.Table),
                new("hifi", ListFormat.Hifi),
                new("orlib", ListFormat.OrLibrary),
                new("cgcut", ListFormat.OrLibrary),
                new("gcut", ListFormat.OrLibrary)
            ),
            "The parts file: CSV, TSV or a workbook, or an academic text file."
        )
        {
            Group = SettingGroups.Reading,
        }
    );

    public static readonly Setting<bool> Strict = Add(
        new Setting<bool>("strict", Syntax.Switch, "Make every doubt about how a list was read an error.")
        {
            Group = SettingGroups.Reading,
            OfJob = new(job => job.IsStrict, (job, isStrict) => job with { IsStrict = isStrict }),
        }
    );

    public static readonly Setting<Algorithm> Algorithm = Add(
        new Setting<Algorithm>(
            "algorithm",
            Syntax.OneOf<Algorithm>(
                new("auto", BrokerCutting.Algorithm.Auto),
                new("beam", BrokerCutting.Algorithm.Beam)
            ),
            "The search; beam is the paper's, and two-staged."
        )
        {
            OfSearch = new(search => search.Algorithm, (search, algorithm) => search with { Algorithm = algorithm }),
        }
    );

    public static readonly Setting<int> BeamWidth = Add(
        new Setting<int>("beam-width", Syntax.Whole, "The children that a beam node keeps (β).")
        {
            OfSearch = new(search => search.BeamWidth, (search, width) => search with { BeamWidth = width }),
        }
    );

    public static readonly Setting<int> ListCapacity = Add(
        new Setting<int>("list-capacity", Syntax.Whole, "The size of a peer's primary list (ξ).")
        {
            OfSearch = new(search => search.ListCapacity, (search, size) => search with { ListCapacity = size }),
        }
    );

    public static readonly Setting<TimeSpan> BackupPeriod = Add(
        new Setting<TimeSpan>("backup-period", Syntax.Seconds, "The time between a peer's backups (T).")
        {
            OfSearch = new(search => search.BackupPeriod, (search, period) => search with { BackupPeriod = period }),
        }
    );

    public static readonly Setting<int> Threads = Add(
        new Setting<int>("threads", Syntax.Whole, "The number of local peers. [default: all cores]")
        {
            IsLocal = true,
            OfSearch = new(search => search.Threads, (search, threads) => search with { Threads = threads }),
        }
    );

    /// <summary>It names a file, so each front end opens it in its own way.</summary>
    public static readonly Setting OwnWords = new("words", "file", "Your own words for headings and cells.")
    {
        Group = SettingGroups.Reading,
    };

    public static readonly Setting Defects = new(
        "defects",
        "file",
        "Rectangles that no part may cover: the stock's id, x, y, length and width. X_bins.csv finds X_defects.csv."
    )
    {
        Group = Saw,
    };

    public static readonly Setting SavedAnswers = new(
        "answers",
        "file",
        "How to read lists with certain headings, as it was saved earlier. Options that are given win."
    )
    {
        Group = SettingGroups.Reading,
    };

    /// <summary>Those that say what the job is, but for its goal, which a command sets.</summary>
    public static List<Setting> OfJob =>
        All.FindAll(setting => !setting.IsOfSearch && setting.Group != Output && setting != Goal);

    public static List<Setting> OfSearch => All.FindAll(setting => setting.IsOfSearch);

    /// <summary>Those that can still be given when a plan is written.</summary>
    public static List<Setting> OfOutput => All.FindAll(setting => setting.Group == Output);

    /// <summary>Those that stand in for a stock list.</summary>
    public static Setting[] OfStock => [Sheet, Bar, Roll];

    public static Setting? Find(string name) => All.Find(setting => setting.Name == name);

    /// <summary>The trim of every edge of every sheet, if there is just one.</summary>
    private static decimal? EvenTrim(Job job)
    {
        var trim = job.Stock is [var first, ..] ? first.Trim.Left : 0;
        return job.Stock.All(sheet => sheet.Trim == sheet.TrimAllRound(trim)) ? trim : null;
    }

    /// <summary>Whether leave to rotate gives every part its own: some turn, and all others have a grain.</summary>
    private static bool TurnsAllThatMay(Job job) =>
        job.Parts.Any(part => part.CanRotate) && job.Parts.All(part => part.CanRotate || part.HasGrain);

    private static T Add<T>(T setting)
        where T : Setting
    {
        All.Add(setting);
        return setting;
    }
}
