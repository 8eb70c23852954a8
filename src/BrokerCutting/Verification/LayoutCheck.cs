namespace BrokerCutting;

/// <summary>
/// The verifier's check of one layout: are these the job's parts, and can they be sawn from this sheet?
/// </summary>
internal static class LayoutCheck
{
    public static FormattableString? FindFault(Job job, Dictionary<string, Part> parts, Sheet sheet, Layout layout)
    {
        if (layout.Length != sheet.Length || layout.Width != sheet.Width)
        {
            return $"stock '{sheet.Id}' is {sheet.Length} x {sheet.Width}, not {layout.Length} x {layout.Width}";
        }

        if (layout.Count < 1)
        {
            return $"its count is {layout.Count}";
        }

        var isFree = job.FirstCut == FirstCut.Best || sheet.Material.Kind == MaterialKind.Bar;
        if (
            layout.FirstCut is not (FirstCut.Horizontal or FirstCut.Vertical)
            || !(isFree || job.FirstCut == layout.FirstCut)
        )
        {
            return $"the job does not allow the first cut '{layout.FirstCut}'";
        }

        Material? material = null;
        foreach (var placed in layout.Placements)
        {
            if (!parts.TryGetValue(placed.Part, out var part))
            {
                return $"the job has no part '{placed.Part}'";
            }

            material ??= part.Material;
            if (!sheet.Material.Supplies(part.Material) || material != part.Material)
            {
                return $"part '{part.Id}' is of another material than its sheet";
            }

            if (FindPlacementFault(sheet, part, placed) is { } fault)
            {
                return fault;
            }
        }

        return FindCutFault(job, sheet, layout);
    }

    private static FormattableString? FindCutFault(Job job, Sheet sheet, Layout layout)
    {
        var strips = layout.Pieces.Count > 0 ? layout.Pieces : Dissection.Of(layout, sheet, job.Kerf);
        var check = new TreeCheck(job, layout.Placements);
        return check.FindFault(sheet, strips, alongX: layout.FirstCut == FirstCut.Vertical) is { } fault
            ? Clashes.Find(layout.Placements, Dissection.Of(layout, sheet, job.Kerf), job.Kerf) ?? fault
            : null;
    }

    private static FormattableString? FindPlacementFault(Sheet sheet, Part part, Placement placed)
    {
        if (placed.Rotated && !part.CanRotate)
        {
            return $"part '{part.Id}' is rotated without permission";
        }

        if (
            placed.Length != (placed.Rotated ? part.Width : part.Length)
            || placed.Width != (placed.Rotated ? part.Length : part.Width)
        )
        {
            return $"part '{part.Id}' is {part.Length} x {part.Width}, not {placed.Length} x {placed.Width}";
        }

        var trim = sheet.Trim;
        var inside =
            placed.X >= trim.Left
            && placed.X <= sheet.Length - trim.Right - placed.Length
            && placed.Y >= trim.Bottom
            && placed.Y <= sheet.Width - trim.Top - placed.Width;
        if (!inside)
        {
            return $"part '{part.Id}' at ({placed.X}, {placed.Y}) is off the sheet or in its trim";
        }

        for (var index = 0; index < sheet.Defects.Count; index++)
        {
            if (sheet.Defects[index] is var defect && Covers(placed, defect))
            {
                return $"part '{part.Id}' at ({placed.X}, {placed.Y}) covers the defect at ({defect.X}, {defect.Y})";
            }
        }

        return null;
    }

    private static bool Covers(Placement placed, Defect defect) =>
        placed.X < defect.X + defect.Length
        && defect.X < placed.X + placed.Length
        && placed.Y < defect.Y + defect.Width
        && defect.Y < placed.Y + placed.Width;
}
