using System.Text;
using System.Text.RegularExpressions;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// Puts Hebrew and Arabic in the order in which their letters stand on the page, which a PDF leaves to its writer. A
/// line runs from left to right, and a run of those scripts within it, with its numbers, from right to left.
/// </summary>
internal static partial class VisualOrder
{
    private const string Letters = @"\u0590-\u08FF\uFB1D-\uFEFC";
    private const string Mirrored = "()[]{}<>«»";

    public static string Of(string line) =>
        line.Any(Words.IsRightToLeft) || line.Contains(Words.LeftToRight)
            ? Run().Replace(ArabicForms.Join(line), run => Reverse(run.Value)).Replace(Words.LeftToRight, "")
            : line;

    private static string Reverse(string run)
    {
        var reversed = new StringBuilder();
        foreach (var piece in Piece().Matches(run).Reverse())
        {
            var bracket = piece.Length == 1 ? Mirrored.IndexOf(piece.Value[0]) : -1;
            reversed.Append(bracket < 0 ? piece.Value : $"{Mirrored[bracket ^ 1]}");
        }

        return reversed.ToString();
    }

    /// <summary>
    /// From such a letter to the last such letter, digit or closing bracket before any other letter or a mark.
    /// </summary>
    [GeneratedRegex($@"[{Letters}](?:(?:[{Letters}]|[^\p{{L}}\u200E])*[{Letters}\d)\]])?")]
    private static partial Regex Run();

    /// <summary>A number, or one sign with its accents.</summary>
    [GeneratedRegex(@"\d+(?:[.,/]\d+)*|[\uD800-\uDBFF].|.\p{Mn}*")]
    private static partial Regex Piece();
}
