using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Web.Workshop;

/// <summary>A kind of sheet, bar or roll on the rack, as the database has it. Its sizes are in its own unit.</summary>
internal sealed record RackItem(string Unit, decimal Length, decimal Width, string Material)
{
    /// <summary>The heading of the detail that says where an offcut came from.</summary>
    public const string OriginHeading = "Origin";

    public decimal? Thickness { get; init; }

    public bool IsBar { get; init; }

    public bool IsRoll { get; init; }

    /// <summary>Whether there is any number of it, so that no plan uses it up.</summary>
    public bool IsEndless { get; init; }

    /// <summary>What one costs, or a unit of a roll's length. Null is free, or not known.</summary>
    public decimal? Cost { get; init; }

    /// <summary>Null leaves the trim to each project.</summary>
    public Trim? Trim { get; init; }

    public IReadOnlyList<Defect> Defects { get; init; } = [];

    public IReadOnlyList<Detail> Details { get; init; } = [];

    public static RackItem Of(Sheet sheet, string unit) =>
        new(unit, sheet.Length.Trimmed(), sheet.Width.Trimmed(), sheet.Material.Name)
        {
            Thickness = sheet.Material.Thickness?.Trimmed(),
            IsBar = sheet.Material.IsBar(),
            IsRoll = sheet.IsRoll,
            Cost = sheet is { IsPriced: true, Cost: > 0 } ? sheet.Cost.Trimmed() : null,
            Trim = new(
                sheet.Trim.Left.Trimmed(),
                sheet.Trim.Right.Trimmed(),
                sheet.Trim.Bottom.Trimmed(),
                sheet.Trim.Top.Trimmed()
            ),
            Defects =
            [
                .. sheet.Defects.Select(defect => new Defect(
                    defect.X.Trimmed(),
                    defect.Y.Trimmed(),
                    defect.Length.Trimmed(),
                    defect.Width.Trimmed()
                )),
            ],
            Details = sheet.Details,
        };

    /// <summary>Whether all is the same, but for the order of the details, which is that of a list's columns.</summary>
    public bool IsLike(RackItem other) => InOrder() == other.InOrder();

    private string InOrder() =>
        Stored.Write(this with { Details = [.. Details.OrderBy(detail => detail.Heading, StringComparer.Ordinal)] });
}

/// <summary>An item with its place on the rack.</summary>
/// <param name="Number">Its number in the database, which no other item ever has.</param>
/// <param name="Id">What its label says. No two items on the rack have the same.</param>
/// <param name="Count">How many there are now; 1 if there is any number.</param>
/// <param name="Item">What it is.</param>
internal sealed record RackRow(long Number, string Id, int Count, RackItem Item)
{
    private Material Material =>
        new(Item.Material, Item.Thickness) { Kind = Item.IsBar ? MaterialKind.Bar : MaterialKind.Sheet };

    private Ruler Ruler => new(new Job([], []) { Unit = Item.Unit });

    public string MaterialName => Ruler.Name(Material);

    public string Size =>
        (
            Item.IsRoll
                ? $"roll, {Ruler.WithUnit(Ruler.Show(Item.Width))} wide"
                : Ruler.WithUnit(Ruler.Size(Material, Item.Length, Item.Width))
        ) + Wording.WithDefects(Item.Defects.Count);

    /// <summary>Where it came from, and whatever else its list said of it.</summary>
    public string Remarks => string.Join(" · ", Item.Details.Select(detail => detail.Text.Isolated()));

    /// <summary>As a row of a stock list.</summary>
    /// <param name="hasCost">Whether the list has prices, among which an item without one is free.</param>
    public Draft ToDraft(bool hasCost)
    {
        var sheet = new Sheet(Id, Item.Length, Item.Width)
        {
            Material = Material,
            IsRoll = Item.IsRoll,
            Quantity = Item.IsEndless ? null : Count,
            Trim = Item.Trim ?? new(0),
            Defects = Item.Defects,
            Details = Item.Details,
        };
        var unit = LengthUnit.Find(Item.Unit);
        var row = Draft.Of(hasCost ? sheet with { Cost = Item.Cost ?? 0 } : sheet, unit);
        if (Item.IsRoll && hasCost)
        {
            row[Fields.Per] = "m";
            row[Fields.Cost] = (row[Fields.Cost] * 1000 / unit!.Millimetres)?.Trimmed();
        }

        Fields.All.FindAll(field => field.IsTrim && Item.Trim is null).ForEach(trim => row[trim] = null);
        return row;
    }
}
