namespace BrokerCutting.Formats.Writing;

/// <summary>How a plan's parts, sheets and patterns are put into words, the same in every output.</summary>
internal static class Wording
{
    /// <summary>More ids than this at one place are not all named there.</summary>
    private const int MostIds = 3;

    /// <summary>Such as "#3 Shelf".</summary>
    public static string Caption(this Part part) => $"#{part.Id.Isolated()} {part.Name.Isolated()}".Trim();

    /// <summary>Such as "4 of Hinge".</summary>
    public static string Line(this Extra extra) => $"{extra.Quantity.Isolated()} of {extra.Name.Isolated()}";

    /// <summary>The ids at one place of a pattern, such as "#3" or "#3/#8".</summary>
    public static string IdsAt(Pattern pattern, int place)
    {
        var ids = pattern.IdsAt(place);
        return string.Join('/', ids.Take(MostIds).Select(id => $"#{id.Isolated()}"))
            + (ids.Count > MostIds ? $"+{ids.Count - MostIds}" : "");
    }

    /// <summary>The part at one place of a pattern, by name if it has only one.</summary>
    public static string NameAt(this Report report, Pattern pattern, int place) =>
        pattern.IdsAt(place) is [var id] ? report.Part(id).Caption() : IdsAt(pattern, place);

    /// <summary>Such as "Birch 18 (2440 × 1220 mm)".</summary>
    public static string Board(this Report report, Material material, Area area)
    {
        var size = report.Ruler.WithUnit(report.Ruler.Size(material, area.Length, area.Width));
        return report.Ruler.Name(material) is { Length: > 0 } name ? $"{name} ({size})" : size;
    }

    /// <summary>The name of a layout's material or, if that has none, what it is cut from.</summary>
    public static string NameOf(this Report report, Layout layout) =>
        report.Ruler.Name(report.MaterialOf(layout)) is { Length: > 0 } name
            ? name
            : $"{Words.Capital(report.NounOf(layout))}s";

    /// <summary>What a layout is cut from.</summary>
    public static string Stock(this Report report, Layout layout) =>
        report.Board(report.MaterialOf(layout), Area.Of(layout))
        + (report.IsRoll(layout) ? " off the roll" : "")
        + (report.Sheet(layout).RackId() is { } id ? $", rack {id.Isolated()}" : "")
        + report.Distinction(layout);

    /// <summary>
    /// A sheet with defects is no longer one like any other of its size, so it is told by its id, unless the rack's
    /// tells it already.
    /// </summary>
    public static string Distinction(this Report report, Layout layout) =>
        report.Sheet(layout) is { Defects.Count: > 0 and var defects } sheet
            ? (sheet.RackId() is null ? $", stock {Words.Quote(layout.Stock).Isolated()}" : "") + WithDefects(defects)
            : "";

    public static string WithDefects(int defects) => defects > 0 ? $" with {Words.Count(defects, "defect")}" : "";

    /// <summary>Such as "exact cuts, strips of at most 620 mm". Empty for a saw without limits.</summary>
    public static string SawRules(this Report report)
    {
        var job = report.Job;
        string?[] rules =
        [
            job.IsExact ? "exact cuts" : null,
            job.MinStrip > 0 ? $"strips of at least {Size(job.MinStrip)}" : null,
            job.MaxStrip is { } most ? $"strips of at most {Size(most)}" : null,
            job.MinWaste > 0 ? $"no waste under {Size(job.MinWaste)}" : null,
        ];
        return string.Join(", ", rules.OfType<string>());

        string Size(decimal size) => report.Ruler.WithUnit(report.Ruler.Show(size));
    }

    /// <summary>Such as "Layout 2 of 5, sheets 3–4: 2 of Birch 18 (2440 × 1220 mm)".</summary>
    public static string Title(this Report report, Pattern pattern) =>
        report.Plan.Goal == Goal.Value
            ? $"Cut from {report.Stock(pattern.Layout)}"
            : $"Layout {pattern.Number} of {report.Patterns.Count}, {report.SheetsOf(pattern)}: {pattern.Sheets} of "
                + $"{report.Stock(pattern.Layout)}";

    /// <summary>Such as "Layout 2, sheets 3–4".</summary>
    public static string ShortTitle(this Report report, Pattern pattern) =>
        $"Layout {pattern.Number}, {report.SheetsOf(pattern)}";

    /// <summary>The size to cut, and the finished one if that differs.</summary>
    public static string Sizes(this Report report, Part part)
    {
        var ruler = report.Ruler;
        var cut = ruler.Size(part.Material, part.Length, part.Width);
        var finished = ruler.Size(part.Material, part.Length - part.ExtraLength, part.Width - part.ExtraWidth);
        return cut == finished ? cut : $"cut {cut}, finished {finished}";
    }

    /// <summary>Such as "L1 W2: oak; L2: white". Empty if no edge has tape.</summary>
    public static string Tapes(this Banding banding) =>
        string.Join(
            "; ",
            banding
                .Edges()
                .GroupBy(edge => edge.Tape)
                .Select(same => $"{string.Join(' ', same.Select(edge => edge.Name))}: {same.Key.Isolated()}")
        );

    /// <summary>A part's banding, cabinet and note, as far as it has them.</summary>
    public static IEnumerable<string> Remarks(this Part part) =>
        ((string[])[part.Banding.Tapes(), part.Cabinet.Isolated(), part.Note.Isolated()]).Where(remark =>
            remark.Length > 0
        );

    /// <summary>The same, after its place in a matched set if it has one.</summary>
    public static IEnumerable<string> Remarks(this Report report, Part part) =>
        report.Matches.MarkOf(part.Id) is { Length: > 0 } mark ? part.Remarks().Prepend(mark) : part.Remarks();

    /// <summary>Such as "#3 Shelf, Birch 18 (560 × 300 mm): 2 of 4".</summary>
    public static string Shortfall(this Report report, Part part) =>
        $"{part.Caption()}, {report.Board(part.Material, new Area(0, 0, part.Length, part.Width))}: "
        + $"{report.CopiesLeft(part)} of {part.Demand}";

    private static string SheetsOf(this Report report, Pattern pattern)
    {
        var noun = report.NounOf(pattern.Layout);
        var last = pattern.FirstSheet + pattern.Sheets - 1;
        return pattern.Sheets == 1 ? $"{noun} {last}" : $"{noun}s {pattern.FirstSheet}–{last}";
    }
}
