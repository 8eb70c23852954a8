namespace BrokerCutting.Formats.Reading;

/// <summary>All that defines a job besides its files, with sizes as the user typed them.</summary>
internal sealed record JobSettings
{
    public Goal Goal { get; init; }

    public FirstCut FirstCut { get; init; }

    public int Stages { get; init; } = 2;

    public string? Sheet { get; init; }

    public string? Bar { get; init; }

    public string? Oversize { get; init; }

    public string? DeductTape { get; init; }

    public string? Kerf { get; init; }

    public string? Trim { get; init; }

    public bool Rotate { get; init; }

    public ListFormat Format { get; init; }

    public string? Columns { get; init; }

    /// <summary>The unit of sizes that have none.</summary>
    public string? Unit { get; init; }

    public DecimalMark Decimal { get; init; }

    public string? Encoding { get; init; }

    public string? Worksheet { get; init; }

    public string? StockWorksheet { get; init; }

    /// <summary>Whether a doubt is an error.</summary>
    public bool Strict { get; init; }

    /// <param name="words">The user's own words, if any.</param>
    public HeaderReader HeaderReader(InputFile? words)
    {
        var vocabulary = words is null ? Vocabulary.BuiltIn : Vocabulary.BuiltIn.With(words);
        return new HeaderReader(vocabulary, new ColumnMap(Columns, vocabulary)) { IsLinear = Bar is not null };
    }
}

internal enum ListFormat
{
    /// <summary>CSV, TSV or a workbook.</summary>
    Table,
    Hifi,
    OrLibrary,
}
