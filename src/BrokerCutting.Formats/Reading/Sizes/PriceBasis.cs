namespace BrokerCutting.Formats.Reading;

/// <summary>What a price is for, if not for a whole sheet or bar.</summary>
/// <param name="Words">Ours first, and then the other ways to write it, without spaces.</param>
/// <param name="Dimensions">1 for a length, 2 for an area and 3 for a volume.</param>
/// <param name="Size">That length, area or volume in millimetres.</param>
internal sealed record PriceBasis(string[] Words, int Dimensions, decimal Size)
{
    private const int Decimals = 4;
    private const int MostWords = 2;

    private static readonly PriceBasis[] All =
    [
        new(
            ["m2", "м2", "qm", "sqm", "mq", "squaremetre", "squaremeter", "quadratmeter", "квм", "㎡", "平米"],
            2,
            1e6m
        ),
        new(["ft2", "sqft", "sf", "squarefoot"], 2, 304.8m * 304.8m),
        new(["m3", "м3", "cbm", "cubicmetre", "cubicmeter"], 3, 1e9m),
        new(["board foot", "boardfoot", "bdft", "bf"], 3, 304.8m * 304.8m * 25.4m),
        new(
            ["m", "м", "lm", "ml", "mb", "lfm", "lfdm", "пм", "metre", "meter", "metro", "linearmetre", "linearmeter"],
            1,
            1e3m
        ),
        new(["ft", "foot", "lf", "linft", "linearft", "linearfoot"], 1, 304.8m),
    ];

    public string Word => Words[0];

    /// <summary>The basis that a text ends in, as "Price per m²" does, and the words before it.</summary>
    public static (PriceBasis? Basis, string Before) Find(string text)
    {
        var words = Spelling.Split(text.Replace('²', '2').Replace('³', '3').Replace("㎡", " m2"));
        for (var end = words.Count; end > 0; end--)
        {
            for (var start = Math.Max(0, end - MostWords); start < end; start++)
            {
                var word = string.Concat(words[start..end]);
                if (Array.Find(All, basis => basis.Words.Contains(word)) is { } found)
                {
                    return (found, string.Join(' ', words[..start]));
                }
            }
        }

        return (null, text);
    }

    /// <summary>The sheet with its whole cost in place of this price.</summary>
    /// <exception cref="InputException">Its size in this basis is not known.</exception>
    public Sheet Apply(Sheet sheet, LengthUnit? unit)
    {
        var what = $"The stock {Formats.Words.Quote(sheet.Id)} is priced by the {Word}";
        if (unit is null)
        {
            throw new InputException(
                new Notice(null, $"{what}, but its sizes have no unit", new Remedy("say which with", "unit"))
            );
        }

        decimal?[] sides = [sheet.Length, sheet.Material.IsBar() ? null : sheet.Width, sheet.Material.Thickness];
        if (sides.Take(Dimensions).Contains(null))
        {
            var lack = sheet.Material.IsBar()
                ? "is a bar; give its price by the length or the piece"
                : "has no thickness";
            throw new InputException(new Notice(null, $"{what}, but {lack}"));
        }

        var amount =
            sides.Take(Dimensions).Aggregate(1.0, (product, side) => product * (double)(side!.Value * unit.Millimetres))
            / (double)Size;
        return sheet with
        {
            Cost = decimal.Round(
                    (decimal)Math.Min(amount * (double)sheet.Cost, 2 * (double)Limits.Worth),
                    sheet.IsRoll ? Limits.Decimals : Decimals
                )
                .Trimmed(),
        };
    }
}
