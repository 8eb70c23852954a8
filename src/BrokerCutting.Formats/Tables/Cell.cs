using System.Globalization;

namespace BrokerCutting.Formats.Tables;

/// <summary>A cell's trimmed text.</summary>
internal sealed record Cell(string Text)
{
    public static readonly Cell Empty = new("");

    /// <summary>A formula that was saved without its result, as some programs write them.</summary>
    public static readonly Cell UnsavedFormula = new("=?");

    /// <summary>A number may have this many letters about it, as in "2 pcs" or "1.2e3 mm".</summary>
    private const int MostLettersOfNumber = 3;

    private const string Date = "the date ";

    /// <summary>A spreadsheet's number has a decimal point whatever the rest of the file has.</summary>
    public bool IsNumber { get; init; }

    /// <summary>What is shown beside a number without being part of it, such as a unit.</summary>
    public string Suffix { get; init; } = "";

    /// <summary>Whether it only repeats the cell above it, with which it is merged.</summary>
    public bool IsHeld { get; init; }

    public bool IsEmpty => Text.Length == 0;

    public bool IsUnsavedFormula => Text == UnsavedFormula.Text;

    /// <summary>Whether a spreadsheet has lost what was typed: to a formula, an error or a date.</summary>
    public bool IsSpoilt => IsUnsavedFormula || Text.StartsWith('#') || Text.StartsWith(Date, StringComparison.Ordinal);

    public bool HasDigit => Text.AsSpan().ContainsAnyInRange('0', '9') || Text.Any(char.IsNumber);

    /// <summary>Whether it is a number or a size, and not a name that starts with one.</summary>
    public bool LooksNumeric
    {
        get
        {
            var text = Text.TrimStart('~', '-', '.', ',', ' ');
            if (text.Length == 0 || !char.IsNumber(text[0]))
            {
                return false;
            }

            // Most cells are plain numbers, which have no sign from the letters on.
            if (!text.AsSpan().ContainsAnyInRange('A', char.MaxValue))
            {
                return true;
            }

            var letters = string.Concat(text.Where(letter => char.IsLetter(letter) && letter is not ('x' or 'X')));
            return letters.Length <= MostLettersOfNumber || letters.Replace("mm", "") is "" or "inch" or "inches";
        }
    }

    /// <summary>A spreadsheet shows 15 digits; the rest is binary noise.</summary>
    public static Cell Of(double number, string suffix) =>
        new(number.ToString("G15", CultureInfo.InvariantCulture)) { IsNumber = true, Suffix = suffix };

    public static Cell OfDate(string date) => new(Date + date);
}
