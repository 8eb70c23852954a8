using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Web.Api;

/// <summary>A sheet or a bar of a stock list in plain numbers, as it is listed, for marking its defects.</summary>
/// <param name="Line">Its line in its file.</param>
/// <param name="Length">Its size along x.</param>
/// <param name="Width">Its size along y; 1 for a bar.</param>
/// <param name="Linear">Whether it is a bar.</param>
/// <param name="Quantity">How many there are; null for any number.</param>
/// <param name="Defects">Those that it has.</param>
internal sealed record SheetView(
    int Line,
    decimal Length,
    decimal Width,
    bool Linear,
    int? Quantity,
    List<Area> Defects
)
{
    /// <summary>Null for a roll.</summary>
    public static SheetView? Of(Draft row, LengthUnit? unit)
    {
        if (row[Fields.Length] is not { } length)
        {
            return null;
        }

        var width = row[Fields.Width];
        var defects = (row.IsTurned ? row[Fields.Defects]?.Turned() : row[Fields.Defects])?.Defects ?? [];
        return new SheetView(
            row.Line,
            In(row.IsTurned ? width : length),
            In(row.IsTurned ? length : width),
            row.IsBar,
            row[Fields.Quantity]?.Number,
            defects.ConvertAll(defect => new Area(
                In(defect.X),
                In(defect.Y ?? Measure.Zero),
                In(defect.Length),
                In(defect.Width)
            ))
        );

        decimal In(Measure? size) =>
            size is null ? 1 : decimal.Round(size.In(unit), Limits.Decimals, MidpointRounding.ToZero);
    }
}
