using System.Text.Json.Serialization.Metadata;

namespace BrokerCutting.RabbitMq.Version2;

/// <summary>
/// What version 2 keeps beside a job's spec, where its first peers look for it. Every other property of a job, a part
/// or a sheet travels in the spec, and needs no mention here.
/// </summary>
internal sealed record Provenance
{
    public IReadOnlyList<Notice> Doubts { get; init; } = [];

    /// <summary>Set if any stock is uncounted. Unless the spec says which, all without a quantity is.</summary>
    public InputPlace? UncountedStock { get; init; }

    public bool IsStrict { get; init; }

    public bool CostIsArea { get; init; }

    /// <summary>Whether every material is a bar.</summary>
    public bool IsLinear { get; init; }

    public bool HasFractions { get; init; }

    public decimal Oversize { get; init; }

    public decimal? Tape { get; init; }

    /// <summary>By the part's id, for the parts that have any.</summary>
    public Dictionary<string, PartDetails> Details { get; init; } = [];

    /// <summary>Keeps a serializer from writing in the spec what stands here.</summary>
    public static void LeaveOutOfSpec(JsonTypeInfo contract)
    {
        string[] here =
            contract.Type == typeof(Job)
                ?
                [
                    nameof(Job.Name),
                    nameof(Job.Doubts),
                    nameof(Job.IsStrict),
                    nameof(Job.UsesFractions),
                    nameof(Job.Oversize),
                    nameof(Job.TapeThickness),
                ]
            : contract.Type == typeof(Part)
                ?
                [
                    nameof(Part.Cabinet),
                    nameof(Part.Note),
                    nameof(Part.Banding),
                    nameof(Part.ExtraLength),
                    nameof(Part.ExtraWidth),
                ]
            : contract.Type == typeof(Sheet) ? [nameof(Sheet.IsPriced)]
            : [];
        foreach (var name in here)
        {
            contract.Properties.Remove(
                contract.Properties.Single(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            );
        }
    }

    public static Provenance Of(Job job) =>
        new()
        {
            Doubts = job.Doubts,
            UncountedStock = job.Stock.Any(sheet => sheet.IsUncounted) ? new InputPlace("stock") : null,
            IsStrict = job.IsStrict,
            CostIsArea = !job.Stock.Any(sheet => sheet.IsPriced),
            IsLinear = job.Parts.All(part => part.Material.Kind == MaterialKind.Bar),
            HasFractions = job.UsesFractions,
            Oversize = job.Oversize,
            Tape = job.TapeThickness,
            Details = job
                .Parts.Where(part => PartDetails.Of(part) != PartDetails.None)
                .ToDictionary(part => part.Id, PartDetails.Of),
        };

    public bool IsWhole() => !Doubts.Contains(null) && !Details.ContainsValue(null!);

    public Job AddTo(Job spec)
    {
        var isAllUncounted = UncountedStock is not null && !spec.Stock.Any(sheet => sheet.IsUncounted);
        return spec with
        {
            Parts = [.. spec.Parts.Select(CompletePart)],
            Stock = [.. spec.Stock.Select(CompleteSheet)],
            Doubts = Doubts,
            IsStrict = IsStrict,
            UsesFractions = HasFractions,
            Oversize = Oversize,
            TapeThickness = Tape,
        };

        Part CompletePart(Part part) =>
            Details.GetValueOrDefault(part.Id, PartDetails.None).AddTo(part) with
            {
                Material = OfItsKind(part.Material),
            };

        Sheet CompleteSheet(Sheet sheet) =>
            sheet with
            {
                IsPriced = sheet.IsPriced && !CostIsArea,
                IsUncounted = sheet.IsUncounted || (isAllUncounted && sheet.Quantity is null),
                Material = OfItsKind(sheet.Material),
            };
    }

    private Material OfItsKind(Material material) => IsLinear ? material with { Kind = MaterialKind.Bar } : material;
}

/// <summary>What the person at the saw must know of a part, and the search need not.</summary>
internal sealed record PartDetails(
    string Cabinet,
    string Note,
    Banding Banding,
    decimal ExtraLength,
    decimal ExtraWidth
)
{
    public static readonly PartDetails None = new("", "", Banding.None, 0, 0);

    public static PartDetails Of(Part part) =>
        new(part.Cabinet, part.Note, part.Banding, part.ExtraLength, part.ExtraWidth);

    public Part AddTo(Part part) =>
        part with
        {
            Cabinet = Cabinet,
            Note = Note,
            Banding = Banding,
            ExtraLength = ExtraLength,
            ExtraWidth = ExtraWidth,
        };
}
