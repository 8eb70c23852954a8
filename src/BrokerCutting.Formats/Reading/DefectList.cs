using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// Reads a list of defects onto the rows of the stock. Its columns are the stock's id, x, y, length and width, and for
/// bars only the id, x and length. In PackingSolver's form they are BIN, X, Y, WIDTH and HEIGHT.
/// </summary>
internal sealed class DefectList
{
    /// <summary>The likeliest first. Beside any other of these, an "id" is the defect's own.</summary>
    private static readonly string[] StockHeadings =
    [
        .. (string[])["stock", "stockid", "bin", "binid", "sheet", "sheetid", "plate", "plateid", "bar", "barid"],
        .. (string[])["board", "boardid", "id"],
    ];

    private readonly Table table;
    private readonly Row header;
    private readonly DecimalMark mark;
    private readonly int? owner;
    private readonly int? x;
    private readonly int? y;
    private readonly int? length;
    private readonly int? width;
    private readonly Heading[] headings;

    /// <summary>The row below the headings, if it gives their units.</summary>
    private readonly Row? units;

    private DefectList(Table table, Row header, DecimalMark given, Vocabulary vocabulary)
    {
        this.table = table;
        this.header = header;
        headings = Array.ConvertAll(header.Cells, cell => Heading.Read(cell.Text, mapped: null, vocabulary));
        owner = StockHeadings
            .Select(name => Find(heading => Spelling.Key(heading.Text) == name))
            .FirstOrDefault(index => index is not null);
        x = Find(heading => IsAxis(heading.Text, "x"));
        y = Find(heading => IsAxis(heading.Text, "y"));
        int?[] sides =
        [
            .. ((Field[])[Fields.Length, Fields.Width, Fields.Height])
                .Select(field => Find(heading => heading.Names(field)))
                .OfType<int>(),
        ];
        (length, width) = (sides.ElementAtOrDefault(0), sides.ElementAtOrDefault(1));
        units = Rows.FirstOrDefault() is { } first && UnitIn(first, x!.Value) is not null ? first : null;
        var numbers = Rows.SelectMany(row =>
            ((int?[])[x, y, length, width]).OfType<int>().Select(column => row[column])
        );
        mark =
            given != DecimalMark.Unknown
                ? given
                : Numbers.MarkOf(
                    numbers.Where(cell => !cell.IsNumber).Select(cell => cell.Text),
                    usual: table.Separator == ',' ? DecimalMark.LikelyPoint : DecimalMark.Unknown
                );
    }

    private IEnumerable<Row> Rows =>
        table.Rows.Where(row =>
            row.Line > (units ?? header).Line && !row[0].Text.StartsWith("# ", StringComparison.Ordinal)
        );

    /// <exception cref="InputException">The file is wrong, or names stock that there is not.</exception>
    public static void Read(InputFile file, List<Draft> stock, ListOptions options, Vocabulary vocabulary, Notes notes)
    {
        var tables = Workbook.IsOne(file)
            ? Workbook.Read(file)
            : [DelimitedText.Read(file, options.Encoding, cells => HasX(cells) ? cells.Length : 0)];
        var table = tables.Find(each => each.Rows.Exists(IsHeader)) ?? throw LacksColumns(file.Name);
        var list = new DefectList(table, table.Rows.Find(IsHeader)!, options.Mark, vocabulary);
        foreach (var row in list.Rows)
        {
            var sheet = list.StockOf(row, stock);
            var read = new DefectCell([list.Read(row, sheet)]);
            var placed = sheet.IsTurned ? read.Turned() : read;
            sheet[Fields.Defects] ??= new DefectCell([]);
            sheet[Fields.Defects]!.Defects.AddRange((sheet.IsBar ? placed.OnBar() : placed).Defects);
        }

        notes.Account.Add($"{file.Name}: {Words.Count(list.Rows.Count(), "defect")} ({table.Form})");
    }

    private static LengthUnit? UnitIn(Row? row, int column) =>
        row is null ? null : LengthUnit.Find(row[column].Text.Trim('(', ')', '[', ']'));

    private static bool IsHeader(Row row) => HasX(row.Cells);

    private static bool HasX(Cell[] cells) => Array.Exists(cells, cell => IsAxis(cell.Text, "x"));

    /// <summary>"X", "x (mm)" or "Position X".</summary>
    private static bool IsAxis(string heading, string axis) =>
        Spelling
            .Split(heading)
            .FindAll(word => word is not ("pos" or "position" or "start") && LengthUnit.Find(word) is null)
            is [var only]
        && only == axis;

    private static InputException LacksColumns(string file, int? line = null) =>
        new(
            file,
            "a list of defects needs the columns stock, x, y, length and width; on bars, stock, x and length",
            line
        );

    private int? Find(Predicate<Heading> isWanted) =>
        Array.FindIndex(headings, isWanted) is var index and >= 0 ? index : null;

    /// <summary>
    /// PackingSolver counts the bins from 0, so that is what its numbers mean unless the stock has numbers of its own.
    /// </summary>
    private Draft StockOf(Row row, List<Draft> stock)
    {
        if (owner is not { } column)
        {
            return stock is [var only] ? only : throw LacksColumns(table.File, header.Line);
        }

        var id = row[column].Text;
        var isCounted =
            Spelling.Key(headings[column].Text) == "bin"
            && stock.TrueForAll(sheet => sheet.IsNumbered || !sheet[Fields.Id].All(char.IsAsciiDigit))
            && id.All(char.IsAsciiDigit);
        var found = isCounted
            ? stock.Where((_, index) => $"{index}" == id).FirstOrDefault()
            : stock.Find(sheet => sheet[Fields.Id] == id);
        return found ?? throw Fault(row, column, $"the stock has no row with the id {Words.Quote(id)}");
    }

    private DefectDraft Read(Row row, Draft sheet)
    {
        var isAcross =
            !sheet.IsBar || (y is { } across && width is { } side && !row[across].IsEmpty && !row[side].IsEmpty);
        return new(Size(x), Size(length), isAcross ? Size(y) : null, isAcross ? Size(width) : null);

        Measure Size(int? column) =>
            Read(row, column ?? throw LacksColumns(table.File, header.Line)) is var size && size.Unit is null
                ? size with
                {
                    Unit = headings[column.Value].Unit ?? UnitIn(units, column.Value) ?? sheet[Fields.Length]?.Unit,
                }
                : size;
    }

    private Measure Read(Row row, int column)
    {
        var cell = row[column];
        try
        {
            var size = cell.IsEmpty
                ? throw Fault(row, column, "the size is missing")
                : Measure.Parse(Numbers.InAscii(cell.Text), cell.IsNumber ? DecimalMark.Point : mark);
            return size.Amount is >= 0 and <= Limits.Size
                ? size with
                {
                    Unit = size.Unit ?? LengthUnit.Find(cell.Suffix),
                }
                : throw new FormatException($"must be from 0 to {Limits.Size}");
        }
        catch (FormatException error)
        {
            throw Fault(
                row,
                column,
                $"{Words.Quote(cell.Text)} {error.Message}",
                (error as AmbiguousNumberException)?.Remedy
            );
        }
    }

    private InputException Fault(Row row, int column, string cause, Remedy? remedy = null) =>
        new(new Notice(new InputPlace(table.File, row.Line, column + 1, headings[column].Text), cause, remedy));
}
