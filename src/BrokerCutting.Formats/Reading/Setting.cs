using System.Globalization;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// An option as the user names it. The command line and the HTTP API share this one list, and its parsing.
/// </summary>
/// <param name="Name">The name, without dashes in front.</param>
/// <param name="Hint">What its value looks like; null for a switch.</param>
/// <param name="Help">What it does.</param>
internal sealed record Setting(string Name, string? Hint, string Help)
{
    public static readonly Setting OwnWords = new("words", "file", "Your own words for headings and cells.");

    public static readonly Setting[] OfJob =
    [
        new(
            "sheet",
            "LxW",
            "One size of sheet, such as 2440x1220 or 96x48in. An order gets any number of it, in every material."
        ),
        new("bar", "length", "One length of bar or board, for a list of lengths. An order gets any number of it."),
        new("stages", "2|3|...|any", "How often the direction of cutting may change, plus one. [default: 2]"),
        new("first-cut", "horizontal|vertical|best", "The direction of the strips. [default: best]"),
        new("kerf", "size", "What the saw removes between parts. [default: 0]"),
        new("trim", "size", "What comes off each edge, its own cut included, unless the stock file says. [default: 0]"),
        new("oversize", "size", "Added to each part's length and width. [default: 0]"),
        new("deduct-tape", "size", "Take the tape off finished sizes: as thick as its name says, or else this."),
        new("rotate", null, "Let every part turn that the file does not lock."),
        new(
            "format",
            "table|hifi|orlib",
            "The parts file: CSV, TSV or a workbook, or an academic text file. [default: table]"
        ),
        new(
            "columns",
            "FIELD=HEADING,...",
            "Meanings for columns, by heading or number, such as length=Lang,quantity=4."
        ),
        new("worksheet", "name", "The worksheet with the parts. [default: found by name and headings]"),
        new("stock-worksheet", "name", "The worksheet with the stock. [default: found by name and headings]"),
        new("strict", null, "Make every doubt about how a list was read an error."),
        new("unit", "mm|cm|m|in", "The unit of sizes that have none."),
        new("decimal", "point|comma", "The decimal mark, where a number such as 1,200 could be read two ways."),
        new("encoding", "name", "The code page of a file that is not Unicode, such as windows-1250."),
    ];

    public static readonly Setting[] OfSearch =
    [
        new("prefer", "cuts|offcut|layouts", "What decides among an order's plans of equal cost. [default: balance]"),
        new("algorithm", "auto|beam", "The search; beam is the paper's, and two-staged. [default: auto]"),
        new("beam-width", "n", "The children that a beam node keeps (β). [default: 4]"),
        new("list-capacity", "n", "The size of a peer's primary list (ξ). [default: 1024]"),
        new("backup-period", "seconds", "The time between a peer's backups (T). [default: 2]"),
        new("time-limit", "seconds", "When to settle for the best plan so far. [default: 10]"),
        new("threads", "n", "The number of local peers. [default: all cores]"),
    ];

    public static readonly Setting[] OfOutput =
    [
        new("min-offcut", "LxW", "The least leftover worth keeping. [default: a tenth of the sheet's width both ways]"),
        new(
            "label-paper",
            "name|WxH",
            "L7160, L7159, L7163, 3474, 5160, 5163, or a roll's label in mm. [default: L7160; for inches 5163]"
        ),
    ];

    /// <param name="goal">The job's goal.</param>
    /// <param name="given">The text given for a setting, or null.</param>
    public static ListOptions ReadJob(Goal goal, Func<string, string?> given) =>
        new()
        {
            Goal = goal,
            Sheet = given("sheet"),
            FirstCut = (FirstCut)Choice(given, "first-cut", "best", "horizontal", "vertical"),
            Bar = given("bar"),
            Oversize = given("oversize"),
            DeductTape = given("deduct-tape"),
            Stages = Stages(given("stages")),
            Kerf = given("kerf"),
            Trim = given("trim"),
            Rotate = Switch(given, "rotate"),
            Strict = Switch(given, "strict"),
            Worksheet = given("worksheet"),
            StockWorksheet = given("stock-worksheet"),
            Format = (ListFormat)
                Math.Min(Choice(given, "format", "table", "hifi", "orlib", "cgcut", "gcut"), (int)ListFormat.OrLibrary),
            Columns = given("columns"),
            Unit = given("unit"),
            DecimalComma = given("decimal") is null ? null : Choice(given, "decimal", "point", "comma") == 1,
            Encoding = given("encoding"),
        };

    public static SolveOptions ReadSearch(Func<string, string?> given)
    {
        var defaults = new SolveOptions();
        var options = new SolveOptions
        {
            Algorithm = (Algorithm)Choice(given, "algorithm", "auto", "beam"),
            Prefer = (Preference)Choice(given, "prefer", "balance", "cuts", "offcut", "layouts"),
            BeamWidth = Whole(given, "beam-width") ?? defaults.BeamWidth,
            ListCapacity = Whole(given, "list-capacity") ?? defaults.ListCapacity,
            BackupPeriod = Seconds(given, "backup-period") ?? defaults.BackupPeriod,
            TimeLimit = Seconds(given, "time-limit") ?? defaults.TimeLimit,
            Threads = Whole(given, "threads") ?? defaults.Threads,
        };
        options.Check();
        return options;
    }

    /// <summary>The index of the word given; 0 if none is.</summary>
    public static int Choice(Func<string, string?> given, string name, params string[] words) =>
        given(name) is not { } text ? 0
        : Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase)) is var index and >= 0
            ? index
        : throw InputException.OfOption(name, $"{Words.Quote(text)} is not one of {string.Join(", ", words)}");

    public static bool Switch(Func<string, string?> given, string name) =>
        Choice(given, name, "false", "true", "off", "on", "0", "1") % 2 == 1;

    public static int? Whole(Func<string, string?> given, string name) =>
        given(name) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number
        : throw InputException.OfOption(name, $"{Words.Quote(text)} is not a whole number up to {int.MaxValue}");

    public static TimeSpan? Seconds(Func<string, string?> given, string name) =>
        given(name) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
        && Math.Abs(seconds) < 1e10
            ? TimeSpan.FromSeconds(seconds)
        : throw InputException.OfOption(name, $"{Words.Quote(text)} is not a number of seconds");

    private static int Stages(string? text) =>
        text is null ? 2
        : text.Equals("any", StringComparison.OrdinalIgnoreCase) ? Job.AnyStages
        : int.TryParse(text, CultureInfo.InvariantCulture, out var stages) && stages >= 2 ? stages
        : throw InputException.OfOption("stages", $"{Words.Quote(text)} is neither a whole number from 2 nor 'any'");
}
