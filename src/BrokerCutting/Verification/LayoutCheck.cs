namespace BrokerCutting;

/// <summary>The verifier's geometry: can this layout be sawn from this sheet in two stages?</summary>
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

        if (
            layout.FirstCut is not (FirstCut.Horizontal or FirstCut.Vertical)
            || (job.FirstCut != FirstCut.Best && job.FirstCut != layout.FirstCut)
        )
        {
            return $"the job does not allow the first cut '{layout.FirstCut}'";
        }

        var boxes = new List<Box>(layout.Placements.Count);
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

            boxes.Add(
                layout.FirstCut == FirstCut.Horizontal
                    ? new Box(part.Id, placed.X, placed.X + placed.Length, placed.Y, placed.Y + placed.Width)
                    : new Box(part.Id, placed.Y, placed.Y + placed.Width, placed.X, placed.X + placed.Length)
            );
        }

        return FindStageFault(boxes, job.Kerf);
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
        return inside
            ? null
            : (FormattableString)$"part '{part.Id}' at ({placed.X}, {placed.Y}) is off the sheet or in its trim";
    }

    /// <summary>
    /// A first-stage cut runs wherever a kerf's width is clear; what lies between two such cuts is a strip.
    /// </summary>
    private static FormattableString? FindStageFault(List<Box> boxes, decimal kerf)
    {
        boxes.Sort((a, b) => a.Low.CompareTo(b.Low));
        for (int first = 0, next; first < boxes.Count; first = next)
        {
            decimal low = boxes[first].Low;
            decimal high = boxes[first].High;
            Box? crowding = null;
            for (next = first + 1; next < boxes.Count && boxes[next].Low < high + kerf; next++)
            {
                crowding ??= boxes[next].Low >= high ? boxes[next] : null;
                high = Math.Max(high, boxes[next].High);
            }

            var strip = boxes.GetRange(first, next - first);
            strip.Sort((a, b) => a.Start.CompareTo(b.Start));
            for (var index = 1; index < strip.Count; index++)
            {
                Box left = strip[index - 1];
                Box right = strip[index];
                if (right.Start < left.End + kerf)
                {
                    return crowding is null
                        ? $"parts '{left.Part}' and '{right.Part}' {Clash(left, right, kerf)}"
                        : (FormattableString)
                            $"the strip of part '{crowding.Part}' and the one before it lack a kerf between them";
                }
            }

            if (strip.Find(box => box.Low != low && box.High != high) is { } floating)
            {
                return $"part '{floating.Part}' touches neither edge of its strip";
            }
        }

        return null;
    }

    private static string Clash(Box left, Box right, decimal kerf)
    {
        var gap = Math.Max(right.Start - left.End, Math.Max(right.Low - left.High, left.Low - right.High));
        return gap < 0 ? "overlap"
            : gap < kerf ? "lack a kerf between them"
            : "need a third stage of cuts";
    }

    /// <summary>A placement from Start to End along its strip, and from Low to High across it.</summary>
    private sealed record Box(string Part, decimal Start, decimal End, decimal Low, decimal High);
}
