namespace BrokerCutting.Formats.Reading;

/// <summary>Gives a list the meaning of parts.</summary>
internal static class PartsList
{
    /// <summary>In millimetres.</summary>
    private const int ThickestBoard = 200;

    public static List<PartDraft> Read(ListTable list, ListOptions settings, Notes notes)
    {
        // In a list of parts, a price is what the part is worth.
        Field? worth =
            settings.Goal == Goal.Order ? null
            : list.Header.Has(Field.Value) ? Field.Value
            : Field.Cost;
        foreach (var field in Fields.All)
        {
            var isOfSheets = field is Field.Grain or Field.Lock or Field.Rotate or (>= Field.L1 and <= Field.Banding);
            if (
                field.IsTrim()
                || (isOfSheets && list.Reader.IsLinear)
                || (field is Field.Value or Field.Cost && field != worth)
            )
            {
                list.Header[field] = null;
            }
        }

        if (
            settings.DeductTape is not null
            && list.Header[Field.Length]!.Heading is { Cues: var cues } heading
            && cues.HasAny(Cue.Raw)
        )
        {
            throw InputException.OfOption(
                "deduct-tape",
                $"{Words.Quote(heading.Text)} is a size to cut, from which the tape is off already"
            );
        }

        notes.HasFractions = list.Entries.Exists(row =>
            IsFraction(row.Cell(Field.Length).Text) || IsFraction(row.Cell(Field.Width).Text)
        );
        Sections.ReadAsMaterials(list);
        var idOf = list.Ids();
        var grain = new Grain(list);
        var edges = new EdgeBanding(list, isDeducted: settings.DeductTape is not null);
        var parts = new List<PartDraft>();
        list.ForEach(row =>
        {
            if (row.Count(Field.Quantity) == 0)
            {
                row.Warn("left out (a quantity of 0)");
            }
            else
            {
                parts.Add(ReadPart(list, row, idOf(row), grain, edges) with { Value = ReadValue(list, row, worth) });
            }
        });

        if (parts.Count + (list.Faulty?.Count ?? 0) is 0 or > Limits.PartTypes)
        {
            var cause =
                parts.Count == 0
                    ? "there are no parts below the header"
                    : $"the list is over the limit of {Limits.PartTypes} part types";
            throw new InputException(list.File, cause, list.Header.Line);
        }

        DoubtBlanks(list, parts, "material", part => part.Material.Name.Length == 0);
        DoubtBlanks(list, parts, "thickness", part => part.Material.Thickness is null);
        var pieces = Words.Count(parts.Sum(part => (long)part.Demand), "part");
        var single = list.Header.Has(Field.Quantity) ? "" : ", one of each as there is no quantity column";
        list.Report($"{pieces} in {Words.Count(parts.Count, "row")}{single}", notes, mayTurn: settings.Rotate);
        return parts;
    }

    private static PartDraft ReadPart(ListTable list, ListRow row, string id, Grain grain, EdgeBanding edges)
    {
        row.YesOrNo(Field.Enabled);
        var demand = row.Count(Field.Quantity);
        if (demand is null && list.Header.Has(Field.Quantity))
        {
            list.Remarks.Doubt(row.Line, "no quantity, so one is cut");
        }

        var (banding, unread) = edges.Read(row);
        var note = row.Remark(Field.Note);
        var part = new PartDraft(id, row.Line, row.Side(Field.Length), row.Side(Field.Width))
        {
            Name = row.Label(Field.Name),
            Demand = demand ?? 1,
            Material = MaterialDraft.Of(row),
            CanRotate = grain.CanRotate(row),
            Banding = banding,
            Cabinet = row.Remark(Field.Cabinet),
            Note = note.Length > 0 && unread.Length > 0 ? $"{note}; {unread}" : note + unread,
        };
        if (list.Header[Field.Thickness] is { Meaning.Field: not Field.Thickness })
        {
            part = LayFlat(part, row);
        }

        if (part.Material.Thickness?.In(LengthUnit.Millimetre) > ThickestBoard)
        {
            list.Remarks.Doubt(row.Line, "too thick for a board; if it is an assembly or bought in, delete the row");
        }

        if (!grain.RunsAcross(row))
        {
            return part;
        }

        row.Warn("the grain runs along the width, so length and width are exchanged");
        return part with { Length = part.Width, Width = part.Length, Banding = part.Banding.Turn() };
    }

    private static bool IsFraction(string size) => size.Any("/⁄¼½¾⅛⅜⅝⅞".Contains);

    /// <summary>Of three sizes of which none is called the thickness, as a CAD model's are, the least is.</summary>
    private static PartDraft LayFlat(PartDraft part, ListRow row)
    {
        var least = part.Length.In(part.Width.Unit) < part.Width.Amount ? part.Length : part.Width;
        if (part.Material.Thickness is not { } third || third.In(least.Unit) <= least.Amount)
        {
            return part;
        }

        row.Warn("the least of the three sizes was taken for the thickness");
        var flat = ReferenceEquals(least, part.Length) ? part with { Length = third } : part with { Width = third };
        return flat with { Material = part.Material with { Thickness = least } };
    }

    private static decimal? ReadValue(ListTable list, ListRow row, Field? worth)
    {
        if (worth is not { } field || !list.Header.Has(field))
        {
            return null;
        }

        var value = row.Money(field);
        if (value is null)
        {
            row.Warn("no value, so the part is worth its area");
        }

        return value;
    }

    /// <summary>People often name a material once, and mean it for the rows below too.</summary>
    private static void DoubtBlanks(ListTable list, List<PartDraft> parts, string what, Predicate<PartDraft> isBlank)
    {
        foreach (var part in parts.TrueForAll(isBlank) ? [] : parts.FindAll(isBlank))
        {
            list.Remarks.Doubt(
                part.Line,
                $"no {what}, though other rows have one, so these parts get sheets of their own"
            );
        }
    }
}
