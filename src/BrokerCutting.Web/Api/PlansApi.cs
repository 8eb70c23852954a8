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
    private readonly RackStore rack = new(database);
    private readonly Cutting cutting = new(database);

    public void Map(RouteGroupBuilder api)
    {
        api.MapPost("/projects/{id}/plans", StartAsync)
            .ProducesProblem(400)
            .ProducesProblem(404)
            .ProducesProblem(409)
            .ProducesProblem(429)
            .WithSummary("Starts a plan for a project as it is saved, or only if it is still at 'revision'.");

        var plan = api.MapGroup("/plans/{id}").ProducesProblem(404);
        plan.MapGet("", Describe)
            .WithSummary("Says which project a plan is for, and whether it is cut or still can be.");
        plan.MapPost("/cut", MarkAsync)
            .ProducesProblem(409)
            .WithSummary("Marks a plan as cut: takes its stock out of the rack, and puts its offcuts in.");
        plan.MapDelete("/cut", Unmark).ProducesProblem(409).WithSummary("Undoes that.");
    }

    private static RefusalException Conflict(string cause) => new(StatusCodes.Status409Conflict, cause);

    private PlanLine Find(string id) =>
        plans.ProjectOf(id) is { } project
            ? plans.Of(projects.Get(project), id)[0]
            : throw new RefusalException(StatusCodes.Status404NotFound, $"No project has a plan {Words.Quote(id)}.");

    private PlanStanding Describe(string id)
    {
        var plan = Find(id);
        return cutting.ChangeOf(id) is { } change
            ? new(plan, rack.Changes(change)[0], rack.PutBy(change).ConvertAll(RackLine.Of), [])
            : new(plan, null, [], cutting.Lacks(id));
    }

    private async Task<PlanStanding> MarkAsync(HttpRequest request, string id)
    {
        if (Find(id).Heading is null)
        {
            throw Conflict("The search for this plan has not ended. Wait for it, or stop it.");
        }

        var state = plans.Find(id)!.State;
        await Heavy.InTurnAsync(request, () => cutting.Mark(id, new Report(state.Submission.Spec, state.ToPlan())));
        return Describe(id);
    }

    private PlanStanding Unmark(string id)
    {
        rack.Undo(cutting.ChangeOf(Find(id).Id) ?? throw Conflict("This plan is not marked as cut."));
        return Describe(id);
    }

    private async Task<Accepted<AcceptedPlan>> StartAsync(HttpRequest request, string id, int? revision)
    {
        var project = projects.Get(id);
        if (revision is not null && revision != project.Revision)
        {
            throw Conflict("Someone else has just changed this project. Look it over, and make the plan again.");
        }

        var supply = new RackSupply(rack);
        var (submission, notes) = await Heavy.InTurnAsync(request, () => Read(project, supply));
        await board.SubmitAsync(
            submission,
            new PlanOrigin(project, library.Get().Library.ReadPrices().Prices, supply.Offered)
        );
        notes.Warnings.AddRange(supply.Warnings.Select(warning => new Notice(null, warning)));
        return TypedResults.Accepted(
            $"/api/jobs/{submission.Job}",
            new AcceptedPlan(submission.Job, notes.Warnings.ConvertAll(PlainWords.Of))
        );
    }

    /// <summary>As on the page, a project is an order in millimetres unless it says otherwise.</summary>
    private (Submission Submission, Notes Notes) Read(SavedProject saved, RackSupply supply)
    {
        var files = new JobFiles(new InputFile("project", []))
        {
            Supplier = saved.UsesRack ? supply.AddTo : (job, _) => job,
            IsSuppliedBars = saved.UsesRack && rack.HasBars(),
        };
        var source = JobSource.Unpack(files, new ListOptions(), saved.Project);
        var options = source.Options with { Unit = source.Options.Unit ?? LengthUnit.Millimetre.Name };
        var search = settings.WithinCaps(options);
        var (job, notes) = JobReader.Read(source.Files, options with { Goal = options.Goal });
        return (Submission.Of(job, search), notes);
    }
}

/// <summary>Where a plan stands with the rack.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Cut">The change by which it was marked as cut, or null.</param>
/// <param name="Offcuts">What that change put in.</param>
/// <param name="Lacks">
/// While it is not cut, a sentence about each item that it needs and the rack no longer has.
/// </param>
internal sealed record PlanStanding(PlanLine Plan, RackChange? Cut, List<RackLine> Offcuts, List<string> Lacks);

/// <summary>A plan that was started, and what was left out or assumed when its project was read.</summary>
internal sealed record AcceptedPlan(string Id, List<string> Warnings);
