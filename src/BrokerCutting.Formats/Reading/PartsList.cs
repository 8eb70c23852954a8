namespace BrokerCutting.Formats.Reading;

/// <summary>Gives a list the meaning of parts.</summary>
internal sealed class PartsList
{
    /// <summary>In millimetres.</summary>
    private const int ThickestBoard = 200;

    private readonly ListTable list;
    private readonly ListOptions options;
    private readonly Grain grain;
    private readonly EdgeBanding edges;
    private readonly Func<ListRow, string> idOf;
    private readonly List<Field> plainColumns;

    /// <summary>The column that says what a part is worth, if that matters.</summary>
    private readonly Field? worth;

    private PartsList(ListTable list, ListOptions options, bool keepsValues)
    {
        this.list = list;
        this.options = options;

        // In a list of parts, a price is what the part is worth.
        worth =
            options.Goal == Goal.Order && !keepsValues ? null
            : list.Header.Has(Fields.Value) || list.Header[Fields.Cost]?.Heading.Basis is not null ? Fields.Value
            : Fields.Cost;
        list.Drop(field => field is MoneyField ? field != worth : field is { Heading: not null, IsOfParts: false });
        RefuseTapeOffRawSizes();
        MatchColumn.ClearAllButNames(list);
        Titles.ReadAsMaterials(list);
        idOf = list.Ids();
        grain = new Grain(list);
        edges = new EdgeBanding(list, isDeducted: options.DeductTape is not null);
        plainColumns = list.PlainColumns([
            Fields.Id,
            Fields.Value,
            Fields.Cost,
            Fields.Grain,
            Fields.Rotate,
            .. Fields.Edges,
        ]);
    }

    /// <param name="list">The list.</param>
    /// <param name="options">The options.</param>
    /// <param name="notes">Hears how it was read.</param>
    /// <param name="keepsValues">Whether values are read for an order too, whose goal may yet change.</param>
    public static List<Draft> Read(ListTable list, ListOptions options, Notes notes, bool keepsValues = false)
    {
        var reader = new PartsList(list, options, keepsValues);
        var parts = new List<Draft>();
        list.ForEach(row =>
        {
            if (row.Count(Fields.Quantity) == 0 || row.Count(Fields.Times) == 0)
            {
                row.Warn("left out (a quantity of 0)");
            }
            else
            {
                parts.Add(reader.ReadPart(row));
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

        notes.IsOfProject = list.IsGrid;
        notes.Extras.AddRange(list.Extras);
        notes.HasFractions |= list.Entries.Exists(row =>
            IsFraction(row.Cell(Fields.Length).Text) || IsFraction(row.Cell(Fields.Width).Text)
        );
        foreach (var alike in (List<Draft>[])[parts.FindAll(part => !part.IsBar), parts.FindAll(part => part.IsBar)])
        {
            reader.DoubtBlanks(alike, Fields.Material);
            reader.DoubtBlanks(alike, Fields.Thickness);
        }

        reader.DoubtBlanks(parts.FindAll(part => part.IsBar && part[Fields.Material] == ""), Fields.Section);
        var pieces = Words.Count(parts.Sum(part => (long)(part[Fields.Quantity]?.Number ?? 1)), "part");
        var single = list.Header.Has(Fields.Quantity) ? "" : ", one of each as there is no quantity column";
        list.Report($"{pieces} in {Words.Count(parts.Count, "row")}{single}", notes, IsWanted);
        return parts;

        bool IsWanted(Field field) =>
            field.IsAnyOf(Fields.Enabled, Fields.Times)
            || (field == Fields.Rotate && options.Rotate)
            || (field == Fields.Value && options.Goal == Goal.Value && !list.Header.Has(Fields.Cost))
            || (field.Role == FieldRole.Tape && options.DeductTape is not null && !list.Reader.IsLinear);
    }

    private static bool IsFraction(string size) => size.Any("/⁄¼½¾⅛⅜⅝⅞".Contains);

    /// <summary>Of three sizes of which none is called the thickness, as a CAD model's are, the least is.</summary>
    private static void LayFlat(Draft part, ListRow row)
    {
        var (length, width) = (part[Fields.Length]!, part[Fields.Width]!);
        var least = length.In(width.Unit) < width.Amount ? Fields.Length : Fields.Width;
        if (part[Fields.Thickness] is { } third && third.In(part[least]!.Unit) > part[least]!.Amount)
        {
            row.Warn("the least of the three sizes was taken for the thickness");
            (part[least], part[Fields.Thickness]) = (third, part[least]);
        }
    }

    private void RefuseTapeOffRawSizes()
    {
        var heading = list.Header[Fields.Length]!.Heading;
        if (options.DeductTape is not null && heading.Cues.HasAny(Cue.Raw))
        {
            throw InputException.OfOption(
                Settings.DeductTape.Name,
                $"the column {Words.Quote(heading.Text)} holds sizes to cut, so the tape has been taken off already"
            );
        }
    }

    private Draft ReadPart(ListRow row)
    {
        row.YesOrNo(Fields.Enabled);
        var part = row.ToDraft(idOf(row), plainColumns);
        if (part[Fields.Quantity] is null && list.Header.Has(Fields.Quantity))
        {
            list.Remarks.Doubt(row.Line, "no quantity, so one is cut");
        }

        var copies = (long)(part[Fields.Quantity]?.Number ?? 1) * (row.Count(Fields.Times) ?? 1);
        part[Fields.Quantity] =
            copies <= Limits.Demand
                ? new Copies((int)copies)
                : throw row.Fault(Fields.Times, $"the quantity of all sets is over the limit of {Limits.Demand}");
        part[Fields.Value] = ReadValue(row);
        if (part.IsBar)
        {
            return part;
        }
        if (list.Header[Fields.Thickness] is { } thickness && thickness.Meaning.Field != Fields.Thickness)
        {
            LayFlat(part, row);
        }

        if (part[Fields.Thickness]?.In(LengthUnit.Millimetre) > ThickestBoard)
        {
            list.Remarks.Doubt(row.Line, "too thick for a board; if it is an assembly or bought in, delete the row");
        }

        ReadGrainAndBanding(part, row);
        return part;
    }

    private void ReadGrainAndBanding(Draft part, ListRow row)
    {
        if (list.Header.Has(Fields.Rotate))
        {
            part[Fields.Rotate] = grain.CanRotate(row);
        }
        else
        {
            part[Fields.Grain] = !grain.CanRotate(row);
        }

        var (banding, unread) = edges.Read(row);
        if (grain.RunsAcross(row))
        {
            row.Warn("the grain runs along the width, so length and width are exchanged");
            (part[Fields.Length], part[Fields.Width]) = (part[Fields.Width], part[Fields.Length]);
            banding = banding.Turn();
            part.IsTurned = true;
        }

        (part[Fields.L1], part[Fields.L2], part[Fields.W1], part[Fields.W2]) = banding;
        var note = part[Fields.Note];
        part[Fields.Note] = note.Length > 0 && unread.Length > 0 ? $"{note}; {unread}" : note + unread;
    }

    private decimal? ReadValue(ListRow row)
    {
        if (worth is null || !list.Header.Has(worth))
        {
            return null;
        }

        // An order does not need it, so a bad cell is only left out.
        if (options.Goal == Goal.Order && (row.Cell(worth).IsSpoilt || !row.Cell(worth).HasDigit) && !list.IsGrid)
        {
            return null;
        }

        var value = row.Money(worth);
        if (value is null)
        {
            row.Warn("no value, so the part is worth its area");
        }

        return value;
    }

    /// <summary>People often name a material once, and mean it for the rows below too.</summary>
    private void DoubtBlanks(List<Draft> parts, Field field)
    {
        var blank = parts.FindAll(part => part[field] is null);
        foreach (var part in blank.Count == parts.Count ? [] : blank)
        {
            list.Remarks.Doubt(
                part.Line,
                $"no {field}, though other rows have one, so these parts get {(part.IsBar ? "bar" : "sheet")}s of "
                    + "their own"
            );
        }
    }
}
