using System.Globalization;

namespace BrokerCutting.Formats.Writing;

/// <summary>What a workshop pays beside its stock, and in what money. None of it changes a plan.</summary>
internal sealed record Prices
{
    /// <summary>A sign such as €, a code such as CHF, or empty.</summary>
    public string Currency { get; init; } = "";

    public decimal? PerCut { get; init; }

    public decimal? PerMetreCut { get; init; }

    /// <summary>The price of a metre of each tape, by its name.</summary>
    public Dictionary<string, decimal> Tapes { get; init; } = [];

    public static decimal Rounded(decimal amount) => decimal.Round(amount, 2, MidpointRounding.AwayFromZero);

    public decimal? OfTape(string name) =>
        Tapes.Keys.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } tape
            ? Tapes[tape]
            : null;

    /// <summary>Such as €441.00 or 441.00 CHF.</summary>
    public string Show(decimal amount) => WithCurrency(Rounded(amount).ToString("0.00", CultureInfo.InvariantCulture));

    /// <summary>The price of one thing, which may be finer than a cent.</summary>
    public string ShowRate(decimal price) => WithCurrency(price.ToString("0.00##", CultureInfo.InvariantCulture));

    private string WithCurrency(string amount) =>
        Currency.Length > 0 && char.IsLetter(Currency[^1]) ? $"{amount} {Currency.Isolated()}" : Currency + amount;
}
