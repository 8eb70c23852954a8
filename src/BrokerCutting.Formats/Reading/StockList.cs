namespace BrokerCutting.Formats.Reading;

/// <summary>Gives a list the meaning of sheets.</summary>
internal static class StockList
{
    public static readonly Field[] Edges = [Field.LeftTrim, Field.RightTrim, Field.BottomTrim, Field.TopTrim];

    private static readonly string[] Areas = ["m2", "m²", "sq", "qm", "ft2", "ft²", "м2", "м²"];

    public static List<SheetDraft> Read(ListTable list, Notes notes)
    {
        foreach (var field in Fields.All)
        {
            if (field.IsRemark() || field is Field.Value or Field.Rotate or Field.Grain or Field.Lock)
            {
                list.Header[field] = null;
            }
        }

        RefusePriceByArea(list);
        var idOf = list.Ids();
        var isPriced = list.Entries.Exists(row => !row.Cell(Field.Cost).IsEmpty);
        var isUncounted = list.Entries.Count > 1 && !list.Header.Has(Field.Quantity);
        var sheets = new List<SheetDraft>();
        list.ForEach(row =>
            sheets.Add(
                new SheetDraft(idOf(row), row.Side(Field.Length), row.Side(Field.Width))
                {
                    Line = row.Line,
                    Name = row.Label(Field.Name),
                    Quantity =
                        list.Vocabulary.Is(row.Text(Field.Quantity), Cue.Unlimited | Cue.Uncounted)
                        || row.Text(Field.Quantity) == "-1"
                            ? null
                            : row.Count(Field.Quantity),
                    IsUncounted = isUncounted || list.Vocabulary.Is(row.Text(Field.Quantity), Cue.Uncounted),
                    Cost = isPriced ? ReadCost(row) : null,
                    Material = MaterialDraft.Of(row),
                    Trims = Array.ConvertAll(Edges, edge => row.Size(edge) ?? row.Size(Field.Trim)),
                }
            )
        );
        if (sheets.Count + (list.Faulty?.Count ?? 0) is 0 or > Limits.StockTypes)
        {
            var cause =
                sheets.Count == 0
                    ? $"there are no {(list.Reader.IsLinear ? "bars" : "sheets")} below the header"
                    : $"the list is over the limit of {Limits.StockTypes} sheet sizes";
            throw new InputException(list.File, cause, list.Header.Line);
        }

        list.Report(Words.Count(sheets.Count, list.Reader.IsLinear ? "bar length" : "sheet size"), notes);
        return sheets;
    }

    /// <summary>An area beside prices would make this sheet dearer than all others.</summary>
    private static decimal ReadCost(ListRow row) =>
        row.Money(Field.Cost)
        ?? throw row.Fault(
            Field.Cost,
            "the cost is missing, though other sheets have one; write 0 for an offcut that is free"
        );

    private static void RefusePriceByArea(ListTable list)
    {
        if (
            list.Header[Field.Cost] is { Heading.Text: var heading } price
            && Array.Exists(Areas, area => heading.Contains(area, StringComparison.OrdinalIgnoreCase))
        )
        {
            var place = new InputPlace(list.File, list.Header.Line, price.Index + 1, heading);
            throw new InputException(new Notice(place, "this is a price by area; give the price of a whole sheet"));
        }
    }
}
