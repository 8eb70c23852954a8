namespace BrokerCutting.Formats.Reading;

/// <summary>All that defines a job besides its files, with sizes as the user typed them.</summary>
internal sealed record JobSettings
{
    public Goal Goal { get; init; }

    public FirstCut FirstCut { get; init; }

    public string? Sheet { get; init; }

    public string? Kerf { get; init; }

    public string? Trim { get; init; }

    public bool Rotate { get; init; }

    public ListFormat Format { get; init; }

    public string? Columns { get; init; }

    /// <summary>The unit of sizes that have none.</summary>
    public string? Unit { get; init; }

    public DecimalMark Decimal { get; init; }

    public string? Encoding { get; init; }
}

internal enum ListFormat
{
    /// <summary>CSV, TSV or XLSX, with a header.</summary>
    Table,
    Hifi,
    OrLibrary,
}
