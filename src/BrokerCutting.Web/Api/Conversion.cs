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
    /// <summary>The project that a request has as JSON.</summary>
    /// <exception cref="InvalidJobException">It is none.</exception>
    public static Project Read(JsonElement project)
    {
        InvalidJobException.Require(project.ValueKind == JsonValueKind.Object, "Send the project as 'project'.");
        return Formats.Projects.Project.Read(new InputFile("project", JsonSerializer.SerializeToUtf8Bytes(project)));
    }

    /// <exception cref="InvalidJobException">The project or the unit is wrong.</exception>
    public Converted Run()
    {
        var project = Read(Project);
        var from = project.Options.GetValueOrDefault(Settings.Unit.Name) is { Length: > 0 } own
            ? LengthUnit.Named(own)
            : LengthUnit.Millimetre;
        var exact = Exact ?? [];
        return new Converted(new UnitChange(from, LengthUnit.Named(Unit ?? ""), exact).Apply(project), exact);
    }
}

internal sealed record Converted(Project Project, Dictionary<string, string> Exact);
