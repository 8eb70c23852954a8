using System.Text.RegularExpressions;
using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Sizes among other words, as in "640 x 320 x 12 mm ply". They serve where a list names no size.</summary>
internal static partial class Description
{
    private const string Size =
        """(?:\d+/\d+|\d+(?:[.,]\d+)?(?:[ -]\d+/\d+| ?[½¼¾⅛⅜⅝⅞])?)(?: ?(?:mm|cm|in|мм|см)(?![a-wyz])|["″])?""";

    /// <summary>The sizes in a text, or nothing.</summary>
    public static string SizesIn(string text) => text.Any(char.IsAsciiDigit) ? Sizes().Match(text).Value : "";

    /// <summary>Gives the header its sizes, if most cells of some column have two or three.</summary>
    public static void FindSizes(Header header, List<Row> rows, bool isLinear)
    {
        var sample = rows.Where(row => row.Caption is null).Take(HeaderReader.SampleRows).ToList();
        var best = Enumerable
            .Range(0, header.Headings.Length)
            .Where(index => !header.Headings[index].IsMapped)
            .OrderByDescending(Count)
            .Take(1);
        foreach (var index in best.Where(index => 2 * Count(index) > sample.Count))
        {
            var meaning = new Meaning(Fields.Size, 0, Certainty.Likely);
            header[Fields.Size] = new Column(index, header.Headings[index], meaning) { IsDescription = true };
            header.SettleSides(isLinear);
        }

        int Count(int index) => sample.Count(row => SizesIn(row[index].Text).Length > 0);
    }

    /// <summary>The text without its sizes, and without settings such as "grain=L".</summary>
    public static string OtherWords(string text)
    {
        var words = Sizes().Replace(text, " ", 1).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words.Where(word => !word.Contains('=')))
            .Trim(' ', ',', ';', '-', '(', ')')
            .Shortened();
    }

    [GeneratedRegex($@"(?<![\w.,/]){Size}(?:(?: ?[xX×*х] ?| by ){Size}){{1,2}}")]
    private static partial Regex Sizes();
}
