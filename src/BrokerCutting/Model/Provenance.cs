namespace BrokerCutting;

/// <summary>What the reading of a job's files leaves for every output to say. It travels with the job.</summary>
internal sealed record Provenance
{
    /// <summary>Of a job that was not read from files.</summary>
    public static readonly Provenance None = new();

    /// <summary>Where a list may mean something else than it was taken for, at the cost of ruined sheets.</summary>
    public Notice[] Doubts { get; init; } = [];

    /// <summary>A stock list without quantities. That is a doubt once a plan uses one of its rows twice.</summary>
    public Place? UncountedStock { get; init; }

    /// <summary>Whether a doubt is an error.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether the stock has no prices, so that a sheet costs its area.</summary>
    public bool CostIsArea { get; init; }
}
