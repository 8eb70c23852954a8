using System.Globalization;

namespace BrokerCutting.Formats;

/// <summary>How numbers and users' text are put into words, the same in every output.</summary>
internal static class Words
{
    /// <summary>A mark that takes no room. It ends a run of right-to-left text.</summary>
    public const string LeftToRight = "\u200E";

    /// <summary>A number in full: never rounded, and with no trailing zeros.</summary>
    public static string Text(this decimal number) =>
        number.ToString("0.############################", CultureInfo.InvariantCulture);

    /// <summary>The same number with no trailing zeros, for writers that print those.</summary>
    public static decimal Trimmed(this decimal number) =>
        number.Scale == 0 ? number : number / 1.0000000000000000000000000000m;

    public static string In(this string size, string unit) => unit.Length == 0 ? size : $"{size} {unit}";

    public static string Percent(double share) => (100 * share).ToString("0.0#", CultureInfo.InvariantCulture) + "%";

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A clause as a sentence of its own.</summary>
    public static string Sentence(string clause) => $"{Capital(clause)}.";

    public static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static string Label(this Part part) => part.Name.Length > 0 ? part.Name.Printable() : part.Id.Printable();

    public static bool IsRightToLeft(char letter) =>
        letter is (>= '\u0590' and <= '\u08FF') or (>= '\uFB1D' and <= '\uFEFC');

    /// <summary>
    /// A user's text among ours. If it runs from right to left, it does not take the sizes after it along.
    /// </summary>
    public static string Isolated(this string text) => text.Printable() + (text.Any(IsRightToLeft) ? LeftToRight : "");

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(IReadOnlyList<string> items, int most = 8) => Some(items, item => item, most);

    /// <summary>The first few items in words, and how many more there are.</summary>
    public static string Some<T>(IReadOnlyList<T> items, Func<T, string> name, int most) =>
        string.Join(", ", items.Take(most).Select(name))
        + (items.Count > most ? $" and {items.Count - most} more" : "");

    /// <summary>A user's text within a message: in quotes, printable and short.</summary>
    public static string Quote(string text)
    {
        const int Longest = 40;
        var safe = WithoutPasswords(text);
        var shown = safe.Length > Longest ? safe[..Longest] + "…" : safe;
        return $"'{shown.Printable()}'";
    }

    /// <summary>A text within the limit of a cell.</summary>
    public static string Shortened(this string text)
    {
        const int End = Limits.TextLength - 1;
        return text.Length <= Limits.TextLength
            ? text
            : text[..(char.IsHighSurrogate(text[End - 1]) ? End - 1 : End)] + "…";
    }

    /// <summary>Any message may repeat an argument that was meant as a broker's URL.</summary>
    public static string WithoutPasswords(string text) => string.Join(' ', text.Split(' ').Select(MaskLogins));

    /// <summary>Text without the control characters that would steer a terminal or break an XML file.</summary>
    public static string Printable(this string text)
    {
        var printable = new System.Text.StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            printable.Append(
                System.Text.Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()
            );
        }

        return printable.ToString();
    }

    /// <summary>
    /// A login reaches from a scheme to the last @ before the next scheme, since a password may hold one too.
    /// </summary>
    private static string MaskLogins(string word)
    {
        var pieces = word.Split("://");
        for (var index = 1; index < pieces.Length; index++)
        {
            var host = pieces[index].LastIndexOf('@');
            pieces[index] = host < 0 ? pieces[index] : "***" + pieces[index][host..];
        }

        return string.Join("://", pieces);
    }
}
