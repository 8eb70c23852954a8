using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// PackingSolver names an instance's files X_items.csv, X_bins.csv, X_defects.csv and X_parameters.csv.
/// </summary>
internal static class PackingSolverFiles
{
    private const string Items = "_items.csv";
    private const string Bins = "_bins.csv";

    /// <summary>The path of the stock that lies beside a list of items, if any does.</summary>
    public static string? BinsBeside(string parts) => Sibling(parts, Items, Bins);

    /// <summary>The path of the defects that lie beside a list of bins, if any do.</summary>
    public static string? DefectsBeside(string? stock) =>
        Sibling(stock ?? "", Bins, "_defects.csv") is { } defects && new FileInfo(defects).Length > 0 ? defects : null;

    /// <summary>The job's files with the parameters that lie beside its parts.</summary>
    public static JobFiles WithParameters(this JobFiles files, string parts) =>
        files with
        {
            Parameters = Sibling(parts, Items, "_parameters.csv") is { } parameters ? InputFile.Load(parameters) : null,
        };

    /// <summary>The options, with the parameters for those that the user has left open.</summary>
    /// <exception cref="InputException">A row has no value, or one that its option does not take.</exception>
    public static ListOptions Apply(InputFile parameters, ListOptions given, Notes notes)
    {
        var options = new Dictionary<string, string>();
        var unmet = new List<string>();
        var rows = DelimitedText.Read(parameters, encoding: null, _ => 0).Rows;
        var at = rows.Count > 0 && Spelling.Key(rows[0][0].Text) == "value" ? 1 : 0;
        foreach (var row in rows.Where(row => Spelling.Key(row[at].Text) != "name"))
        {
            var (name, value) = (Spelling.Key(row[at].Text), row[1 - at].Text.ToLowerInvariant());
            if (OptionOf(name, value) is var (setting, text))
            {
                Check(setting, text, new InputPlace(parameters.Name, row.Line));
                options[setting.Name] = text;
            }
            else if (!HoldsAnyway(name, value, given.Goal))
            {
                unmet.Add(Words.Quote($"{row[at].Text} {row[1 - at].Text}"));
            }
        }

        var taken = options
            .Where(option => given[option.Key] is null)
            .Select(option => $"{option.Key} {option.Value}")
            .ToList();
        notes.Account.AddRange(taken.Count > 0 ? [$"{parameters.Name}: {string.Join(", ", taken)}"] : []);
        if (unmet.Count > 0)
        {
            notes.Doubts.Add(
                new Notice(
                    new InputPlace(parameters.Name),
                    $"the plan does not keep to the parameters {Words.Some(unmet)}"
                )
            );
        }

        return given.Or(options.GetValueOrDefault);
    }

    private static (Setting Setting, string Text)? OptionOf(string name, string value) =>
        (name, value) switch
        {
            ("cutthickness", _) => (Settings.Kerf, value),
            ("numberofstages", _) => (Settings.Stages, value is ['u', ..] ? "any" : value),
            ("firststageorientation", ['h', ..]) => (Settings.FirstCut, "horizontal"),
            ("firststageorientation", ['v', ..]) => (Settings.FirstCut, "vertical"),
            ("firststageorientation", ['a', ..]) => (Settings.FirstCut, "best"),
            ("cuttype" or "cuttype2", "exact" or "e") => (Settings.Exact, "true"),
            (_, "0" or "1" or "-1") when name is ['m', 'i', 'n', ..] => null,
            ("minimumdistance1cuts" or "min1cut", _) => (Settings.MinStrip, value),
            ("maximumdistance1cuts" or "max1cut", not "-1") => (Settings.MaxStrip, value),
            ("minimumwastelength" or "minwaste", _) => (Settings.MinWaste, value),
            _ => null,
        };

    /// <summary>Its sizes are whole numbers, so a least size of 1 is no limit, and nor is a most of -1.</summary>
    private static bool HoldsAnyway(string name, string value, Goal goal) =>
        name switch
        {
            "objective" => goal == Goal.Value
                ? value is "knapsack" or "kp"
                : Spelling.Key(value)
                    is "binpacking"
                        or "bpp"
                        or "binpackingwithleftovers"
                        or "bppl"
                        or "variablesizedbinpacking"
                        or "vbpp",
            "cuttype" or "cuttype2" => Spelling.Key(value) is "nonexact" or "ne",
            "cutthroughdefects" => true,
            ['m', 'i', 'n', ..] => value is "0" or "1" or "-1",
            ['m', 'a', 'x', ..] => value == "-1",
            _ => false,
        };

    private static void Check(Setting setting, string text, InputPlace place)
    {
        try
        {
            var alone = new ListOptions().With(setting.Name, text);
            setting.Check(alone);
            _ = (setting as SizeSetting)?.In(alone);
        }
        catch (InputException error)
        {
            throw new InputException(error.Notice with { Place = place });
        }
    }

    private static string? Sibling(string path, string own, string ending)
    {
        var sibling = path.EndsWith(own, StringComparison.Ordinal) ? path[..^own.Length] + ending : null;
        return File.Exists(sibling) ? sibling : null;
    }
}
