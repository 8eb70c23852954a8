using BrokerCutting.Formats.Drawing;

namespace BrokerCutting.Formats.Writing;

/// <summary>A kind of file that a plan can be written as.</summary>
internal sealed record PlanFormat(string Extension, string MediaType, Action<Report, Stream> Write)
{
    public static readonly PlanFormat[] All =
    [
        new("json", "application/json", PlanJson.Write),
        new("svg", "image/svg+xml", PlanSvg.Write),
        new("pdf", "application/pdf", PlanPdf.Write),
        new("csv", "text/csv", PlanCsv.Write),
    ];

    public static PlanFormat Of(string extension) =>
        Array.Find(All, format => format.Extension.Equals(extension.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidJobException(
            $"A plan is written as {string.Join(", ", All.Select(format => "." + format.Extension))}, not as "
                + $"{Words.Quote(extension)}."
        );
}
