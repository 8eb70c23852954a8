namespace BrokerCutting.Formats.Reading;

/// <summary>The user's own meanings for headings, from <c>--columns length=Lang,quantity=St</c>.</summary>
internal sealed class ColumnMap
{
    private const string Fields = "id, name, length, width, thickness, quantity, value, cost, material, rotate, grain, enabled";

    private readonly Dictionary<string, Meaning> meanings = [];
    private readonly List<string> headings = [];

    public ColumnMap(string? text)
    {
        foreach (var pair in (text ?? "").Split([',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var sides = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            var (meaning, heading) = sides.Length < 2 ? (null, "")
                : Vocabulary.Find(Vocabulary.Key(sides[0])) is { } first ? (first, sides[1])
                : (Vocabulary.Find(Vocabulary.Key(sides[1])), sides[0]);
            if (meaning is null || heading.Length == 0)
            {
                throw new InvalidJobException($"--columns: {Words.Quote(pair)} is not FIELD=HEADING. The fields are {Fields}.");
            }

            meanings[Key(heading)] = meaning with { Rank = -1 };
            headings.Add(heading);
        }
    }

    public Meaning? Find(string heading) => meanings.Count == 0 ? null : meanings.GetValueOrDefault(Key(heading));

    /// <summary>A mapped heading that none of the headers has: a slip that would otherwise go unseen.</summary>
    public string? FindUnused(IEnumerable<Header> headers) =>
        headings.Find(heading => !headers.Any(header => header.Row.Cells.Any(cell => Key(cell.Text) == Key(heading))));

    private static string Key(string heading) => Vocabulary.Key(heading) is { Length: > 0 } key ? key : heading;
}
