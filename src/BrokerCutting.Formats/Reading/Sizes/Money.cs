namespace BrokerCutting.Formats.Reading;

/// <summary>Reads prices, with or without their currency.</summary>
internal static class Money
{
    private static readonly char[] Signs = [.. "$€£¥₽"];
    private static readonly char[] SignsAndSpaces = [.. Signs, ' ', '\u00A0'];
    private static readonly string[] Currencies = ["eur", "usd", "gbp", "pln", "zl", "chf", "kr", "kc", "руб"];

    public static bool HasCurrency(string text) =>
        text.IndexOfAny(Signs) >= 0 || Spelling.Split(text).Exists(Currencies.Contains);

    /// <summary>Excel's accounting format writes zero as a dash.</summary>
    /// <exception cref="FormatException">The text is no amount.</exception>
    public static Measure Parse(string text, DecimalMark mark)
    {
        var bare = text.Trim(SignsAndSpaces);
        var number = Numbers.WithoutSuffix(bare, suffix => Currencies.Contains(Spelling.Key(suffix)));
        return new Measure(bare == "-" ? 0 : Numbers.Parse(number, mark), null);
    }
}
