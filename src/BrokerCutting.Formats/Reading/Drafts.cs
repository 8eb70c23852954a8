namespace BrokerCutting.Formats.Reading;

/// <summary>A board as a list names it.</summary>
internal sealed record MaterialDraft(string Name, string Colour, Measure? Thickness)
{
    public static readonly MaterialDraft Unspecified = new("", "", null);

    /// <summary>A thickness only tells boards apart, so it may be rounded when it changes its unit.</summary>
    private const int ThicknessDecimals = 6;

    public static MaterialDraft Of(ListRow row) =>
        new(
            Tidy(row.Text(Field.Material)),
            Tidy($"{row.Text(Field.Colour)} {SectionOf(row)}"),
            row.Size(Field.Thickness)
        );

    public Material Finish(UnitChoice units) =>
        new(Name, Thickness is null ? null : decimal.Round(units.Convert(Thickness), ThicknessDecimals));

    /// <summary>"2x4", or a width in words that keep it apart from the thickness.</summary>
    private static string SectionOf(ListRow row) =>
        row.Text(Field.Section) is var text and not "" && SizeCell.Split(text).Length == 1
            ? $"({text} wide)"
            : row.Text(Field.Section);

    private static string Tidy(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}

/// <summary>A part whose sizes are still as they were written, since the job's unit is settled last.</summary>
internal sealed record PartDraft(string Id, int Line, Measure Length, Measure Width)
{
    public string Name { get; init; } = "";

    public int Demand { get; init; } = 1;

    public decimal? Value { get; init; }

    /// <summary>Null where the list leaves it open.</summary>
    public bool? CanRotate { get; init; }

    public MaterialDraft Material { get; init; } = MaterialDraft.Unspecified;

    public Banding Banding { get; init; } = Banding.None;

    public string Cabinet { get; init; } = "";

    public string Note { get; init; } = "";

    public decimal ExtraLength { get; init; }

    public decimal ExtraWidth { get; init; }

    public Part Finish(UnitChoice units, Rounding rounding, bool rotate)
    {
        var part = new Part(Id, rounding.OfPart(Length, Line) + ExtraLength, rounding.OfPart(Width, Line) + ExtraWidth)
        {
            ExtraLength = ExtraLength,
            ExtraWidth = ExtraWidth,
            Banding = Banding,
            Cabinet = Cabinet,
            Note = Note,
            HasGrain = CanRotate == false,
            Demand = Demand,
            Name = Name,
            Material = Material.Finish(units),
            CanRotate = CanRotate ?? rotate,
        };
        return Value is { } value ? part with { Value = value } : part;
    }
}

/// <summary>A sheet whose sizes are still as they were written.</summary>
internal sealed record SheetDraft(string Id, Measure Length, Measure Width)
{
    public string Name { get; init; } = "";

    public int Line { get; init; }

    /// <summary>Left, right, bottom and top; null where the list leaves one open.</summary>
    public Measure?[] Trims { get; init; } = new Measure?[4];

    /// <summary>Null is any number.</summary>
    public int? Quantity { get; init; }

    public bool IsUncounted { get; init; }

    public decimal? Cost { get; init; }

    public MaterialDraft Material { get; init; } = MaterialDraft.Unspecified;

    public Measure[] Sizes(Measure trim) => [Length, Width, .. Trims.Select(own => own ?? trim)];

    public Sheet Finish(UnitChoice units, Rounding rounding, Measure trim)
    {
        var sizes = Array.ConvertAll(Sizes(trim), rounding.Of);
        var sheet = new Sheet(Id, sizes[0], sizes[1])
        {
            Quantity = Quantity,
            IsUncounted = IsUncounted,
            Material = Material.Finish(units),
            Trim = new Trim(sizes[2], sizes[3], sizes[4], sizes[5]),
        };
        return Cost is { } cost ? sheet with { Cost = cost } : sheet;
    }
}
