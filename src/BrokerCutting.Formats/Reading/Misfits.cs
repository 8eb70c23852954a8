namespace BrokerCutting.Formats.Reading;

/// <summary>Names the parts that no sheet can hold, and why. The rest of the job is solved without them.</summary>
internal sealed class Misfits(Job job, ListOptions options)
{
    private const int MostNamed = 20;

    private readonly Ruler ruler = new(job);

    public List<Notice> Describe()
    {
        var misfits = new List<Notice>();
        var sheetsOf = new Dictionary<Material, List<Sheet>>();
        var ruledOut = new RuledOut(job);
        foreach (var part in job.Parts)
        {
            if (!sheetsOf.TryGetValue(part.Material, out var sheets))
            {
                sheets = sheetsOf[part.Material] = [
                    .. job.Stock.Where(sheet => sheet.Quantity != 0 && sheet.Material.Supplies(part.Material)),
                ];
            }

            var isTooLarge = !sheets.Exists(sheet => Fits(part, sheet));
            if (isTooLarge || ruledOut.Has(part))
            {
                var (reason, option) =
                    misfits.Count >= MostNamed ? ("", null)
                    : isTooLarge ? Why(part, sheets)
                    : ruledOut.Why(part);
                var size = ruler.WithUnit(ruler.Size(part.Material, part.Length, part.Width));
                var cause = $"part {Words.Quote(part.Label())} ({size}) cannot be cut: {reason}";
                misfits.Add(new Notice(null, cause, option is null ? null : new Remedy("see", option.Name)));
            }
        }

        return misfits.Count <= MostNamed
            ? misfits
            : [.. misfits[..MostNamed], new(null, $"{misfits.Count - MostNamed} more parts cannot be cut")];
    }

    /// <summary>Whether the part is small enough for the trimmed sheet.</summary>
    public static bool Fits(Part part, Sheet sheet)
    {
        var room = Usable(sheet);
        return (part.Length <= room.Length && part.Width <= room.Width)
            || (part.CanRotate && part.Width <= room.Length && part.Length <= room.Width);
    }

    private static (decimal Length, decimal Width) Usable(Sheet sheet) =>
        (
            sheet.IsRoll ? Limits.Size : Math.Max(0, sheet.Length - sheet.Trim.Left - sheet.Trim.Right),
            Math.Max(0, sheet.Width - sheet.Trim.Bottom - sheet.Trim.Top)
        );

    /// <summary>The reason, and the option that is behind it if one is.</summary>
    private (string Reason, Setting? Option) Why(Part part, List<Sheet> sheets)
    {
        var material = part.Material;
        var noun = material.StockNoun();
        if (sheets.Count == 0)
        {
            return material is { Name: "", Thickness: null }
                ? ("it has no material, and there is no stock without one", null)
                : ($"there is no stock of {Words.Quote(material.ToString())}", null);
        }

        if (sheets.Find(sheet => Fits(part, sheet with { Trim = new Trim(0) })) is { } trimmed)
        {
            var (length, width) = Usable(trimmed);
            return (
                trimmed.IsRoll
                    ? $"the trim leaves only {ruler.Show(width)} of the roll's width"
                    : $"the trim leaves only {ruler.Size(material, length, width)} of the {noun}",
                options.Trim is null ? null : Settings.Trim
            );
        }

        var listed = part with
        {
            Length = part.Length - job.Oversize,
            Width = part.Width - (material.IsBar() ? 0 : job.Oversize),
        };
        if (sheets.Exists(sheet => Fits(listed, sheet)))
        {
            return (
                $"it fits only without the {ruler.WithUnit(ruler.Show(job.Oversize))} that were added to it",
                Settings.Oversize
            );
        }

        if (!material.IsBar() && sheets.Exists(sheet => Fits(part with { CanRotate = true }, sheet)))
        {
            return part.HasGrain
                ? ("it fits only when rotated, which its grain does not allow", null)
                : ("it fits only when rotated, and nothing says that it may turn", Settings.Rotate);
        }

        if (sheets.TrueForAll(sheet => sheet.IsRoll))
        {
            return ($"it is wider than {(sheets.Count == 1 ? "the" : "every")} roll", null);
        }

        return sheets is [var only]
            ? (
                $"it is larger than the {noun}, which is {ruler.Size(material, only.Length, only.Width)}; a {noun} in "
                    + $"another unit must say so, as in {(material.IsBar() ? "8ft" : "8x4ft")}",
                null
            )
            : ($"it is larger than every {noun}", null);
    }
}
