namespace BrokerCutting.Formats.Reading;

/// <summary>Names the parts that no sheet can hold, and why. The rest of the job is solved without them.</summary>
internal static class Misfits
{
    private const int MostNamed = 20;
    private const string OnlyTurned = "it fits only when rotated, which it may not be";

    public static List<Notice> Describe(Job job)
    {
        var ruler = new Ruler(job);
        var misfits = new List<Notice>();
        var sheetsOf = new Dictionary<Material, List<Sheet>>();
        foreach (var part in job.Parts)
        {
            if (!sheetsOf.TryGetValue(part.Material, out var sheets))
            {
                sheets = sheetsOf[part.Material] = [
                    .. job.Stock.Where(sheet => sheet.Quantity != 0 && sheet.Material.Supplies(part.Material)),
                ];
            }

            if (Why(part, sheets, ruler) is { } reason)
            {
                var size = ruler.WithUnit(ruler.Size(part.Length, part.Width));
                var remedy = reason == OnlyTurned ? new Remedy("see", "rotate") : null;
                misfits.Add(
                    new Notice(null, $"part {Words.Quote(part.Label())} ({size}) cannot be cut: {reason}", remedy)
                );
            }
        }

        return misfits.Count <= MostNamed
            ? misfits
            : [.. misfits[..MostNamed], new(null, $"{misfits.Count - MostNamed} more parts cannot be cut")];
    }

    private static string? Why(Part part, List<Sheet> sheets, Ruler ruler)
    {
        if (sheets.Count == 0)
        {
            return part.Material is { Name: "", Thickness: null }
                ? "it has no material, and there is no stock without one"
                : $"there is no stock of {Words.Quote(part.Material.ToString())}";
        }

        return sheets.Exists(sheet => Fits(part, Usable(sheet), part.CanRotate)) ? null
            : sheets.Find(sheet => Fits(part, (sheet.Length, sheet.Width), part.CanRotate)) is { } trimmed
                ? "the trim leaves only "
                    + $"{ruler.Size(Math.Max(0, Usable(trimmed).Length), Math.Max(0, Usable(trimmed).Width))} of "
                    + $"the {ruler.StockNoun}"
            : sheets.Exists(sheet => Fits(part, Usable(sheet), turning: true)) ? OnlyTurned
            : sheets is [var only]
                ? $"it is larger than the {ruler.StockNoun}, which is {ruler.Size(only.Length, only.Width)}; a "
                    + $"{ruler.StockNoun} in "
                    + "another unit must say so, as in "
                    + (ruler.IsLinear ? "8ft" : "8x4ft")
            : $"it is larger than every {ruler.StockNoun}";
    }

    private static (decimal Length, decimal Width) Usable(Sheet sheet) =>
        (sheet.Length - sheet.Trim.Left - sheet.Trim.Right, sheet.Width - sheet.Trim.Bottom - sheet.Trim.Top);

    private static bool Fits(Part part, (decimal Length, decimal Width) room, bool turning) =>
        (part.Length <= room.Length && part.Width <= room.Width)
        || (turning && part.Width <= room.Length && part.Length <= room.Width);
}
