using System.Text.Json;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Web.Api;

/// <summary>A project to write in another unit.</summary>
/// <param name="Project">The project. Without a unit of its own it is in millimetres.</param>
/// <param name="Unit">mm, cm, m or in.</param>
/// <param name="Exact">What an earlier answer had here, so that a change back to a metric unit is exact.</param>
internal sealed record Conversion(JsonElement Project, string? Unit, Dictionary<string, string>? Exact)
{
    /// <exception cref="InvalidJobException">The project or the unit is wrong.</exception>
    public Converted Run()
    {
        InvalidJobException.Require(Project.ValueKind == JsonValueKind.Object, "Send the project as 'project'.");
        var project = Formats.Projects.Project.Read(
            new InputFile("project", JsonSerializer.SerializeToUtf8Bytes(Project))
        );
        var from = project.Options.GetValueOrDefault(Settings.Unit.Name) is { Length: > 0 } own
            ? LengthUnit.Named(own)
            : LengthUnit.Millimetre;
        var exact = Exact ?? [];
        return new Converted(new UnitChange(from, LengthUnit.Named(Unit ?? ""), exact).Apply(project), exact);
    }
}

internal sealed record Converted(Project Project, Dictionary<string, string> Exact);
