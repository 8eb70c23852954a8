using System.Text.RegularExpressions;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

/// <summary>Does what a line of the list says, and knows nothing else of the plan.</summary>
internal sealed partial class PaperSaw(decimal kerf, Sheet sheet)
{
    private readonly Dictionary<string, Area> pieces = new()
    {
        [sheet.IsRoll ? "Roll" : "Sheet"] = new Area(0, 0, sheet.IsRoll ? Limits.Size : sheet.Length, sheet.Width),
    };

    public HashSet<(string Id, Area Area)> Parts { get; } = [];

    public int Passes { get; private set; }

    public void Do(string line)
    {
        if (Trimming().Match(line) is { Success: true, Groups: var trim })
        {
            Trim(trim[1].Value, decimal.Parse(trim[2].Value), trim[3].Value);
            if (trim[5].Success)
            {
                Put(trim[5].Value, pieces[trim[1].Value]);
            }
            return;
        }

        if (line.Split("Roll: cut off a length of ") is ["", var length])
        {
            pieces["Roll"] = pieces["Roll"] with { Length = decimal.Parse(length) };
            Passes++;
            return;
        }

        var step = Cutting().Match(line).Groups;
        Assert.True(step[0].Success, line);
        var yields = new Queue<string>(Expand(step["yields"].Value));
        var alongX = step["verb"].Value == "crosscut";
        var size = decimal.Parse(step["size"].Value);
        foreach (var from in Expand(step["from"].Value))
        {
            for (var pass = step["times"].Success ? int.Parse(step["times"].Value) : 1; pass > 0; pass--)
            {
                var piece = pieces[from];
                Assert.True(size < piece.Size(alongX), line);
                Put(yields.Dequeue(), piece.Slice(alongX, piece.Start(alongX), piece.Start(alongX) + size));
                pieces[from] = piece.Slice(alongX, piece.Start(alongX) + size + kerf, piece.End(alongX));
                Passes++;
            }

            if (step["rest"].Success)
            {
                Put(step["rest"].Value, pieces[from]);
            }
        }

        Assert.Empty(yields);
    }

    private static IEnumerable<string> Expand(string list) =>
        list.Split(", ")
            .SelectMany(item =>
                item.Split(" ×") is [var part, var copies] ? Enumerable.Repeat(part, int.Parse(copies))
                : Range().Match(item) is { Success: true, Groups: var range }
                    ? Enumerable
                        .Range(0, 1 + int.Parse(range[3].Value))
                        .Skip(int.Parse(range[2].Value))
                        .Select(number => $"{range[1].Value}{number}")
                : item.Split('–') is [var first, var last] ? Strips(first, last)
                : [item]
            );

    private static IEnumerable<string> Strips(string first, string last)
    {
        var letters = Enumerable.Range('A', 26).Select(letter => $"{(char)letter}").ToList();
        List<string> names = [.. letters, .. letters.SelectMany(one => letters.Select(other => one + other))];
        return names[names.IndexOf(first)..(names.IndexOf(last) + 1)];
    }

    [GeneratedRegex(@"^(\S+): trim (\S+) off the (\w+) edge(; the rest is (.+))?$")]
    private static partial Regex Trimming();

    [GeneratedRegex(
        @"^(?<from>.+): (?<verb>rip|crosscut) ((?<times>\d+) × )?(?<size>\S+)( each)? → "
            + @"(?<yields>[^;]+)(; the rest is (?<rest>.+))?$"
    )]
    private static partial Regex Cutting();

    [GeneratedRegex(@"^(.*?)(\d+)–\1(\d+)$")]
    private static partial Regex Range();

    private void Trim(string from, decimal size, string edge)
    {
        var piece = pieces[from];
        var alongX = edge is "left" or "right";
        var isNear = edge is "left" or "bottom";
        pieces[from] = piece.Slice(
            alongX,
            piece.Start(alongX) + (isNear ? size : 0),
            piece.End(alongX) - (isNear ? 0 : size)
        );
        Passes++;
    }

    private void Put(string name, Area area)
    {
        if (name.StartsWith('#'))
        {
            Parts.Add((name[1..], area));
        }
        else if (name != "waste")
        {
            pieces.Add(name, area);
        }
    }
}
