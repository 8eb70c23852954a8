using System.Globalization;
using System.Text;

namespace BrokerCutting.Formats.Reading;

internal enum DecimalMark
{
    Unknown,
    Point,
    Comma,

    /// <summary>A point is taken as the decimal mark, but a comma in 1,200 could be either.</summary>
    LikelyPoint,
}

/// <summary>A number such as 1,200, in a file that does not show its decimal mark.</summary>
internal sealed class AmbiguousNumberException(string message) : FormatException(message)
{
    public Remedy Remedy { get; } = new("say whether the decimal mark is a point or a comma with", "decimal");
}

/// <summary>Reads numbers as people write them, exactly.</summary>
internal static class Numbers
{
    private const string Vulgar = "½¼¾⅛⅜⅝⅞";
    private static readonly string[] VulgarAsText = [" 1/2", " 1/4", " 3/4", " 1/8", " 3/8", " 5/8", " 7/8"];

    /// <summary>The decimal mark that a cell proves its file to have, if it proves one.</summary>
    public static DecimalMark Evidence(string text)
    {
        var first = text.AsSpan().IndexOfAnyInRange('0', '9');
        var last = text.AsSpan().LastIndexOfAnyInRange('0', '9');
        return first < 0
            ? DecimalMark.Unknown
            : EvidenceIn(text[(first > 0 && text[first - 1] is '.' or ',' ? first - 1 : first)..(last + 1)]);
    }

    /// <summary>The decimal mark of a list with these numbers.</summary>
    /// <param name="cells">Its numbers, as text.</param>
    /// <param name="usual">What holds if none of them shows a mark.</param>
    public static DecimalMark MarkOf(IEnumerable<string> cells, DecimalMark usual)
    {
        var hasPoint = false;
        var hasComma = false;
        foreach (var cell in cells)
        {
            var mark = Evidence(cell);
            hasPoint |= mark == DecimalMark.Point;
            hasComma |= mark == DecimalMark.Comma;
        }

        return hasPoint && hasComma ? DecimalMark.Unknown
            : hasPoint ? DecimalMark.Point
            : hasComma ? DecimalMark.Comma
            : usual;
    }

    /// <summary>Whether its point or comma may stand between thousands, as in 1.200.</summary>
    public static bool IsAmbiguous(string text) =>
        text.AsSpan().ContainsAny('.', ',') && Evidence(text) == DecimalMark.Unknown;

    /// <summary>
    /// A number for a list that people go on editing. It means the same whatever they add: 1.125 is 1.1250.
    /// </summary>
    public static string Write(decimal number, bool inFractions = false) =>
        inFractions && Ruler.AsFraction(number) is { } fraction ? fraction
        : IsAmbiguous(number.Text()) ? number.Text() + "0"
        : number.Text();

    /// <summary>Reads a number that may end in a fraction, such as 23 1/2.</summary>
    public static decimal ParseMixed(string text, DecimalMark mark)
    {
        if (text.Length > 0 && Vulgar.IndexOf(text[^1]) is var vulgar and >= 0)
        {
            text = text[..^1] + VulgarAsText[vulgar];
        }

        if (text.Split(['/', '⁄'], StringSplitOptions.TrimEntries) is not [var before, var after])
        {
            return Parse(text, mark);
        }

        var gap = before.AsSpan().LastIndexOfAny(" -\u00A0");
        if (
            gap == 0
            || !uint.TryParse(before.AsSpan(gap + 1), out var numerator)
            || !uint.TryParse(after, out var denominator)
            || denominator == 0
        )
        {
            throw new FormatException("is not a number");
        }

        var whole = gap < 0 ? 0 : Parse(before[..gap].TrimEnd(' ', '-'), mark);
        var fraction = (decimal)numerator / denominator;
        // 111/2 is likelier eleven and a half than a division, which 713/3 surely is.
        if (numerator >= denominator && numerator > 9 && (uint.IsPow2(denominator) || gap > 0))
        {
            throw new FormatException("may lack the space before its fraction; write it as 11 1/2 or as a decimal");
        }

        return whole < 0 ? whole - fraction : whole + fraction;
    }

    public static string WithoutSuffix(string text, Func<string, bool> isSuffix)
    {
        var end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        return end > 0 && end < text.Length && isSuffix(text[end..].Trim()) ? text[..end] : text;
    }

    /// <summary>Chinese and Japanese keyboards type digits and marks at full width.</summary>
    public static string InAscii(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(text.Select(sign => sign is >= '！' and <= '～' ? (char)(sign - '！' + '!') : sign));

    /// <summary>About the number that a text starts with, to compare columns by. Any mark counts as decimal.</summary>
    public static double Rough(string text)
    {
        var digits = string.Concat(
            text.TrimStart('~').TakeWhile(letter => char.IsAsciiDigit(letter) || letter is '.' or ',' or '/')
        );
        var terms = Array.ConvertAll(digits.Replace(',', '.').Split('/', 2), term =>
            double.TryParse(term, CultureInfo.InvariantCulture, out var number) ? number : double.NaN
        );
        return terms.Length == 2 ? terms[0] / terms[1] : terms[0];
    }

    /// <exception cref="FormatException">The text is no number, or could be two. The message says which.</exception>
    public static decimal Parse(string text, DecimalMark mark)
    {
        text = text.Trim();
        if (text.Length is > 0 and < 19 && !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return long.Parse(text, CultureInfo.InvariantCulture);
        }

        var own = EvidenceIn(text);
        if (own == DecimalMark.Unknown && text.AsSpan().IndexOfAny('.', ',') is var at and >= 0)
        {
            own =
                mark is DecimalMark.Point or DecimalMark.Comma ? mark
                : mark == DecimalMark.LikelyPoint && text[at] == '.' ? DecimalMark.Point
                : throw new AmbiguousNumberException(
                    $"could be {text.Remove(at, 1)} or {Parse(text.Replace(',', '.'), DecimalMark.Point).Text()}"
                );
        }

        var plain = Ungroup(text, own == DecimalMark.Comma ? ',' : '.');
        return
            decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) <= Limits.Worth
            ? number
            : throw new FormatException(
                double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var huge)
                && Math.Abs(huge) >= 1e18
                    ? "is too large"
                    : "is not a number"
            );
    }

    private static DecimalMark EvidenceIn(string number)
    {
        int first = number.AsSpan().IndexOfAny('.', ',');
        int last = number.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return DecimalMark.Unknown;
        }

        var comma = number[last] == ',';
        if (first != last && number[first] == number[last])
        {
            return comma ? DecimalMark.Point : DecimalMark.Comma;
        }

        var couldGroup =
            first == last
            && last is >= 1 and <= 3
            && number[0] is >= '1' and <= '9'
            && number.Length == last + 4
            && char.IsAsciiDigit(number[^1])
            && char.IsAsciiDigit(number[^2]);
        return couldGroup ? DecimalMark.Unknown
            : comma ? DecimalMark.Comma
            : DecimalMark.Point;
    }

    /// <summary>
    /// Drops the marks between thousands. One that is not before exactly three digits stays, and spoils the number.
    /// </summary>
    private static string Ungroup(string text, char mark)
    {
        var plain = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var character = text[index];
            var groups =
                character != mark
                && character is ',' or '.' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’'
                && index > 0
                && char.IsAsciiDigit(text[index - 1])
                && DigitsAt(text, index + 1) == 3;
            if (!groups)
            {
                plain.Append(
                    character == mark ? '.'
                    : character is '.' ? '?'
                    : character is '−' ? '-'
                    : character
                );
            }
        }

        return plain.ToString();
    }

    private static int DigitsAt(string text, int start) =>
        text.AsSpan(start).IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : text.Length - start;
}
