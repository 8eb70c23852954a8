namespace BrokerCutting.Formats.Reading;

/// <summary>
/// Settles which rows are bars although they have a width, and keeps the solid wood that is not off the panels' sheets.
/// </summary>
internal sealed class Crosscuts(ListOptions options, Vocabulary vocabulary)
{
    public const string None = "none";

    private const string All = "all";

    private readonly string[] named = (options.Crosscut ?? "").Split(
        ',',
        StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
    );

    public List<Draft> OfStock(List<Draft> stock) => stock.ConvertAll(row => IsBar(row) ? row.AsBar() : row);

    /// <param name="parts">The parts.</param>
    /// <param name="stock">The stock, with its bars settled.</param>
    /// <param name="remarks">Hears of what was assumed.</param>
    /// <exception cref="InputException">
    /// The option names a material for which there are no bars.
    /// </exception>
    public List<Draft> OfParts(List<Draft> parts, List<Draft> stock, Remarks remarks)
    {
        var hasBars = stock.Exists(row => row.IsBar);
        if (!hasBars && parts.Exists(IsBar))
        {
            var remedy = new Remedy("give a stock list with some, or", Settings.Bar.Name, "LENGTH");
            throw new InputException(
                new Notice(InputPlace.OfOption(Settings.Crosscut.Name), "there are no bars in stock", remedy)
            );
        }

        parts = hasBars ? WithBars(parts, stock, remarks) : parts;
        var sheetParts = parts.FindAll(part => !part.IsBar);
        KeepSolidWoodApart(sheetParts, stock);
        if (!named.Contains(None))
        {
            var sense = new GoodsSense(vocabulary, remarks);
            sense.DoubtPanels(parts.FindAll(part => part.IsBar && !IsBar(part)), mayAllBeWide: options.Bar is not null);
            sense.DoubtTimber(sheetParts, stock, named);
        }

        return parts;
    }

    private static void KeepSolidWoodApart(List<Draft> parts, List<Draft> stock)
    {
        var solid = parts.FindAll(part => part.IsSolidWood);
        var shared = solid.Count == 0 ? [] : parts.Where(part => !part.IsSolidWood).Select(BoardOf).ToHashSet();
        foreach (
            var row in solid.Concat(stock.Where(row => row.IsSolidWood)).Where(row => shared.Contains(BoardOf(row)))
        )
        {
            row[Fields.Material] = $"{row[Fields.Material]} {Goods.SolidWood.Word}".Trim();
        }

        static string BoardOf(Draft row) =>
            $"{row[Fields.Material]} {row[Fields.Thickness]?.In(LengthUnit.Millimetre).Text()}".ToUpperInvariant();
    }

    private static bool IsCalled(Draft row, string name) =>
        name == All
        || Array.Exists([Fields.Material, Fields.Section], field => Spelling.Key(row[field]) == Spelling.Key(name));

    /// <summary>
    /// Solid wood is a bar unless it is stocked as sheets, and so is whatever is stocked only as bars.
    /// </summary>
    private List<Draft> WithBars(List<Draft> parts, List<Draft> stock, Remarks remarks)
    {
        var ofSheets = Materials.NamesIn(stock.FindAll(row => !row.IsBar));
        var ofBars = Materials.NamesIn(stock.FindAll(row => row.IsBar));
        var hasOnlyBars = stock.TrueForAll(row => row.IsBar);
        return parts.ConvertAll(part =>
        {
            var material = part[Fields.Material];
            var isLikely =
                (hasOnlyBars || part.IsSolidWood || ofBars.Contains(material)) && !ofSheets.Contains(material);
            if (part.IsBar || !(IsBar(part) || (isLikely && !named.Contains(None))))
            {
                return part;
            }

            remarks.Warn(part.Line, "cut to length only, from bars of its own section");
            return part.AsBar();
        });
    }

    private bool IsBar(Draft row) =>
        row[Fields.Kind] == Goods.Bar.Word || Array.Exists(named, name => IsCalled(row, name));
}
