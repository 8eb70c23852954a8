using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Web.Api;

/// <summary>A list as it was read, under our own headings.</summary>
/// <param name="Columns">The headings.</param>
/// <param name="Rows">The rows that count.</param>
/// <param name="Account">How the file was read.</param>
/// <param name="Warnings">What was left out or assumed, doubts first.</param>
/// <param name="Doubts">The doubts, as data.</param>
/// <param name="Sources">What each of the file's columns was taken for.</param>
/// <param name="Faults">With 'lenient', the cells that could not be read.</param>
/// <param name="ForProject">The list and its doubts as they go into a project whose unit is 'unit'.</param>
/// <param name="Stock">With 'lenient', the stock list that a file of parts holds too.</param>
internal sealed record ListView(
    string[] Columns,
    string[][] Rows,
    List<string> Account,
    List<string> Warnings,
    List<NoticeView> Doubts,
    List<Source> Sources,
    List<CellFault> Faults,
    Import ForProject,
    ListView? Stock
)
{
    /// <summary>The warnings that are no doubts, in words that name no option.</summary>
    public List<string> Remarks { get; init; } = [];

    /// <summary>The file's headings, by which answers are kept.</summary>
    public string[] Headings { get; init; } = [];

    /// <summary>The options that 'answers' has for them.</summary>
    public Dictionary<string, string> Recalled { get; init; } = [];

    /// <summary>Of a stock list: its sheets and bars that have no fault, in 'unit'.</summary>
    public List<SheetView> Sheets { get; init; } = [];

    /// <summary>Of a parts list: its rows that have no fault.</summary>
    public List<PartView> Parts { get; init; } = [];

    /// <param name="preview">The list.</param>
    /// <param name="isStock">Whether it is the stock.</param>
    /// <param name="unit">The unit of the project that it is for.</param>
    /// <param name="keepsUnit">Whether the project keeps that unit even if its parts name another.</param>
    public static ListView Of(Preview preview, bool isStock, string? unit, bool keepsUnit = false)
    {
        var (columns, rows) = preview.List.ForFile();
        var import = Import.Of(preview, isStock, unit, keepsUnit);
        var faulty = preview.Faults.Select(fault => fault.Line).ToHashSet();
        var sound = preview.List.Rows.FindAll(row => !faulty.Contains(row.Line));
        return new(
            columns,
            rows,
            preview.Notes.Account,
            Problems.Warnings(preview.Notes),
            preview.Notes.Doubts.ConvertAll(Problems.AsFields),
            preview.Sources,
            preview.Faults,
            import,
            preview.Stock is { } stock ? Of(stock, isStock: true, import.Unit) : null
        )
        {
            Remarks = preview.Notes.Warnings.ConvertAll(PlainWords.Of),
            Sheets = isStock
                ? [.. sound.Select(row => SheetView.Of(row, LengthUnit.Find(unit ?? ""))).OfType<SheetView>()]
                : [],
            Parts = isStock ? [] : sound.ConvertAll(PartView.Of),
        };
    }
}
