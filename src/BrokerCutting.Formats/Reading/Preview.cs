namespace BrokerCutting.Formats.Reading;

/// <summary>
/// A list as it was read, with our own headings and plain numbers. Read again, it gives the same job.
/// </summary>
/// <param name="Columns">The headings.</param>
/// <param name="Rows">The rows that count.</param>
/// <param name="Notes">How the file was read.</param>
internal sealed record Preview(string[] Columns, List<string[]> Rows, Notes Notes)
{
    /// <exception cref="InvalidJobException">The list is wrong.</exception>
    public static Preview Of(JobFiles files, bool isStock, JobSettings settings)
    {
        var notes = new Notes();
        var headers = settings.HeaderReader(files.Words);
        var file = new ListFile(files.Parts, headers, settings.Encoding);
        var block = isStock ? file.TakeStock(settings.StockWorksheet) : file.TakeParts(settings.Worksheet);
        var list = new ListTable(block, headers, settings.Decimal);
        var columns = isStock
            ? OfStock(StockList.Read(list, notes), list.Header)
            : OfParts(PartsList.Read(list, settings with { Goal = Goal.Value }, notes), list.Header);
        file.Report(notes, isPartsFile: !isStock);
        columns.RemoveAll(column => !column.IsAlwaysShown && column.Cells.TrueForAll(cell => cell.Length == 0));
        var rows = Enumerable
            .Range(0, columns[0].Cells.Count)
            .Select(row => columns.Select(column => column.Cells[row]).ToArray());
        return new Preview([.. columns.Select(column => column.Heading)], [.. rows], notes);
    }

    private static List<Shown> OfParts(List<PartDraft> parts, Header header)
    {
        var isGrain = !header.Has(Field.Rotate);
        return
        [
            new("Id", parts.ConvertAll(part => HasIds(header) ? part.Id : "")),
            new("Name", parts.ConvertAll(part => part.Name), IsAlwaysShown: true),
            Sizes("Length", parts.ConvertAll(Measure? (part) => part.Length)),
            Sizes("Width", parts.ConvertAll(Measure? (part) => part.Width)),
            new("Quantity", parts.ConvertAll(part => $"{part.Demand}")),
            new("Value", parts.ConvertAll(part => part.Value?.Text() ?? "")),
            .. OfMaterials(parts.ConvertAll(part => part.Material)),
            new(
                isGrain ? "Grain" : "Rotate",
                parts.ConvertAll(part =>
                    part.CanRotate is null ? ""
                    : part.CanRotate != isGrain ? "yes"
                    : "no"
                )
            ),
        ];
    }

    private static List<Shown> OfStock(List<SheetDraft> stock, Header header) =>
        [
            new("Id", stock.ConvertAll(sheet => HasIds(header) ? sheet.Id : "")),
            new("Name", stock.ConvertAll(sheet => sheet.Name)),
            Sizes("Length", stock.ConvertAll(Measure? (sheet) => sheet.Length)),
            Sizes("Width", stock.ConvertAll(Measure? (sheet) => sheet.Width)),
            new("Quantity", stock.ConvertAll(sheet => $"{sheet.Quantity}"), IsAlwaysShown: true),
            new("Cost", stock.ConvertAll(sheet => sheet.Cost?.Text() ?? ""), IsAlwaysShown: true),
            .. OfMaterials(stock.ConvertAll(sheet => sheet.Material)),
            .. OfTrims(stock),
        ];

    private static bool HasIds(Header header) => header.Has(Field.Id) || header.Has(Field.Number);

    private static Shown[] OfMaterials(List<MaterialDraft> materials) =>
        [
            new("Material", materials.ConvertAll(material => material.Name)),
            new("Colour", materials.ConvertAll(material => material.Colour)),
            Sizes("Thickness", materials.ConvertAll(material => material.Thickness)),
        ];

    private static IEnumerable<Shown> OfTrims(List<SheetDraft> stock)
    {
        var isEven = stock.TrueForAll(sheet => sheet.Trims.Distinct().Count() == 1);
        string[] headings = isEven ? ["Trim"] : ["Left trim", "Right trim", "Bottom trim", "Top trim"];
        return headings.Select((heading, edge) => Sizes(heading, stock.ConvertAll(sheet => sheet.Trims[edge])));
    }

    /// <summary>A unit that all the sizes share stands in the heading.</summary>
    private static Shown Sizes(string heading, List<Measure?> sizes)
    {
        var shared = sizes.OfType<Measure>().Select(size => size.Unit).Distinct().ToList() is [var only] ? only : null;
        var cells = sizes.ConvertAll(size => size?.Amount.Text().In(shared is null ? size.Unit?.Name ?? "" : "") ?? "");
        return new Shown(shared is null ? heading : $"{heading} ({shared.Name})", cells);
    }

    private sealed record Shown(string Heading, List<string> Cells, bool IsAlwaysShown = false);
}
