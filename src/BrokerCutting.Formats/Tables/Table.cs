namespace BrokerCutting.Formats.Tables;

/// <summary>A text file or a worksheet as rows of cells, before any meaning is given to them.</summary>
/// <param name="file">The file's name.</param>
/// <param name="form">How it was saved, in words.</param>
internal sealed class Table(string file, string form)
{
    public const int MaxRows = 50_000;
    public const int MaxColumns = 500;

    private bool isAfterGap;

    public string File => file;

    public string Form => form;

    /// <summary>The character between cells, if it is a text file.</summary>
    public char? Separator { get; init; }

    /// <summary>
    /// Whether it is a project's list, whose headings are ours and whose words are meant as they stand.
    /// </summary>
    public bool IsGrid { get; init; }

    /// <summary>The worksheet's name, if it is one.</summary>
    public string? Worksheet { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>The rows that are not blank.</summary>
    public List<Row> Rows { get; } = [];

    /// <summary>What the user should know about how the file was read.</summary>
    public List<Notice> Warnings { get; } = [];

    public static Table OfWorksheet(string file, string name, bool isHidden) =>
        new(file, $"worksheet {Words.Quote(name)}") { Worksheet = name, IsHidden = isHidden };

    /// <summary>Copies the cells, and returns how many it has kept.</summary>
    public int Add(int line, ReadOnlySpan<Cell> cells, bool isHidden = false)
    {
        var span = cells.Length;
        while (cells is [.., { IsEmpty: true }])
        {
            cells = cells[..^1];
        }

        if (cells.Length > MaxColumns)
        {
            throw new InputException(File, $"the row is over the limit of {MaxColumns} columns", line);
        }

        if (!cells.IsEmpty)
        {
            Rows.Add(
                new Row(line, cells.ToArray())
                {
                    IsAfterGap = isAfterGap,
                    IsHidden = isHidden,
                    Span = span,
                }
            );
        }

        isAfterGap = cells.IsEmpty;
        return Rows.Count <= MaxRows
            ? cells.Length
            : throw new InputException(File, $"the file is over the limit of {MaxRows} rows");
    }
}

/// <summary>A list that comes in cells already, in place of a file's bytes.</summary>
internal sealed record GridFile(Table Table) : InputFile(Table.File, []);

/// <summary>A row, without its trailing empty cells, and the line on which it starts.</summary>
internal sealed record Row(int Line, Cell[] Cells)
{
    /// <summary>Whether a blank row comes before it.</summary>
    public bool IsAfterGap { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>How many cells its file has for it, the empty ones at its end included.</summary>
    public int Span { get; init; }

    public Cell[] Filled => Array.FindAll(Cells, cell => !cell.IsEmpty);

    /// <summary>The text of a row that holds nothing else, such as a title.</summary>
    public string? Caption => Filled is [{ LooksNumeric: false } only] ? only.Text : null;

    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Empty;

    /// <summary>The most cells that any of the rows has.</summary>
    public static int Widest(IEnumerable<Row> rows)
    {
        var widest = 0;
        foreach (var row in rows)
        {
            widest = Math.Max(widest, row.Cells.Length);
        }

        return widest;
    }
}
