namespace BrokerCutting.Formats.Writing;

/// <summary>A notice for someone who has no command line: on the page, or in a print at the saw.</summary>
internal static class PlainWords
{
    private const string Give = "give";

    /// <summary>
    /// The notice without its full stop. An option goes by its label, and advice on others is left out.
    /// </summary>
    public static string Of(Notice notice) =>
        (notice with { Remedy = null }).Say((option, _) => LabelOf(option) ?? Words.Capital(option.Replace('-', ' ')))
        + (notice.Remedy is { } remedy && Advice(remedy) is { } advice ? $"; {advice}" : "");

    private static string? LabelOf(string option) => Settings.Find(option)?.Label;

    private static string? Advice(Remedy remedy)
    {
        if (Array.Exists(Settings.OfStock, setting => setting.Name == remedy.Option))
        {
            return $"add a {remedy.Option} to the stock";
        }

        if (LabelOf(remedy.Option) is not { } label)
        {
            return null;
        }

        var lead = remedy.Lead.EndsWith(Give, StringComparison.Ordinal)
            ? $"{remedy.Lead[..^Give.Length]}set"
            : remedy.Lead;
        return $"{lead} “{label}”{(remedy.Value is null ? "" : $" to {remedy.Value}")}";
    }
}
