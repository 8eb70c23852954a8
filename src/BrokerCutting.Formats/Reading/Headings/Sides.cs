namespace BrokerCutting.Formats.Reading;

/// <summary>Makes a length, a width and a thickness of whichever sizes a header names.</summary>
internal static class Sides
{
    private static readonly Field[] All = [Fields.Length, Fields.Width, Fields.Upright, Fields.Height, Fields.Depth];
    private static readonly Field[] UsualOrder = [Fields.Length, Fields.Width, Fields.Height];

    public static void Settle(Header header)
    {
        DropVagueSides(header);
        SplitSizeCell(header);
        if (!header.Has(Fields.Length) && header.Has(Fields.Upright))
        {
            header[Fields.Length] = header[Fields.Upright];
            header[Fields.Upright] = null;
        }

        List<Column> sides = Present(header);
        if (sides.Count < 2)
        {
            return;
        }

        // Lists that care for grain give first the size that runs with it.
        var startsWithHeight =
            sides[0].Meaning.Field == Fields.Width
            && sides[1].Meaning.Field == Fields.Height
            && (sides[1].Index, sides[1].Piece ?? 0).CompareTo((sides[0].Index, sides[0].Piece ?? 0)) < 0;
        if (startsWithHeight && header.Has(Fields.Grain))
        {
            sides.Reverse(0, 2);
        }

        Clear(header);
        header[Fields.Length] = sides[0];
        header[Fields.Width] = sides[1];
        header[Fields.Thickness] ??= sides.ElementAtOrDefault(2);
    }

    /// <summary>A bar has a length, and any other size is its section.</summary>
    public static void SettleBars(Header header)
    {
        var sides = Present(header)
            .FindAll(side => side.Meaning.Certainty > Certainty.Vague || side.Meaning.Field == Fields.Length);
        Clear(header);
        if (sides.Count == 0 && header[Fields.Size] is { } sizes)
        {
            sides.Add(sizes with { Piece = Column.Longest });
            header[Fields.Size] = sizes with { Piece = Column.Shorter };
        }

        header[Fields.Length] = sides.FirstOrDefault();
        header[Fields.Width] = sides is [var length, ..] ? length with { IsStandIn = true } : null;
        header[Fields.Section] ??= header[Fields.Size] ?? sides.ElementAtOrDefault(1);
        header[Fields.Thickness] ??= sides.ElementAtOrDefault(2) is { } third
            ? third with
            {
                Meaning = third.Meaning with { Field = Fields.Thickness },
            }
            : null;
        header[Fields.Size] = null;
    }

    /// <summary>Beside two plain sizes, "X" is a position, and "total length" a sum.</summary>
    private static void DropVagueSides(Header header)
    {
        var sides = Present(header);
        if (sides.Count(IsPlain) >= 2)
        {
            foreach (var vague in sides.Where(side => !IsPlain(side)))
            {
                header[vague.Meaning.Field] = null;
            }
        }

        static bool IsPlain(Column column) =>
            column.Meaning.Rank == Heading.MappedRank
            || (column.Meaning.Certainty >= Certainty.Likely && !column.Heading.Cues.HasAny(Cue.Total));
    }

    private static void SplitSizeCell(Header header)
    {
        var sizes = header[Fields.Size];
        header[Fields.Size] = null;

        // Beside a length, "2x4" is a section of timber.
        if (sizes is null || (Present(header).Count > 0 && !sizes.Heading.IsMapped))
        {
            header[Fields.Section] ??= sizes;
            return;
        }

        var order = sizes.Heading.Sizes.Length >= 2 ? sizes.Heading.Sizes : UsualOrder;
        Clear(header);
        for (var piece = 0; piece < order.Length; piece++)
        {
            header[order[piece]] ??= sizes with
            {
                Piece = piece,
                Meaning = sizes.Meaning with { Field = order[piece] },
            };
        }
    }

    private static List<Column> Present(Header header)
    {
        var sides = new List<Column>();
        foreach (var field in All)
        {
            if (header[field] is { } column)
            {
                sides.Add(column);
            }
        }

        return sides;
    }

    private static void Clear(Header header)
    {
        foreach (var field in All)
        {
            header[field] = null;
        }
    }
}
