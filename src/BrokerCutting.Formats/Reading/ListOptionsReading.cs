namespace BrokerCutting.Formats.Reading;

/// <summary>The options in the reader's own terms.</summary>
internal static class ListOptionsReading
{
    public static DecimalMark Mark(this ListOptions options) =>
        options.DecimalComma switch
        {
            null => DecimalMark.Unknown,
            true => DecimalMark.Comma,
            false => DecimalMark.Point,
        };

    /// <param name="options">The options.</param>
    /// <param name="words">The user's own words, if any.</param>
    public static HeaderReader HeaderReader(this ListOptions options, InputFile? words)
    {
        var vocabulary = words is null ? Vocabulary.BuiltIn : Vocabulary.BuiltIn.With(words);
        return new HeaderReader(vocabulary, new ColumnMap(options.Columns, vocabulary))
        {
            IsLinear = options.Bar is not null,
        };
    }
}
