namespace BrokerCutting.Formats.Reading;

/// <summary>A column of a <see cref="Preview"/>.</summary>
internal sealed record PreviewColumn(string Heading, Field Field, List<string> Cells)
{
    /// <summary>The unit that all its sizes share.</summary>
    public LengthUnit? Unit { get; init; }

    public bool IsAlwaysShown { get; init; }
}

/// <summary>Writes drafts out again as columns, and gives each row's line in its file.</summary>
internal static class PreviewColumns
{
    public static (List<int> Lines, List<PreviewColumn> Columns) Of(List<PartDraft> parts, Header header)
    {
        var isGrain = !header.Has(Field.Rotate);
        var turning = parts.ConvertAll(part =>
            part.CanRotate is null ? ""
            : part.CanRotate != isGrain ? "yes"
            : "no"
        );
        List<PreviewColumn> columns =
        [
            new("Id", Field.Id, parts.ConvertAll(part => HasIds(header) ? part.Id : "")),
            new("Name", Field.Name, parts.ConvertAll(part => part.Name)) { IsAlwaysShown = true },
            Sizes("Length", Field.Length, parts.ConvertAll(Measure? (part) => part.Length)),
            Sizes("Width", Field.Width, parts.ConvertAll(part => IsLinear(header) ? null : part.Width)),
            new("Quantity", Field.Quantity, parts.ConvertAll(part => $"{part.Demand}")),
            new("Value", Field.Value, parts.ConvertAll(part => part.Value?.Text() ?? "")),
            .. OfMaterials(parts.ConvertAll(part => part.Material)),
            isGrain ? new("Grain", Field.Grain, turning) : new("Rotate", Field.Rotate, turning),
            new("Edge L1", Field.L1, parts.ConvertAll(part => part.Banding.L1)),
            new("Edge L2", Field.L2, parts.ConvertAll(part => part.Banding.L2)),
            new("Edge W1", Field.W1, parts.ConvertAll(part => part.Banding.W1)),
            new("Edge W2", Field.W2, parts.ConvertAll(part => part.Banding.W2)),
            new("Cabinet", Field.Cabinet, parts.ConvertAll(part => part.Cabinet)),
            new("Note", Field.Note, parts.ConvertAll(part => part.Note)),
        ];
        return (parts.ConvertAll(part => part.Line), columns);
    }

    public static (List<int> Lines, List<PreviewColumn> Columns) Of(List<SheetDraft> stock, Header header)
    {
        List<PreviewColumn> columns =
        [
            new("Id", Field.Id, stock.ConvertAll(sheet => HasIds(header) ? sheet.Id : "")),
            new("Name", Field.Name, stock.ConvertAll(sheet => sheet.Name)),
            Sizes("Length", Field.Length, stock.ConvertAll(Measure? (sheet) => sheet.Length)),
            Sizes("Width", Field.Width, stock.ConvertAll(sheet => IsLinear(header) ? null : sheet.Width)),
            new("Quantity", Field.Quantity, stock.ConvertAll(sheet => $"{sheet.Quantity}")) { IsAlwaysShown = true },
            new("Cost", Field.Cost, stock.ConvertAll(sheet => sheet.Cost?.Text() ?? "")) { IsAlwaysShown = true },
            .. OfMaterials(stock.ConvertAll(sheet => sheet.Material)),
            .. OfTrims(stock),
        ];
        return (stock.ConvertAll(sheet => sheet.Line), columns);
    }

    private static bool HasIds(Header header) => header.Has(Field.Id) || header.Has(Field.Number);

    private static bool IsLinear(Header header) => header[Field.Width] is { IsStandIn: true };

    private static PreviewColumn[] OfMaterials(List<MaterialDraft> materials) =>
        [
            new("Material", Field.Material, materials.ConvertAll(material => material.Name)),
            new("Colour", Field.Colour, materials.ConvertAll(material => material.Colour)),
            Sizes("Thickness", Field.Thickness, materials.ConvertAll(material => material.Thickness)),
        ];

    private static IEnumerable<PreviewColumn> OfTrims(List<SheetDraft> stock)
    {
        var isEven = stock.TrueForAll(sheet => sheet.Trims.Distinct().Count() == 1);
        string[] headings = isEven ? ["Trim"] : ["Left trim", "Right trim", "Bottom trim", "Top trim"];
        return headings.Select(
            (heading, edge) =>
                Sizes(
                    heading,
                    isEven ? Field.Trim : StockList.Edges[edge],
                    stock.ConvertAll(sheet => sheet.Trims[edge])
                )
        );
    }

    private static PreviewColumn Sizes(string heading, Field field, List<Measure?> sizes)
    {
        var shared = sizes.OfType<Measure>().Select(size => size.Unit).Distinct().ToList() is [var only] ? only : null;
        var cells = sizes.ConvertAll(size => size?.Amount.Text().In(shared is null ? size.Unit?.Name ?? "" : "") ?? "");
        return new PreviewColumn(heading, field, cells) { Unit = shared };
    }
}
