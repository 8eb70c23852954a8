using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats.Projects;

/// <summary>A list that was read from a file, as it goes into a project.</summary>
/// <param name="Unit">The unit that the project must have for it; null if it says none.</param>
/// <param name="Table">Its cells.</param>
/// <param name="Doubts">Its doubts.</param>
internal sealed record Import(string? Unit, TextTable Table, SavedDoubt[] Doubts)
{
    /// <summary>
    /// Parts that name their unit give it to the project. Stock in another unit keeps that in each cell.
    /// </summary>
    /// <param name="preview">The list.</param>
    /// <param name="isStock">Whether it is the stock.</param>
    /// <param name="unit">The project's unit so far.</param>
    /// <param name="keepsUnit">Whether it keeps that in any case, as it does when it has other parts already.</param>
    public static Import Of(Preview preview, bool isStock, string? unit, bool keepsUnit = false)
    {
        var wanted = (isStock || keepsUnit ? null : preview.List.UnitOf(Fields.Length)) ?? LengthUnit.Find(unit ?? "");
        var table = preview.List.With(preview.Notes.Extras).ForProject(wanted);
        var doubts = preview.Notes.Doubts;
        var again = doubts.Count > 0 ? Reread(table, isStock) : [];
        return new Import(wanted?.Name, table, [.. doubts.Select(doubt => SavedDoubt.Of(doubt, again))]);
    }

    private static List<Notice> Reread(TextTable table, bool isStock)
    {
        try
        {
            return table.ToFile(isStock) is { } file
                ? Preview.Of(new JobFiles(file), isStock, new(), isLenient: true).Notes.Doubts
                : [];
        }
        catch (InvalidJobException)
        {
            // What is wrong with it is said when its job is started.
            return [];
        }
    }
}
