using System.Text;

namespace BrokerCutting.Formats;

/// <summary>Brings words to one spelling, whatever their case, accents and punctuation.</summary>
internal static class Spelling
{
    private const string Accented = "àáâãäåăąçćčďđèéêëęěìíîïıłľñńňòóôõöőøřśšșşťțţùúûüůűýźżžё";
    private const string Unaccented = "aaaaaaaacccddeeeeeeiiiiillnnnooooooorsssstttuuuuuuyzzzе";

    /// <summary>A text's letters and digits, in lower case and without accents. Mere signs stay as they are.</summary>
    public static string Key(string text)
    {
        // Most words of the vocabulary, which every run reads, are their own keys.
        if (text.Length <= Limits.TextLength && !text.AsSpan().ContainsAnyExceptInRange('a', 'z'))
        {
            return text;
        }

        var key = new StringBuilder();
        foreach (var letter in text.AsSpan(0, Math.Min(text.Length, Limits.TextLength)))
        {
            // The º of Nº counts as a letter.
            if (char.IsLetterOrDigit(letter) && letter != 'º')
            {
                key.Append(Plain(letter));
            }
        }

        return key.Length > 0 ? key.ToString() : text.TrimEnd('\uFE0F');
    }

    /// <summary>The words of a text. They also end where digits start or end, and before a capital.</summary>
    public static List<string> Split(string text)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        var previous = ' ';
        foreach (var letter in text[..Math.Min(text.Length, Limits.TextLength)] + ' ')
        {
            if (IsAccent(letter))
            {
                continue;
            }

            var isPart = char.IsLetterOrDigit(letter) || letter == '#';
            var isNew = char.IsDigit(letter) != char.IsDigit(previous) || letter == '#' || previous == '#';
            if (word.Length > 0 && (!isPart || isNew || (char.IsUpper(letter) && char.IsLower(previous))))
            {
                words.Add(Key(word.ToString()));
                word.Clear();
            }

            if (isPart)
            {
                word.Append(letter);
            }

            previous = letter;
        }

        return words;
    }

    private static bool IsAccent(char letter) =>
        char.GetUnicodeCategory(letter) == System.Globalization.UnicodeCategory.NonSpacingMark;

    private static char Plain(char letter)
    {
        var lower = char.ToLowerInvariant(letter);
        var index = char.IsAscii(lower) ? -1 : Accented.IndexOf(lower);
        return index < 0 ? lower : Unaccented[index];
    }
}
