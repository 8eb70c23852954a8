using BrokerCutting.Formats;
using BrokerCutting.Formats.Drawing;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Web.Workshop;

/// <summary>The rack as a stock list, and as labels.</summary>
internal static class RackFiles
{
    private const int MostLabels = 5000;

    /// <summary>The rows of a stock list, without numbers, and what is to be said of how it was read.</summary>
    /// <exception cref="InvalidJobException">The list is wrong.</exception>
    public static (List<RackRow> Rows, Notes Notes) Read(JobFiles files, ListOptions options)
    {
        var preview = Preview.Of(files with { IsRack = true }, isStock: true, options);
        var notes = preview.Notes;
        var usual = LengthUnit.Named(options.Unit ?? LengthUnit.Millimetre.Name);
        var remarks = new Remarks(files.Parts.Name);
        var rows = preview.List.Rows.ConvertAll(row => Read(row, usual, remarks));
        remarks.Report(notes);
        return (rows, notes);
    }

    public static void WriteList(List<RackRow> rows, Stream stream)
    {
        var hasCost = rows.Exists(row => row.Item.Cost is not null);
        // Without a column for the material, a reader might take that of the origin for it.
        var list = CleanList.Of(
            rows.ConvertAll(row => row.ToDraft(hasCost)),
            Fields.Id,
            Fields.Length,
            Fields.Quantity,
            Fields.Material
        );
        var (headings, cells) = list.ForFile();
        CsvFile.Write(stream, [headings, .. cells]);
    }

    /// <summary>A label for each item. Its code holds the id alone, which the rack's search finds.</summary>
    /// <exception cref="InvalidJobException">There are none or too many, or an option is wrong.</exception>
    public static void WriteLabels(List<RackRow> rows, OutputOptions options, Stream stream)
    {
        InvalidJobException.Require(
            rows.Count is > 0 and <= MostLabels,
            $"That would be {Words.Count(rows.Count, "label")}, and one file has from 1 to {MostLabels}."
        );
        using var pages = new LabelPages(options, rows[0].Item.Unit);
        foreach (var row in rows)
        {
            var grain = row.Item.IsBar ? "" : "The grain runs along the first size.";
            pages.Fill(pages.Next(), [row.Id.Isolated(), row.Size, row.MaterialName, row.Remarks, grain], code: row.Id);
        }

        pages.Canvas.Save(stream);
    }

    private static RackRow Read(Draft row, LengthUnit usual, Remarks remarks)
    {
        var unit = row.Sizes[0].Unit ?? usual;
        row.Assume(unit);
        row.Assume(LengthUnit.Millimetre);
        Materials.NameInFull(row);

        var units = new UnitChoice(unit, unit);
        var sheet = row.ToSheet(new Rounding([], row.Sizes.Max(units.Convert), units, remarks), trim: 0);
        Limits.Check(
            new Job([new Part("any", 1, 1) { Material = sheet.Material }], [sheet with { Id = $"in row {row.Line}" }])
            {
                Goal = Goal.Order,
            }
        );
        if (sheet.IsUncounted)
        {
            remarks.Doubt(row.Line, "the list does not say how many there are, so there is one on the rack");
        }

        var item = RackItem.Of(sheet, unit.Name);
        item = item with
        {
            IsEndless = sheet is { Quantity: null, IsUncounted: false },
            Trim = Fields.All.Exists(field => field.IsTrim && row[field] is not null) ? item.Trim : null,
        };
        return new RackRow(0, sheet.Id, sheet.Quantity ?? 1, item);
    }
}
