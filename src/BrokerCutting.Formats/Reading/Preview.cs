namespace BrokerCutting.Formats.Reading;

/// <summary>A list as it was read, with our own headings and plain numbers, for a user to check and correct. Read again, it gives the same job.</summary>
/// <param name="Columns">The headings.</param>
/// <param name="Rows">The rows that count.</param>
/// <param name="Account">How the file was read.</param>
/// <param name="Warnings">What was left out or assumed.</param>
internal sealed record Preview(string[] Columns, List<string[]> Rows, List<string> Account, List<string> Warnings)
{
    private static readonly Field[] Shown =
    [
        Field.Id, Field.Name, Field.Length, Field.Width, Field.Quantity, Field.Value, Field.Cost, Field.Material, Field.Thickness, Field.Grain, Field.Rotate,
        Field.Trim, Field.LeftTrim, Field.RightTrim, Field.BottomTrim, Field.TopTrim,
    ];

    /// <exception cref="InvalidJobException">The list is wrong.</exception>
    public static Preview Of(InputFile file, bool isStock, JobSettings settings)
    {
        var (listing, notes) = (Listing.Read(file, new ColumnMap(settings.Columns), settings), new Notes());
        _ = isStock ? StockList.Read(listing, new Measure(0, null), notes).Count : PartsList.Read(listing, settings with { Goal = Goal.Value }, notes).Count;
        Field Source(Field field) => field == Field.Id && listing.Header[field] is null ? Field.Number : field;
        var fields = Array.FindAll(Shown, field => listing.Header[Source(field)] is not null || field == Field.Quantity || field == (isStock ? Field.Cost : Field.Name));
        var rows = listing.Entries.FindAll(row => isStock || row.Count(Field.Quantity) != 0);
        var units = Array.ConvertAll(fields, field => IsSize(field) && rows.Select(row => row.Size(field)).OfType<Measure>().Select(size => size.Unit).Distinct().ToList() is [var only] ? only : null);
        return new Preview(
            [.. fields.Select((field, column) => $"{field}".Replace("tTrim", "t trim").Replace("mTrim", "m trim").Replace("pTrim", "p trim") + (units[column] is { } unit ? $" ({unit.Name})" : ""))],
            rows.ConvertAll(row => fields.Select((field, column) => Cell(row, Source(field), units[column], isStock)).ToArray()),
            notes.Account,
            notes.Warnings);
    }

    private static bool IsSize(Field field) => field is Field.Length or Field.Width or Field.Thickness or >= Field.Trim;

    private static string Cell(ListRow row, Field field, LengthUnit? inHeading, bool isStock) => field switch
    {
        _ when IsSize(field) => row.Size(field) is { } size ? size.Amount.Text().In(inHeading is null ? size.Unit?.Name ?? "" : "") : "",
        Field.Value or Field.Cost => row.Money(field)?.Text() ?? "",
        Field.Quantity => isStock ? $"{StockList.Quantity(row)}" : $"{row.Count(field) ?? 1}",
        _ => row.Text(field),
    };
}
