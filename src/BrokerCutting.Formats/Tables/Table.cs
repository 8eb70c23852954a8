namespace BrokerCutting.Formats.Tables;

/// <summary>A file as rows of cells, before any meaning is given to them.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Form">How it was saved, in words.</param>
/// <param name="Separator">The character between cells, if it is a text file.</param>
/// <param name="Rows">The rows that are not blank.</param>
internal sealed record Table(string File, string Form, char? Separator, List<Row> Rows)
{
    public const int MaxRows = 50_000;
    public const int MaxColumns = 500;

    /// <summary>What the user should know about how the file was read.</summary>
    public List<string> Warnings { get; } = [];

    public void Add(Row row)
    {
        if (Array.FindLastIndex(row.Cells, cell => cell.Text.Length > 0) is var last and >= 0)
        {
            Rows.Add(last < MaxColumns ? row with { Cells = row.Cells[..(last + 1)] }
                : throw new InputException(File, $"the row is over the limit of {MaxColumns} columns", row.Line));
        }

        if (Rows.Count > MaxRows)
        {
            throw new InputException(File, $"the file is over the limit of {MaxRows} rows");
        }
    }
}

/// <summary>A row, without its trailing empty cells, and the line on which it starts.</summary>
internal sealed record Row(int Line, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : new Cell("");
}

/// <summary>A cell's trimmed text. A spreadsheet's number has a decimal point whatever the rest of the file has.</summary>
internal sealed record Cell(string Text, bool IsNumber = false);
