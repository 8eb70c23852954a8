using System.Globalization;
using System.Text;

namespace BrokerCutting.Formats.Drawing;

/// <summary>Gives Arabic letters the forms that join them to their neighbours.</summary>
internal static class ArabicForms
{
    private const char Lam = '\u0644';

    /// <summary>The alefs that melt with a lam before them, in the order of their ligatures from U+FEF5.</summary>
    private const string Alefs = "\u0622\u0623\u0625\u0627";

    /// <summary>Each letter's first form, and its number of forms: alone, last, first, and between.</summary>
    private static readonly Dictionary<char, (int First, int Count)> Forms = ListForms();

    public static string Join(string text)
    {
        var joined = new StringBuilder();
        var isLinked = false;
        for (var index = 0; index < text.Length; index++)
        {
            var next = text.Skip(index + 1).FirstOrDefault(letter => !IsAccent(letter));
            if (!Forms.TryGetValue(text[index], out var forms))
            {
                joined.Append(text[index]);
                isLinked &= IsAccent(text[index]);
            }
            else if (
                text[index] == Lam
                && index + 1 < text.Length
                && Alefs.IndexOf(text[index + 1]) is var alef and >= 0
            )
            {
                joined.Append((char)(0xFEF5 + (2 * alef) + (isLinked ? 1 : 0)));
                isLinked = false;
                index++;
            }
            else
            {
                var linksOn = forms.Count == 4 && Forms.GetValueOrDefault(next).Count > 1;
                joined.Append((char)(forms.First + (isLinked ? 1 : 0) + (linksOn ? 2 : 0)));
                isLinked = linksOn;
            }
        }

        return joined.ToString();
    }

    private static bool IsAccent(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark;

    private static Dictionary<char, (int, int)> ListForms()
    {
        // Persian and Urdu letters have their forms elsewhere.
        var forms = new Dictionary<char, (int, int)>
        {
            ['\u067E'] = (0xFB56, 4),
            ['\u0686'] = (0xFB7A, 4),
            ['\u0698'] = (0xFB8A, 2),
            ['\u06A9'] = (0xFB8E, 4),
            ['\u06AF'] = (0xFB92, 4),
            ['\u06CC'] = (0xFBFC, 4),
        };

        // The others' follow each other from U+FE80, so many for each letter from U+0621.
        const string Counts = "122224242444442222444444440000004444444224";
        var first = 0xFE80;
        foreach (var (index, digit) in Counts.Index().Where(letter => letter.Item != '0'))
        {
            forms[(char)(0x0621 + index)] = (first, digit - '0');
            first += digit - '0';
        }

        return forms;
    }
}
