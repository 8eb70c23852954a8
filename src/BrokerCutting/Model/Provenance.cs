namespace BrokerCutting;

/// <summary>What the reading of a job's files leaves for every output to say. It travels with the job.</summary>
internal sealed record Provenance
{
    /// <summary>Of a job that was not read from files.</summary>
    public static readonly Provenance None = new();

    /// <summary>What the job is called. A submission has that on its own.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public string Name { get; init; } = "";

    /// <summary>Where a list may mean something else than it was taken for, at the cost of ruined sheets.</summary>
    public Notice[] Doubts { get; init; } = [];

    /// <summary>A stock list without quantities. That is a doubt once a plan uses one of its rows twice.</summary>
    public Place? UncountedStock { get; init; }

    /// <summary>Whether a doubt is an error.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether the stock has no prices, so that a sheet costs its area.</summary>
    public bool CostIsArea { get; init; }

    /// <summary>Whether it cuts bars to length. Its parts and its stock are then 1 wide.</summary>
    public bool IsLinear { get; init; }

    /// <summary>Whether its list writes sizes as fractions.</summary>
    public bool HasFractions { get; init; }

    /// <summary>What was added to each part's sizes.</summary>
    public decimal Oversize { get; init; }

    /// <summary>If tape was taken off them: the thickness of one whose name gives none.</summary>
    public decimal? Tape { get; init; }

    /// <summary>By the part's id, for the parts that have any.</summary>
    public Dictionary<string, PartDetails> Details { get; init; } = [];
}
