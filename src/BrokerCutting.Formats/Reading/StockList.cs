namespace BrokerCutting.Formats.Reading;

/// <summary>Gives a list the meaning of sheets and bars.</summary>
internal static class StockList
{
    /// <summary>What changes places when a sheet is laid the other way.</summary>
    private static readonly Field[][] Turned =
    [
        [Fields.Length, Fields.Width],
        [Fields.LeftTrim, Fields.BottomTrim],
        [Fields.RightTrim, Fields.TopTrim],
    ];

    public static List<Draft> Read(ListTable list, Notes notes, bool isRack = false)
    {
        list.Drop(field =>
            field is { Heading: not null, IsOfStock: false } || field.IsAnyOf(Fields.Lock, Fields.Banding)
        );
        var idOf = isRack ? row => row.Text(Fields.Id) : list.Ids();
        var plainColumns = list.PlainColumns(Fields.Id, Fields.Quantity, Fields.Cost, Fields.Grain, Fields.Defects);
        var grain = new Grain(list);
        var others = OtherColumns(list);
        var isPriced = list.Entries.Exists(row => !row.Cell(Fields.Cost).IsEmpty);
        var sheets = new List<Draft>();
        list.ForEach(row =>
        {
            var sheet = row.ToDraft(idOf(row), plainColumns);
            sheet[Fields.Quantity] = row.IsRoll && !row.Cell(Fields.Quantity).HasDigit ? null : ReadQuantity(list, row);
            sheet[Fields.Per] = isPriced ? ReadBasis(list, row) : "";
            sheet[Fields.Cost] = isPriced ? ReadCost(row) : null;
            sheet.IsNumbered = !list.Header.Has(Fields.Id) && !list.Header.Has(Fields.Number);
            RollPrice.Settle(sheet, row, list.Remarks);
            DefectColumn.Read(list, row, sheet);
            if (!sheet.IsBar && grain.CanRotate(row) == false && grain.RunsAcross(row))
            {
                if (row.IsRoll)
                {
                    throw row.Fault(
                        Fields.Grain,
                        "a roll's grain must run along it; if it does not, exchange each part's length and width"
                    );
                }

                row.Warn("the grain runs along the width, so length and width are exchanged");
                Array.ForEach(Turned, pair => (sheet[pair[0]], sheet[pair[1]]) = (sheet[pair[1]], sheet[pair[0]]));
                sheet[Fields.Defects] = sheet[Fields.Defects]?.Turned();
                sheet.IsTurned = true;
            }

            foreach (var (heading, index) in others)
            {
                if (row.Row[index] is { IsEmpty: false, IsUnsavedFormula: false } cell)
                {
                    sheet.Others.Add(new Detail(heading, cell.Text.Printable().Shortened()));
                }
            }

            sheets.Add(sheet);
        });
        DoubtFreeOffcuts(list, sheets);
        if (
            sheets.Count + (list.Faulty?.Count ?? 0) is var count
            && (count == 0 || (count > Limits.StockTypes && !isRack))
        )
        {
            var cause =
                sheets.Count == 0
                    ? $"there are no {(list.Reader.IsLinear ? "bars" : "sheets")} below the header"
                    : $"the list is over the limit of {Limits.StockTypes} sheet sizes";
            throw new InputException(list.File, cause, list.Header.Line);
        }

        var contents = sheets.GroupBy(sheet =>
            sheet.IsBar ? "bar length"
            : sheet.IsRoll ? "roll"
            : "sheet size"
        );
        list.Report(string.Join(" and ", contents.Select(kind => Words.Count(kind.Count(), kind.Key))), notes, field =>
            field.IsAnyOf(Fields.Cost, Fields.Trim, Fields.Enabled)
        );
        return sheets;
    }

    /// <summary>The sheet, the bar and the roll that the options give, as far as they do.</summary>
    public static List<Draft> OfOptions(ListOptions options)
    {
        var stock = new List<Draft>();
        if (options.Sheet is { } sheet)
        {
            var (length, width) = OptionSizes.Sheet(sheet, options.Mark);
            stock.Add(new Draft(0, MaterialKind.Sheet) { [Fields.Length] = length, [Fields.Width] = width });
        }

        if (options.Bar is { } bar)
        {
            stock.Add(new Draft(0, MaterialKind.Bar) { [Fields.Length] = OptionSizes.Bar(bar, options.Mark) });
        }

        if (options.Roll is { } roll)
        {
            stock.Add(
                new Draft(0, MaterialKind.Sheet)
                {
                    IsRoll = true,
                    [Fields.Width] = OptionSizes.Roll(roll, options.Mark),
                }
            );
        }

        stock.ForEach(row => row[Fields.Id] = $"{stock.IndexOf(row) + 1}");
        return stock;
    }

    /// <summary>A sheet and a bar as long as the longest of the parts, for a job that is not to be solved.</summary>
    public static List<Draft> StandIns(List<Draft> parts)
    {
        var longest = parts.SelectMany(part => part.Sizes).MaxBy(size => size.In(LengthUnit.Millimetre));
        return
        [
            new(0, MaterialKind.Sheet)
            {
                [Fields.Id] = "1",
                [Fields.Length] = longest,
                [Fields.Width] = longest,
            },
            new(0, MaterialKind.Bar) { [Fields.Id] = "2", [Fields.Length] = longest },
        ];
    }

    /// <summary>
    /// Null is any number. Several rows with no column for it may be offcuts, of which there is one each.
    /// </summary>
    private static Copies? ReadQuantity(ListTable list, ListRow row)
    {
        var text = row.Text(Fields.Quantity);
        var isUncounted = list.Header.Has(Fields.Quantity)
            ? list.Vocabulary.Is(text, Cue.Uncounted)
            : list.Entries.Count > 1;
        return isUncounted ? new Copies(null, IsUncounted: true)
            : text is "" or "-1" || list.Vocabulary.Is(text, Cue.Unlimited) ? null
            : new Copies(row.Count(Fields.Quantity));
    }

    /// <summary>
    /// The columns that are not used, by their headings. One that the next reading could take for a field of ours is
    /// not kept.
    /// </summary>
    private static List<OtherColumn> OtherColumns(ListTable list)
    {
        var others = new List<OtherColumn>();
        for (var index = 0; index < list.Header.Headings.Length; index++)
        {
            if (list.Header.FieldAt(index) is { } field && field != Fields.Ignore)
            {
                continue;
            }

            var heading = Heading.Read(list.HeadingAt(index).Text, mapped: null, list.Vocabulary);
            var isOurs = heading.Meanings.Exists(meaning =>
                meaning.Certainty > Certainty.Vague && meaning.Field is { IsOfStock: true } or { Heading: null }
            );
            var name = heading.Text.Shortened();
            var isApt = name.Length > 0 && !others.Exists(other => other.Heading == name);
            if (!isOurs)
            {
                others.Add(new OtherColumn(isApt ? name : $"Column {index + 1}", index));
            }
        }

        return others;
    }

    /// <summary>A blank is any number, and a plan takes all that it can of what is free.</summary>
    private static void DoubtFreeOffcuts(ListTable list, List<Draft> sheets)
    {
        var free = sheets.FindAll(sheet => sheet[(Field)Fields.Cost] is 0m);
        foreach (
            var sheet in free.FindAll(sheet =>
                free.Count < sheets.Count && sheet[Fields.Quantity] is null && IsBlank(sheet)
            )
        )
        {
            list.Remarks.Doubt(
                sheet.Line,
                "this is free and has no quantity, so the plan may take any number of it; write how many you have, "
                    + "or 'unlimited'"
            );
        }

        bool IsBlank(Draft sheet) => list.Entries.Find(row => row.Line == sheet.Line)!.Cell(Fields.Quantity).IsEmpty;
    }

    /// <summary>An area beside prices would make this sheet dearer than all others.</summary>
    private static decimal ReadCost(ListRow row) =>
        row.Money(Fields.Cost)
        ?? throw row.Fault(
            Fields.Cost,
            "the cost is missing, though other sheets have one; write 0 for an offcut that is free"
        );

    /// <summary>It stands in the price's own cell, as in "8 €/m²", in a column of its own, or in the heading.</summary>
    private static string ReadBasis(ListTable list, ListRow row)
    {
        var (field, text) = ((Field)Fields.Per, row.Text(Fields.Per));
        if (
            row.Cell(Fields.Cost).Text.Split('/', 2, StringSplitOptions.TrimEntries) is [var price, [>= 'A', ..] unit]
            && price.Any(char.IsDigit)
        )
        {
            row.Set(Fields.Cost, new Tables.Cell(price));
            (field, text) = (Fields.Cost, unit);
        }

        if (text.Length == 0)
        {
            return list.Header[Fields.Cost]!.Heading.Basis?.Word ?? "";
        }

        var isWhole = list.Vocabulary.CuesIn(text).HasAny(Cue.Each | Cue.Panel | Cue.SheetGoods | Cue.BarGoods);
        return PriceBasis.Find(text).Basis?.Word
            ?? (
                isWhole
                    ? ""
                    : throw row.Fault(field, $"{Words.Quote(text)} is not piece, m, ft, m2, ft2, m3 or board foot")
            );
    }

    private sealed record OtherColumn(string Heading, int Index);
}
