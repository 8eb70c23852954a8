namespace BrokerCutting.Formats.Reading;

/// <summary>Makes a length, a width and a thickness of whichever sizes a header names.</summary>
internal static class Sides
{
    private static readonly Field[] All = [Field.Length, Field.Width, Field.Upright, Field.Height, Field.Depth];
    private static readonly Field[] UsualOrder = [Field.Length, Field.Width, Field.Height];

    public static void Settle(Header header)
    {
        DropVagueSides(header);
        SplitSizeCell(header);
        if (!header.Has(Field.Length) && header.Has(Field.Upright))
        {
            header[Field.Length] = header[Field.Upright];
            header[Field.Upright] = null;
        }

        List<Column> sides = [.. All.Select(field => header[field]).OfType<Column>()];
        if (sides.Count < 2)
        {
            return;
        }

        // Lists that care for grain give first the size that runs with it.
        var startsWithHeight =
            sides is [{ Meaning.Field: Field.Width }, { Meaning.Field: Field.Height }, ..]
            && (sides[1].Index, sides[1].Piece ?? 0).CompareTo((sides[0].Index, sides[0].Piece ?? 0)) < 0;
        if (startsWithHeight && header.Has(Field.Grain))
        {
            sides.Reverse(0, 2);
        }

        Array.ForEach(All, field => header[field] = null);
        header[Field.Length] = sides[0];
        header[Field.Width] = sides[1];
        header[Field.Thickness] ??= sides.ElementAtOrDefault(2);
    }

    /// <summary>Beside two plain sizes, "X" is a position, and "total length" a sum.</summary>
    private static void DropVagueSides(Header header)
    {
        if (All.Count(field => header[field] is { } column && IsPlain(column)) >= 2)
        {
            foreach (var field in All.Where(field => header[field] is { } column && !IsPlain(column)))
            {
                header[field] = null;
            }
        }

        static bool IsPlain(Column column) =>
            column.Meaning.Rank == Heading.MappedRank
            || (column.Meaning.Certainty >= Certainty.Likely && !column.Heading.Cues.HasAny(Cue.Total));
    }

    private static void SplitSizeCell(Header header)
    {
        var sizes = header[Field.Size];
        header[Field.Size] = null;

        // Beside a length, "2x4" is a section of timber.
        if (sizes is null || (All.Any(header.Has) && sizes.Meaning.Rank != Heading.MappedRank))
        {
            return;
        }

        var order = sizes.Heading.Sizes.Length >= 2 ? sizes.Heading.Sizes : UsualOrder;
        Array.ForEach(All, field => header[field] = null);
        for (var piece = 0; piece < order.Length; piece++)
        {
            header[order[piece]] ??= sizes with
            {
                Piece = piece,
                Meaning = sizes.Meaning with { Field = order[piece] },
            };
        }
    }
}
