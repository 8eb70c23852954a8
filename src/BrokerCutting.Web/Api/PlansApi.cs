using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.Web.Jobs;
using BrokerCutting.Web.Workshop;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace BrokerCutting.Web.Api;

/// <summary>The routes of projects' plans. A plan itself is given by the routes of its job.</summary>
internal sealed class PlansApi(Database database, JobBoard board, WebSettings settings)
{
    private readonly ProjectStore projects = new(database);
    private readonly PlanStore plans = new(database);
    private readonly LibraryStore library = new(database);

    public void Map(RouteGroupBuilder api)
    {
        api.MapPost("/projects/{id}/plans", StartAsync)
            .ProducesProblem(400)
            .ProducesProblem(404)
            .ProducesProblem(409)
            .ProducesProblem(429)
            .WithSummary("Starts a plan for a project as it is saved, or only if it is still at 'revision'.");

        var plan = api.MapGroup("/plans/{id}").ProducesProblem(404);
        plan.MapGet("", Describe).WithSummary("Says which project a plan is for, and whether that has changed since.");
    }

    private PlanLine Describe(string id) =>
        plans.ProjectOf(id) is { } project
            ? plans.Of(projects.Get(project), id)[0]
            : throw new RefusalException(StatusCodes.Status404NotFound, $"No project has a plan {Words.Quote(id)}.");

    private async Task<Accepted<AcceptedPlan>> StartAsync(HttpRequest request, string id, int? revision)
    {
        var project = projects.Get(id);
        if (revision is not null && revision != project.Revision)
        {
            throw new RefusalException(
                StatusCodes.Status409Conflict,
                "Someone else has just changed this project. Look it over, and make the plan again."
            );
        }

        var (submission, notes) = await Heavy.InTurnAsync(request, () => Read(project));
        await board.SubmitAsync(submission, (project, library.Get().Library.ReadPrices().Prices));
        return TypedResults.Accepted(
            $"/api/jobs/{submission.Job}",
            new AcceptedPlan(submission.Job, notes.Warnings.ConvertAll(PlainWords.Of))
        );
    }

    /// <summary>As on the page, a project is an order in millimetres unless it says otherwise.</summary>
    private (Submission Submission, Notes Notes) Read(SavedProject saved)
    {
        var source = JobSource.Unpack(new JobFiles(new InputFile("project", [])), new ListOptions(), saved.Project);
        var options = source.Options with { Unit = source.Options.Unit ?? LengthUnit.Millimetre.Name };
        var search = settings.WithinCaps(options);
        var (job, notes) = JobReader.Read(source.Files, options with { Goal = options.Goal });
        return (Submission.Of(job, search), notes);
    }
}

/// <summary>A plan that was started, and what was left out or assumed when its project was read.</summary>
internal sealed record AcceptedPlan(string Id, List<string> Warnings);
