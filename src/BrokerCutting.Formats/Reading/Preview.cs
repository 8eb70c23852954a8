namespace BrokerCutting.Formats.Reading;

/// <summary>One of a file's columns, and the field that it was taken for, if any.</summary>
internal sealed record Source(string Heading, string? Field);

/// <summary>A cell that could not be read.</summary>
/// <param name="Line">Its line in the file.</param>
/// <param name="Column">Our own heading for it, without a unit.</param>
/// <param name="Cause">What is wrong.</param>
internal sealed record CellFault(int Line, string Column, string Cause);

/// <summary>A list as it was read, without a job around it.</summary>
/// <param name="List">The rows that count. A cell with a fault stays as it stands.</param>
/// <param name="Notes">How the file was read.</param>
/// <param name="Sources">The file's columns.</param>
/// <param name="Faults">The cells that could not be read.</param>
internal sealed record Preview(CleanList List, Notes Notes, List<Source> Sources, List<CellFault> Faults)
{
    /// <summary>The stock list that a file of parts holds too, as a workbook may.</summary>
    public Preview? Stock { get; init; }

    /// <exception cref="InvalidJobException">
    /// The list is wrong. If it is read leniently, a wrong cell is no error.
    /// </exception>
    public static Preview Of(JobFiles files, bool isStock, ListOptions options, bool isLenient = false)
    {
        var file = new ListFile(
            files.Parts,
            HeaderReader.For(options, files.Words),
            options.Encoding,
            hasParts: !isStock
        );
        var takesBars = isLenient || isStock || options.Bar is not null;
        var preview = isStock ? ReadStock() : ReadParts();
        if (!isStock && isLenient && (file.HasStock || options.StockWorksheet is not null))
        {
            preview = preview with { Stock = ReadStock() };
        }

        file.Report(preview.Notes, isPartsFile: !isStock);
        return preview;

        Preview ReadParts() =>
            Read(
                [file.TakeParts(options.Worksheet), .. file.TakeMoreParts(options, takesBars)],
                (list, notes) => PartsList.Read(list, options, notes, keepsValues: true),
                areStock: false,
                Fields.Name
            );

        Preview ReadStock() =>
            Read(
                file.TakeStock(options.StockWorksheet),
                (list, notes) => StockList.Read(list, notes, files.IsRack),
                areStock: true,
                Fields.Quantity,
                Fields.Cost
            );

        Preview Read(
            List<Block> blocks,
            Func<ListTable, Notes, List<Draft>> read,
            bool areStock,
            params Field[] wanted
        ) =>
            Of(
                blocks.ConvertAll(block => new ListTable(block, options.Mark, takesBars, areStock)
                {
                    Faulty = isLenient ? [] : null,
                }),
                read,
                wanted,
                areStock ? null : options.PartsUnit
            );
    }

    private static Preview Of(
        List<ListTable> lists,
        Func<ListTable, Notes, List<Draft>> read,
        Field[] wanted,
        LengthUnit? partsUnit
    )
    {
        var notes = new Notes();
        var header = lists[0].Header;
        Titles.NameTables(lists);
        var rows = Draft.Join(lists.ConvertAll(list => WithFaulty(list, read(list, notes))));
        if (partsUnit is not null)
        {
            rows.ForEach(row => row.Assume(partsUnit));
        }

        var faulty = lists.SelectMany(list => list.Faulty ?? []);
        if (!lists.Exists(list => list.Header.Has(Fields.Id) || list.Header.Has(Fields.Number)))
        {
            rows.ForEach(row => row[Fields.Id] = "");
        }

        var clean = CleanList.Of(rows, wanted);
        var sources = header.Headings.Select((heading, index) => new Source(heading.Text, header.FieldAt(index)?.Name));
        var faults = faulty.Select(fault => new CellFault(
            fault.Key.Line,
            HeadingAt(fault.Value.Place?.Column - 1),
            fault.Value.Cause
        ));
        return new Preview(clean, notes, [.. sources], [.. faults]);

        string HeadingAt(int? index) =>
            (clean.Columns.Find(column => header[column]?.Index == index) ?? Fields.Length).Heading!;
    }

    private static List<Draft> WithFaulty(ListTable list, List<Draft> sound) =>
        [.. sound.Concat((list.Faulty ?? []).Keys.Select(row => AsItStands(list, row))).OrderBy(row => row.Line)];

    /// <summary>A row with a fault keeps its cells as text, but for the numbers that can be read.</summary>
    private static Draft AsItStands(ListTable list, ListRow row)
    {
        var draft = new Draft(row.Line, row.Kind) { IsRoll = row.IsRoll };
        foreach (var field in Fields.All.FindAll(field => field.Heading is not null))
        {
            var cell = row.Cell(field == Fields.Id && !list.Header.Has(field) ? Fields.Number : field);
            try
            {
                draft[field] = field.IsNumeric && !cell.IsEmpty ? row.Value(field) : cell.Text;
            }
            catch (InputException)
            {
                draft[field] = cell.Text;
            }
        }

        return draft;
    }
}
