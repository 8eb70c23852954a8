using System.Text.Json;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Benchmarks;

/// <summary>A pair of PackingSolver's files, and a suite's row on how to run them.</summary>
internal sealed record Instance(string Name, string Stem, Dictionary<string, string> Row)
{
    private const string Suffix = "_items.csv";

    public string Items => Stem + Suffix;

    public string Bins => Stem + "_bins.csv";

    public string Verb => this["verb"] ?? "solve";

    public string FirstCut => this["first_cut"] ?? "horizontal";

    public bool Rotate => this["rotate"] == "yes";

    public string Title => $"{Name} {FirstCut}{(Rotate ? " rotate" : "")}";

    public string[] Command =>
        [
            Verb,
            Items,
            .. this["roll"] == "yes" ? (string[])["--roll", WidthOfRoll] : ["--stock", Bins],
            .. SawRules.SelectMany(rule => (string[])[$"--{rule.Key}", rule.Value]),
            .. this["exact"] == "yes" ? ["--exact"] : Array.Empty<string>(),
            "--first-cut",
            FirstCut,
            "--kerf",
            this["kerf"] ?? "0",
            "--stages",
            this["stages"] ?? "2",
            "--trim",
            this["trim"] ?? "0",
            .. Rotate ? ["--rotate"] : Array.Empty<string>(),
        ];

    /// <summary>The limits that the row gives, by their options' names.</summary>
    private IEnumerable<KeyValuePair<string, string>> SawRules =>
        Row.Where(cell => cell is { Key: "min_strip" or "max_strip" or "min_waste", Value.Length: > 0 })
            .Select(cell => KeyValuePair.Create(cell.Key.Replace('_', '-'), cell.Value));

    /// <summary>That of the instance's one sheet.</summary>
    private string WidthOfRoll => $"{Read().Stock[0].Width}";

    public string this[string column] => Row.GetValueOrDefault(column) is { Length: > 0 } text ? text : null;

    public static Instance Of(string items) =>
        new(Path.GetFileName(items)[..^Suffix.Length], items[..^Suffix.Length], []);

    /// <summary>The rows of a suite file, or every instance below a folder.</summary>
    public static List<Instance> List(Arguments arguments)
    {
        if (Directory.Exists(arguments.Subject))
        {
            return
            [
                .. Directory.GetFiles(arguments.Subject, "*" + Suffix, SearchOption.AllDirectories).Order().Select(Of),
            ];
        }

        var data = arguments["data"] ?? Path.Join(Path.GetDirectoryName(arguments.Subject), "..", "data");
        var lines = File.ReadAllLines(arguments.Subject).Select(line => line.Split(',')).ToList();
        return
        [
            .. lines
                .Skip(1)
                .Select(cells => new Instance(cells[0], Path.Join(data, cells[0]), lines[0].Zip(cells).ToDictionary())),
        ];
    }

    /// <summary>Writes a random instance like the paper's weighted ones.</summary>
    public static bool Generate(Arguments arguments)
    {
        var job = Jobs.Weighted(
            (int)arguments.Number("seed", 1),
            (int)arguments.Number("types", 125),
            mostDemand: (int)arguments.Number("demand", 9)
        );
        var instance = Of(arguments.Subject + Suffix);
        File.WriteAllText(instance.Items, Jobs.ToCsv(job));
        File.WriteAllText(instance.Bins, $"length,width\n{arguments.Number("length", 1000)},1000\n");
        return true;
    }

    public static decimal Total(JsonElement plan) =>
        (plan.TryGetProperty("value", out var value) ? value : plan.GetProperty("cost")).GetDecimal();

    public Job Read() =>
        JobReader
            .Read(
                new JobFiles(InputFile.Load(Items), InputFile.Load(Bins)),
                new ListOptions
                {
                    Goal = Verb == "solve" ? Goal.Value : Goal.Order,
                    FirstCut = Enum.Parse<FirstCut>(FirstCut, ignoreCase: true),
                    Rotate = Rotate,
                    Kerf = this["kerf"],
                    Trim = this["trim"],
                    Stages = this["stages"] == "any" ? Job.AnyStages : int.Parse(this["stages"] ?? "2"),
                }
            )
            .Job;
}
