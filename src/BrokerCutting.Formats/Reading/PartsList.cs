namespace BrokerCutting.Formats.Reading;

/// <summary>Gives a listing the meaning of parts.</summary>
internal static class PartsList
{
    public static List<Draft<Part>> Read(Listing listing, JobSettings settings, Notes notes)
    {
        // In a list of parts, a price is what the part is worth.
        var worth = listing.Header[Field.Value] is null ? Field.Cost : Field.Value;
        foreach (var field in (Field[])[Field.Value, Field.Cost, Field.Trim, Field.LeftTrim, Field.RightTrim, Field.BottomTrim, Field.TopTrim])
        {
            if (field != worth || settings.Goal == Goal.Order)
            {
                listing.Header.Ignore(field);
            }
        }

        if (listing.Header[Field.Quantity] is null && listing.Header[Field.Number] is { } number && listing.Entries.Exists(row => row.Text(Field.Number) != $"{row.Number}"))
        {
            notes.Warnings.Add($"{listing.File}: one of each part is cut; if {Words.Quote(number.Heading)} holds quantities, give --columns quantity={number.Heading}");
        }

        var idOf = listing.Ids();
        var drafts = new List<Draft<Part>>();
        long pieces = 0;
        foreach (var row in listing.Entries)
        {
            var demand = row.Count(Field.Quantity);
            if (demand == 0)
            {
                row.Remark("left out (a quantity of 0)");
                continue;
            }

            var (length, width, value, _) = (row.Side(Field.Length), row.Side(Field.Width), row.Money(worth), row.YesOrNo(Field.Enabled));
            if (demand is null && listing.Header[Field.Quantity] is not null)
            {
                row.Remark("no quantity, so one is cut");
            }

            if (value is null && listing.Header[worth] is not null)
            {
                row.Remark("no value, so the part is worth its area");
            }

            if (Vocabulary.IsAcrossGrain(row.Key(Field.Grain)))
            {
                (length, width) = (width, length);
                row.Remark("the grain runs along the width, so length and width are exchanged");
            }

            var (id, name, material, canRotate) = (idOf(row), row.Text(Field.Name), ReadMaterial(row), CanRotate(row) ?? settings.Rotate);
            pieces += demand ?? 1;
            drafts.Add(new Draft<Part>([length, width], size =>
            {
                var part = new Part(id, size(length), size(width)) { Demand = demand ?? 1, Name = name, Material = material(size), CanRotate = canRotate };
                return value is null ? part : part with { Value = value.Value };
            }));
        }

        if (drafts.Count is 0 or > Limits.PartTypes)
        {
            throw new InputException(listing.File, drafts.Count == 0 ? "there are no parts below the header" : $"the list is over the limit of {Limits.PartTypes} part types", listing.Header.Row.Line);
        }

        var single = listing.Header[Field.Quantity] is null ? ", one of each as there is no quantity column" : "";
        listing.Report($"{Words.Count(pieces, "part")} in {Words.Count(drafts.Count, "row")}{single}", notes);
        return drafts;
    }

    /// <summary>A thickness only tells boards apart, so it may be rounded when it changes its unit.</summary>
    public static Func<Func<Measure, decimal>, Material> ReadMaterial(ListRow row)
    {
        var name = string.Join(' ', row.Text(Field.Material).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        var thickness = row.Size(Field.Thickness);
        return size => new Material(name, thickness is null ? null : decimal.Round(size(thickness), 6));
    }

    /// <summary>Null where the file leaves it open. A lock in either column wins.</summary>
    private static bool? CanRotate(ListRow row)
    {
        var grain = row.Key(Field.Grain);
        var locked = Vocabulary.IsAlongGrain(grain) || Vocabulary.IsAcrossGrain(grain) ? true : row.YesOrNo(Field.Grain);

        // MaxCut writes 2 for "the same as the material".
        var free = row.Text(Field.Rotate) == "2" ? null : row.YesOrNo(Field.Rotate);
        return locked == true ? false : free ?? !locked;
    }
}
