namespace BrokerCutting.Formats.Reading;

/// <summary>Gives a listing the meaning of sheets.</summary>
internal static class StockList
{
    public static List<Draft<Sheet>> Read(Listing listing, Measure trim, Notes notes)
    {
        foreach (var field in (Field[])[Field.Value, Field.Rotate, Field.Grain])
        {
            listing.Header.Ignore(field);
        }

        if (listing.Header[Field.Cost] is { } price && Array.Exists(["m2", "m²", "sq", "qm", "ft2", "ft²", "м2", "м²"], area => price.Heading.Contains(area, StringComparison.OrdinalIgnoreCase)))
        {
            throw new InputException(listing.File, "this is a price by area; give the price of a whole sheet", listing.Header.Row.Line, price.Index + 1, price.Heading);
        }

        var idOf = listing.Ids();
        var priced = listing.Entries.Exists(row => row.Text(Field.Cost).Length > 0);
        var drafts = new List<Draft<Sheet>>();
        foreach (var row in listing.Entries)
        {
            var (id, length, width) = (idOf(row), row.Side(Field.Length), row.Side(Field.Width));
            var quantity = Quantity(row);

            // An area beside prices would make this sheet dearer than all others.
            var cost = row.Money(Field.Cost) ?? (priced ? throw row.Fault(Field.Cost, "the cost is missing, though other sheets have one; write 0 for an offcut that is free") : (decimal?)null);
            var material = PartsList.ReadMaterial(row);
            var edges = Array.ConvertAll([Field.LeftTrim, Field.RightTrim, Field.BottomTrim, Field.TopTrim], edge => row.Size(edge) ?? row.Size(Field.Trim) ?? trim);
            drafts.Add(new Draft<Sheet>([length, width, .. edges], size =>
            {
                var sheet = new Sheet(id, size(length), size(width))
                {
                    Quantity = quantity,
                    Material = material(size),
                    Trim = new Trim(size(edges[0]), size(edges[1]), size(edges[2]), size(edges[3])),
                };
                return cost is null ? sheet : sheet with { Cost = cost.Value };
            }));
        }

        if (drafts.Count is 0 or > Limits.StockTypes)
        {
            throw new InputException(listing.File, drafts.Count == 0 ? "there are no sheets below the header" : $"the list is over the limit of {Limits.StockTypes} sheet sizes", listing.Header.Row.Line);
        }

        listing.Report(Words.Count(drafts.Count, "sheet size"), notes);
        return drafts;
    }

    /// <summary>Null is any number.</summary>
    public static int? Quantity(ListRow row) => row.Text(Field.Quantity) is "-1" or "∞" || row.Key(Field.Quantity) is "unlimited" or "any" ? null : row.Count(Field.Quantity);

    /// <summary>The stock of <c>--sheet</c>: one size, in any number and of every material.</summary>
    public static List<Draft<Sheet>> Of(Measure length, Measure width, Measure trim) =>
        [new([length, width, trim], size => new Sheet("1", size(length), size(width)) { Trim = new Trim(size(trim)) })];
}
