using System.Text.Json;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Web.Workshop;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace BrokerCutting.Web.Api;

/// <summary>The routes of the projects that the server keeps.</summary>
internal sealed class ProjectsApi(Database database)
{
    private readonly ProjectStore projects = new(database);
    private readonly PlanStore plans = new(database);

    public void Map(RouteGroupBuilder api)
    {
        api.MapGet("/projects", ([AsParameters] Slice slice, bool removed = false) => projects.List(slice, removed))
            .WithSummary("Lists the projects, or those that were removed, with the latest change first.");

        var project = api.MapGroup("/projects/{id}").ProducesProblem(404);
        project
            .MapGet("", (string id) => ViewOf(projects.Get(id)))
            .WithSummary("Gives a project, and lists its plans.");
        project
            .MapPut("", (string id, ProjectSave save) =>
                ViewOf(projects.Save(id, save.Revision, save.UsesRack, Conversion.Read(save.Project)))
            )
            .ProducesProblem(400)
            .ProducesProblem(409)
            .WithSummary("Creates a project, or saves it if it is still at 'revision'.");
        project.MapDelete("", (string id) => SetRemoved(id, true)).WithSummary("Takes a project out of the list.");
        project.MapPost("/restore", (string id) => SetRemoved(id, false)).WithSummary("Brings a removed project back.");
    }

    private ProjectView ViewOf(SavedProject saved) =>
        new(saved.Id, saved.Revision, saved.UsesRack, saved.IsRemoved, saved.Project, plans.Of(saved));

    private NoContent SetRemoved(string id, bool isRemoved)
    {
        projects.SetRemoved(id, isRemoved);
        return TypedResults.NoContent();
    }
}

/// <summary>A <see cref="SavedProject"/> with its latest plans, the newest first.</summary>
internal sealed record ProjectView(
    string Id,
    int Revision,
    bool UsesRack,
    bool IsRemoved,
    Project Project,
    List<PlanLine> Plans
);

/// <summary>A project to save.</summary>
/// <param name="Project">What a project file holds.</param>
/// <param name="Revision">The revision that it was made from; 0 for a new project.</param>
/// <param name="UsesRack">Whether its plans may draw on the rack.</param>
internal sealed record ProjectSave(JsonElement Project, int Revision = 0, bool UsesRack = false);
