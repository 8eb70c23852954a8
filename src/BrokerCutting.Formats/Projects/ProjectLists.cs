using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Projects;

/// <summary>Hands a project's lists to the reader.</summary>
internal static class ProjectLists
{
    public static bool IsWhole(this TextTable list) =>
        list.Rows.Append(list.Columns).All(row => row is not null && Array.TrueForAll(row, cell => cell is not null));

    /// <summary>
    /// The list as a file with a line for each row, or null if it is empty. Its sizes come first, so that no name can
    /// pass for a comment or a total. Empty columns are left out, so a list without widths is one of bars.
    /// </summary>
    /// <param name="list">The list.</param>
    /// <param name="isStock">Whether it is the stock, where an empty quantity says that there is any number.</param>
    public static InputFile? ToFile(this TextTable list, bool isStock)
    {
        var (headings, rows) = list;
        var all = Enumerable.Range(0, headings.Length);
        if (!all.Any(IsFilled))
        {
            return null;
        }

        var columns = all.Where(column => IsFilled(column) || (isStock && headings[column] == Fields.Quantity.Heading))
            .OrderBy(column => !headings[column].StartsWith(Fields.Length.Heading!, StringComparison.Ordinal))
            .ToArray();
        var table = new Table(isStock ? "stock" : "parts", "from a project") { IsGrid = true };
        foreach (var (index, row) in rows.Prepend(headings).Index())
        {
            table.Add(index + 1, Array.ConvertAll(columns, column => new Cell(TextAt(row, column))));
        }

        return new GridFile(table);

        bool IsFilled(int column) => Array.Exists(rows, row => TextAt(row, column).Length > 0);
    }

    private static string TextAt(string[] row, int column) => column < row.Length ? row[column].Printable().Trim() : "";
}
