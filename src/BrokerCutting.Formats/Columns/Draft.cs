using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats;

/// <summary>
/// A part or a sheet as a row of typed cells. Its sizes are still as they were written, since the job's unit is settled
/// last. An empty cell is null, or empty text.
/// </summary>
/// <param name="line">Its line in its file.</param>
/// <param name="kind">Whether it is cut as a sheet or as a bar.</param>
internal sealed class Draft(int line, MaterialKind kind)
{
    private readonly object?[] values = new object?[Fields.All.Count];

    public int Line => line;

    /// <summary>Whether its id is only its number in a list that has none.</summary>
    public bool IsNumbered { get; set; }

    /// <summary>Whether its length and width were exchanged, since its grain runs along its width.</summary>
    public bool IsTurned { get; set; }

    /// <summary>Whether it is a roll. Its length is then always empty, and is written as a word.</summary>
    public bool IsRoll { get; init; }

    public bool IsBar => kind == MaterialKind.Bar;

    public bool IsSolidWood => this[Fields.Kind] == Goods.SolidWood.Word;

    /// <summary>The cells of a row of stock that are none of the fields.</summary>
    public List<Detail> Others { get; } = [];

    /// <summary>The sizes that have a say in the job's unit.</summary>
    public List<Measure> Sizes
    {
        get
        {
            var sizes = new List<Measure>();
            foreach (var each in Fields.All)
            {
                if (values[each.Index] is Measure size && each is SizeField { IsNominal: false })
                {
                    sizes.Add(size);
                }
            }

            sizes.AddRange(this[Fields.Defects]?.Defects.SelectMany(defect => defect.Sizes) ?? []);
            return sizes;
        }
    }

    /// <summary>Any field's cell. One that could not be read is its text.</summary>
    public object? this[Field field]
    {
        get => values[field.Index];
        set =>
            values[field.Index] =
                value is "" || (field.IsOfSheets && IsBar) || (IsRoll && field == Fields.Length) ? null : value;
    }

    public string this[TextField field]
    {
        get => (string?)values[field.Index] ?? "";
        set => this[(Field)field] = value;
    }

    public Measure? this[SizeField field]
    {
        get => (Measure?)values[field.Index];
        set => this[(Field)field] = value;
    }

    public decimal? this[MoneyField field]
    {
        get => (decimal?)values[field.Index];
        set => this[(Field)field] = value;
    }

    public Copies? this[CountField field]
    {
        get => (Copies?)values[field.Index];
        set => this[(Field)field] = value;
    }

    public DefectCell? this[DefectsField field]
    {
        get => (DefectCell?)values[field.Index];
        set => this[(Field)field] = value;
    }

    public bool? this[AnswerField field]
    {
        get => (bool?)values[field.Index];
        set => this[(Field)field] = value;
    }

    public static Draft Of(Part part, LengthUnit? unit) =>
        Of(new Draft(0, part.Material.Kind), field => field.ValueOf(part), unit);

    public static Draft Of(Sheet sheet, LengthUnit? unit)
    {
        var draft = Of(
            new Draft(0, sheet.Material.Kind) { IsRoll = sheet.IsRoll },
            field => field.ValueOf(sheet),
            unit
        );
        draft.Others.AddRange(sheet.Details.Where(detail => Fields.Headed(detail.Heading)?.IsOfStock != true));
        return draft;
    }

    public static Draft Of(Extra extra) =>
        new(0, MaterialKind.Sheet)
        {
            [Fields.Name] = extra.Name,
            [(Field)Fields.Quantity] = extra.Quantity,
            [Fields.Kind] = Goods.NotCut.Word,
        };

    /// <summary>Gives a unit to the sizes that have none. Nobody gives a thickness in metres or feet.</summary>
    public void Assume(LengthUnit unit)
    {
        foreach (var field in Fields.All.OfType<SizeField>())
        {
            if (
                this[(Field)field] is Measure { Unit: null } size
                && (!field.IsNominal || unit.Millimetres <= LengthUnit.Inch.Millimetres)
            )
            {
                this[field] = size with { Unit = unit };
            }
        }
    }

    /// <summary>
    /// The row as a length of bar, whose section is its shorter side unless it or its material names one.
    /// </summary>
    public Draft AsBar()
    {
        if (this[Fields.Length] is not { } length || this[Fields.Width] is not { } width)
        {
            return this;
        }

        var bar = new Draft(line, MaterialKind.Bar) { IsNumbered = IsNumbered };
        Fields.All.ForEach(field => bar[field] = this[field]);
        bar.Others.AddRange(Others);
        var isTurned = length.In(width.Unit) < width.Amount;
        bar.IsTurned = IsTurned != isTurned;
        (length, width) = isTurned ? (width, length) : (length, width);
        bar[Fields.Defects] = (isTurned ? this[Fields.Defects]?.Turned() : this[Fields.Defects])?.OnBar();
        bar[Fields.Length] = length;
        if (!CrossSection.IsOfTimber(bar[Fields.Material]))
        {
            bar[(Field)Fields.Section] ??= CrossSection.OfWidth(width.Amount.Text());
        }
        return bar;
    }

    /// <summary>The rows of several lists as one. They are numbered anew unless their ids all differ.</summary>
    public static List<Draft> Join(List<List<Draft>> lists)
    {
        var rows = lists.SelectMany(list => list).ToList();
        if (lists.Count > 1 && rows.DistinctBy(row => row[Fields.Id]).Count() < rows.Count)
        {
            for (var index = 0; index < rows.Count; index++)
            {
                rows[index][Fields.Id] = $"{index + 1}";
            }
        }

        return rows;
    }

    /// <param name="rounding">Puts sizes into the job's unit.</param>
    /// <param name="mayTurn">Whether it turns unless a cell says otherwise.</param>
    public Part ToPart(Rounding rounding, bool mayTurn) =>
        Fill(
            IsBar ? Part.Bar("", 0) : new Part("", 0, 0) { CanRotate = mayTurn },
            (part, field, value) => field.Apply(part, value),
            rounding,
            size => rounding.OfPart(size, line)
        );

    /// <param name="rounding">Puts sizes into the job's unit.</param>
    /// <param name="trim">The trim of each edge for which no cell has one.</param>
    public Sheet ToSheet(Rounding rounding, decimal trim)
    {
        var blank =
            IsBar ? Sheet.Bar("", 0)
            : IsRoll ? Sheet.Roll("", 0)
            : new Sheet("", 0, 0);
        var filled = Fill(
            blank with
            {
                Trim = blank.TrimAllRound(trim),
            },
            (sheet, field, value) => field.Apply(sheet, value),
            rounding,
            rounding.Of
        );
        filled = filled with { Details = [.. filled.Details, .. Others] };
        return this[Fields.Per] is { Length: > 0 } per
            ? PriceBasis.Find(per).Basis!.Apply(filled, rounding.Unit)
            : filled;
    }

    private static Draft Of(Draft draft, Func<Field, object?> valueOf, LengthUnit? unit)
    {
        foreach (var field in Fields.All)
        {
            var value = valueOf(field);
            draft[field] = value switch
            {
                decimal size when field is SizeField => new Measure(size, unit),
                IReadOnlyList<Defect> defects => DefectCell.Of(defects, draft.IsBar, unit),
                _ => value,
            };
        }

        return draft;
    }

    private T Fill<T>(T item, Func<T, Field, object, T> apply, Rounding rounding, Func<Measure, decimal> toCut)
    {
        foreach (var field in Fields.All)
        {
            item = values[field.Index] switch
            {
                null => item,
                Measure size when field is SizeField { IsNominal: true } => apply(
                    item,
                    field,
                    rounding.OfNominal(size)
                ),
                Measure size => apply(item, field, toCut(size)),
                DefectCell defects => apply(item, field, defects.ToDefects(rounding)),
                var value => apply(item, field, value),
            };
        }

        return item;
    }
}
