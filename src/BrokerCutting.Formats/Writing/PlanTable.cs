namespace BrokerCutting.Formats.Writing;

/// <summary>A table about a plan, all in words. The print and the page only lay it out.</summary>
internal sealed record PlanTable(string Title, TableColumn[] Columns, List<string[]> Rows)
{
    /// <summary>The row that adds up the others, if there is one.</summary>
    public string[]? Total { get; init; }

    public PlanTable WithoutEmptyColumns()
    {
        var kept = Enumerable.Range(0, Columns.Length).Where(IsFilled).ToArray();
        return new(Title, Pick(Columns), Rows.ConvertAll(Pick)) { Total = Total is null ? null : Pick(Total) };

        bool IsFilled(int column) => Rows.Exists(row => row[column].Length > 0) || Total?[column].Length > 0;

        T[] Pick<T>(T[] cells) => Array.ConvertAll(kept, column => cells[column]);
    }
}

/// <param name="Heading">What it holds.</param>
/// <param name="IsFigure">Whether its cells line up at the right.</param>
internal sealed record TableColumn(string Heading, bool IsFigure = false);
