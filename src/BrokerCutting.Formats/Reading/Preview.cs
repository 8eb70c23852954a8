namespace BrokerCutting.Formats.Reading;

/// <summary>One of a file's columns, and the field that it was taken for, if any.</summary>
internal sealed record Source(string Heading, string? Field);

/// <summary>A cell that could not be read.</summary>
/// <param name="Line">Its line in the file.</param>
/// <param name="Column">Our own heading for it, without a unit.</param>
/// <param name="Cause">What is wrong.</param>
internal sealed record CellFault(int Line, string Column, string Cause);

/// <summary>
/// A list as it was read, with our own headings and plain numbers. Read again, it gives the same job.
/// </summary>
/// <param name="Columns">The headings.</param>
/// <param name="Rows">The rows that count. One with a fault has its cells as they stand.</param>
/// <param name="Notes">How the file was read.</param>
/// <param name="Sources">The file's columns.</param>
/// <param name="Faults">The cells that could not be read.</param>
internal sealed record Preview(
    string[] Columns,
    List<string[]> Rows,
    Notes Notes,
    List<Source> Sources,
    List<CellFault> Faults
)
{
    /// <exception cref="InvalidJobException">
    /// The list is wrong. If it is read leniently, a wrong cell is no error.
    /// </exception>
    public static Preview Of(JobFiles files, bool isStock, ListOptions settings, bool isLenient = false)
    {
        var notes = new Notes();
        var headers = settings.HeaderReader(files.Words);
        var file = new ListFile(files.Parts, headers, settings.Encoding);
        if (isLenient && file.HasOnlyLengths)
        {
            headers = headers.ForBars();
            file = new ListFile(files.Parts, headers, settings.Encoding);
        }

        var block = isStock ? file.TakeStock(settings.StockWorksheet) : file.TakeParts(settings.Worksheet);
        var faulty = new Dictionary<ListRow, Notice>();
        var list = new ListTable(block, headers, settings.Mark()) { Faulty = isLenient ? faulty : null };
        var (lines, columns) = isStock
            ? PreviewColumns.Of(StockList.Read(list, notes), list.Header)
            : PreviewColumns.Of(PartsList.Read(list, settings with { Goal = Goal.Value }, notes), list.Header);
        file.Report(notes, isPartsFile: !isStock);
        columns.RemoveAll(column =>
            !column.IsAlwaysShown
            && column.Cells.TrueForAll(cell => cell.Length == 0)
            && faulty.Keys.All(row => Raw(row, column) == "")
        );

        var read = lines.Select(
            (line, row) => (Line: line, Cells: columns.Select(column => column.Cells[row]).ToArray())
        );
        var unread = faulty.Keys.Select(row => (row.Line, Cells: columns.Select(column => Raw(row, column)).ToArray()));
        var faults = faulty.Select(fault => new CellFault(
            fault.Key.Line,
            HeadingAt(fault.Value.Place?.Column - 1),
            fault.Value.Cause
        ));
        return new Preview(
            [
                .. columns.Select(column =>
                    column.Unit is null ? column.Heading : $"{column.Heading} ({column.Unit.Name})"
                ),
            ],
            [.. read.Concat(unread).OrderBy(row => row.Line).Select(row => row.Cells)],
            notes,
            [.. list.Header.Headings.Select((heading, index) => new Source(heading.Text, FieldAt(list.Header, index)))],
            [.. faults]
        );

        string Raw(ListRow row, PreviewColumn column) =>
            list.Header[column.Field] is { IsStandIn: true } ? "" : AsPoint(row.Cell(column.Field).Text, column.Field);

        string AsPoint(string text, Field field) =>
            field.IsNumeric() && list.Mark == DecimalMark.Comma && !text.Contains('.') ? text.Replace(',', '.') : text;

        string HeadingAt(int? index) =>
            columns.Find(column => list.Header[column.Field]?.Index == index)?.Heading ?? "Length";
    }

    private static string? FieldAt(Header header, int index) =>
        Fields
            .All.Where(field => header[field]?.Index == index)
            .Select(field => header[field]!.Piece is null ? field.ToString().ToLowerInvariant() : "size")
            .FirstOrDefault();
}
