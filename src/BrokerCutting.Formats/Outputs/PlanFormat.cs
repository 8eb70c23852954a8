using BrokerCutting.Formats.Drawing;
using BrokerCutting.Formats.Projects;

namespace BrokerCutting.Formats.Writing;

/// <summary>A kind of file that a plan can be written as.</summary>
/// <param name="Kind">What the library calls it.</param>
/// <param name="Name">Its name. For a form of the plan itself, that is its extension.</param>
/// <param name="MediaType">Its media type.</param>
/// <param name="Write">Writes it.</param>
internal sealed record PlanFormat(OutputKind Kind, string Name, string MediaType, Action<Report, Stream> Write)
{
    public static readonly PlanFormat[] OfPlan =
    [
        new(OutputKind.Json, "json", "application/json", PlanJson.Write),
        new(OutputKind.Svg, "svg", "image/svg+xml", PlanSvg.Write),
        new(OutputKind.Pdf, "pdf", "application/pdf", PlanPdf.Write),
        new(OutputKind.Csv, "csv", "text/csv", PlanCsv.Write),
        new(OutputKind.Dxf, "dxf", "image/vnd.dxf", PlanDxf.Write),
    ];

    public static readonly PlanFormat Labels = new(OutputKind.Labels, "labels", "application/pdf", LabelPdf.Write);
    public static readonly PlanFormat Stock = new(
        OutputKind.RemainingStock,
        "remaining-stock",
        "text/csv",
        RemainingStock.Write
    );
    public static readonly PlanFormat Project = new(
        OutputKind.Project,
        "project",
        "application/json",
        ProjectMaker.Write
    );

    public static readonly PlanFormat[] All = [.. OfPlan, Labels, Stock, Project];

    public string Extension => "." + Array.Find(OfPlan, format => format.MediaType == MediaType)!.Name;

    public bool IsPdf => MediaType == "application/pdf";

    /// <summary>Whether it can be written for one layout alone.</summary>
    public bool IsDrawing => Name is "svg" or "dxf";

    /// <summary>The format for a file with this extension.</summary>
    public static PlanFormat Of(string extension) =>
        Find(OfPlan, extension.TrimStart('.'))
        ?? throw new InvalidJobException(
            $"A plan is written as {string.Join(", ", OfPlan.Select(format => "." + format.Name))}, not as "
                + $"{Words.Quote(extension)}."
        );

    public static PlanFormat Named(string name) => Find(All, name) ?? Of(name);

    /// <summary>Reads the options of the outputs, and checks them.</summary>
    /// <exception cref="InputException">One is wrong.</exception>
    public static OutputOptions ReadSettings(ListOptions given)
    {
        var settings = new OutputOptions
        {
            MinOffcut = given[Settings.MinOffcut.Name],
            LabelPaper = given[Settings.LabelPaper.Name],
            FirstLabel = given.Has(Settings.FirstLabel) ? Settings.FirstLabel.In(given) : 1,
        };
        if (settings.MinOffcut is { } least)
        {
            OptionSizes.MinOffcut(least, unit: "");
        }

        LabelPaper.Find(settings.LabelPaper, unit: "").IndexOf(settings.FirstLabel);
        return settings;
    }

    private static PlanFormat? Find(PlanFormat[] formats, string name) =>
        Array.Find(formats, format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
