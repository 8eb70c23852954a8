using System.Text;
using System.Text.Unicode;

namespace BrokerCutting.Formats.Tables;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    /// <summary>Returns the text, the encoding's name, and whether that was a guess.</summary>
    public static (string Text, string Encoding, bool Guessed) Decode(InputFile file, string? named = null)
    {
        var (encoding, guessed) =
            Marked(file.Bytes) is { } marked ? (marked, false)
            : named is not null ? (Named(named), false)
            : Unmarked(file.Bytes) is { } evident ? (evident, false)
            : (GuessCodePage(file.Bytes), true);

        // Files joined end to end have further marks, and DOS ends a file with Ctrl-Z.
        var text = encoding.GetString(file.Bytes).Replace("\uFEFF", "").TrimEnd('\x1A', '\0');
        return string.IsNullOrWhiteSpace(text) ? throw new InputException(file.Name, "the file is empty")
            : text.Contains('\0') ? throw new InputException(file.Name, "this is neither a text file nor a spreadsheet")
            : (text, encoding.WebName, guessed);
    }

    private static Encoding? Marked(byte[] bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static Encoding? Unmarked(byte[] bytes)
    {
        // Digits and separators fill half of UTF-16's bytes with zeros.
        int even = 0;
        int odd = 0;
        int sample = Math.Min(bytes.Length, 4096) / 2;
        for (var pair = 0; pair < sample; pair++)
        {
            even += bytes[2 * pair] == 0 ? 1 : 0;
            odd += bytes[(2 * pair) + 1] == 0 ? 1 : 0;
        }

        return odd > sample / 4 && even <= odd / 8 ? Encoding.Unicode
            : even > sample / 4 && odd <= even / 8 ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : null;
    }

    private static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name, out var codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw InputException.OfOption(
                "encoding",
                $"{Words.Quote(name)} is unknown; try utf-8, windows-1250, windows-1251 or windows-1252"
            );
        }
    }

    /// <summary>
    /// Cyrillic words are all high bytes; Polish and Czech letters sit where Western text has rare symbols.
    /// </summary>
    private static Encoding GuessCodePage(byte[] bytes)
    {
        int high = 0;
        int inRuns = 0;
        int central = 0;
        for (var index = 0; index < bytes.Length; index++)
        {
            var afterLetter = index > 0 && (char.IsAsciiLetter((char)bytes[index - 1]) || bytes[index - 1] >= 0xC0);
            var beforeLetter = index + 1 < bytes.Length && char.IsAsciiLetter((char)bytes[index + 1]);
            high += bytes[index] >= 0xC0 ? 1 : 0;
            inRuns += index > 1 && bytes[index] >= 0xC0 && bytes[index - 1] >= 0xC0 && bytes[index - 2] >= 0xC0 ? 1 : 0;
            central +=
                (afterLetter || beforeLetter)
                && bytes[index] is 0x8F or 0x9A or 0x9D or 0x9E or 0x9F or 0xA3 or 0xA5 or 0xAF or 0xB3 or 0xB9 or 0xBF
                    ? 1
                    : 0;
            central +=
                afterLetter && bytes[index] == 0x9C && index + 1 < bytes.Length && bytes[index + 1] == 0xE6 ? 1 : 0;
        }

        return Named(
            3 * inRuns > high ? "windows-1251"
            : central > 0 ? "windows-1250"
            : "windows-1252"
        );
    }
}
