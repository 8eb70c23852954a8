using System.Runtime.CompilerServices;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Tables;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.Web.Jobs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using static BrokerCutting.Web.Api.Heavy;

namespace BrokerCutting.Web.Api;

/// <summary>The routes of jobs, and of reading their lists.</summary>
internal sealed class JobsApi(JobBoard board, FleetBoard fleet, WebSettings settings, CancellationToken stop)
{
    private static readonly TimeSpan EventInterval = TimeSpan.FromMilliseconds(150);

    public void Map(RouteGroupBuilder api)
    {
        api.MapPost("/jobs", SubmitAsync)
            .TakesJobForm()
            .ProducesProblem(400)
            .ProducesProblem(413)
            .ProducesProblem(429)
            .WithSummary("Starts a job.");
        api.MapGet("/jobs", () => board.List()).WithSummary("Lists the jobs, newest first.");
        api.MapPost("/lists", PreviewAsync)
            .TakesJobForm()
            .ProducesProblem(400)
            .WithSummary("Shows how a parts list or a stock list is read.");
        api.MapPost("/projects/convert", (HttpRequest request, Conversion conversion) =>
                InTurnAsync(request, conversion.Run)
            )
            .ProducesProblem(400)
            .WithSummary("Writes a project in another unit, with no number that could be read two ways.");
        api.MapGet("/fleet", () => fleet.View()).WithSummary("Lists the peers, and their latest joins and losses.");

        var job = api.MapGroup("/jobs/{id}").ProducesProblem(404);
        job.MapGet("", async (string id) => (await board.FindAsync(id)).View).WithSummary("Says where a job stands.");
        job.MapGet("/plan", PlanAsync)
            .Produces<object>(
                200,
                PlanFormat.All[0].MediaType,
                [.. PlanFormat.OfPlan[1..].Select(format => format.MediaType)]
            )
            .TakesOutputOptions()
            .WithSummary("Gives the best plan so far, by 'format' or by the Accept header.");
        job.MapGet("/view", ViewAsync)
            .TakesOutputOptions()
            .WithSummary("Gives the best plan so far in a workshop's words, with its drawings and cut lists as data.");
        job.MapGet("/events", async (string id) =>
                TypedResults.ServerSentEvents(FollowAsync(await board.FindAsync(id), default))
            )
            .WithSummary("Sends the job's progress from its start, and closes after its end.");
        job.MapPost("/cancel", async (string id) =>
                TypedResults.Accepted($"/api/jobs/{id}", await board.CancelAsync(id))
            )
            .WithSummary("Ends a job. Its best plan is kept.");
    }

    private static async Task<ListView> PreviewAsync(HttpRequest request)
    {
        var form = await JobForm.ReadAsync(request);
        return await InTurnAsync(request, () =>
        {
            var isStock = form.File("parts") is null;
            var list = form.List(isStock) ?? throw new InvalidJobException("Send a list as 'parts' or 'stock'.");
            var files = new JobFiles(list) { Words = form.File("words") };
            var headings = list is GridFile ? [] : Answers.HeadingsOf(list, form.JobOptions);
            var recalled = form.File("answers") is { } answers ? Answers.Read(answers).For(headings) : [];
            var options = form.JobOptions.Or(recalled.GetValueOrDefault);
            return ListView.Of(
                Preview.Of(files, isStock, options, form.IsOn("lenient")),
                isStock,
                options.Unit,
                form.IsOn("keep-unit")
            ) with
            {
                Headings = headings,
                Recalled = recalled,
            };
        });
    }

    private static Report ReportOf(TrackedJob job, HttpRequest request)
    {
        var report = job.Report(JobForm.OutputOptions(request));
        report.RefuseDoubts();
        return report;
    }

    private async Task<Accepted<AcceptedJob>> SubmitAsync(HttpRequest request)
    {
        var form = await JobForm.ReadAsync(request);
        var (submission, notes) = await InTurnAsync(request, () =>
        {
            var parts = form.File("parts") ?? throw new InvalidJobException("Send the parts list as 'parts'.");
            var source = JobSource.Open(
                new JobFiles(parts, form.File("stock"))
                {
                    Words = form.File("words"),
                    Answers = form.File("answers"),
                    Defects = form.File(Settings.Defects.Name),
                    Parameters = form.File("parameters"),
                },
                form.JobOptions
            );
            var options = settings.WithinCaps(source.Options);
            var (job, notes) = JobReader.Read(
                source.Files,
                source.Options with
                {
                    Goal = Settings.Goal.In(source.Options),
                }
            );
            return (Submission.Of(job, options), notes);
        });
        await board.SubmitAsync(submission);
        return TypedResults.Accepted(
            $"/api/jobs/{submission.Job}",
            new AcceptedJob(
                submission.Job,
                notes.Account,
                Problems.Warnings(notes),
                notes.Doubts.ConvertAll(Problems.AsFields)
            )
        );
    }

    private async Task<PlanView> ViewAsync(HttpRequest request, string id)
    {
        var job = await board.FindAsync(id);
        return await InTurnAsync(request, () => PlanView.Of(ReportOf(job, request)));
    }

    private async Task<IResult> PlanAsync(HttpRequest request, string id, string? format, int? layout)
    {
        var job = await board.FindAsync(id);
        var accepted = request.Headers.Accept.ToString();
        var chosen = format is null
            ? Array.Find(PlanFormat.All, kind => accepted.Contains(kind.MediaType)) ?? PlanFormat.All[0]
            : PlanFormat.Named(format);
        return await InTurnAsync(request, () =>
        {
            var file = new MemoryStream();
            var report = ReportOf(job, request);
            report.Only =
                layout is null || (layout >= 1 && layout <= report.Patterns.Count)
                    ? layout
                    : throw InputException.OfOption(
                        "layout",
                        $"the plan has {Words.Count(report.Patterns.Count, "layout")}"
                    );
            chosen.Write(report, file);
            file.Position = 0;
            return Results.File(file, chosen.MediaType);
        });
    }

    private async IAsyncEnumerable<JobView> FollowAsync(
        TrackedJob job,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var sent = job.History();
        foreach (var view in sent)
        {
            yield return view;
        }

        for (var last = sent[^1]; !last.Ended && !stop.IsCancellationRequested; )
        {
            await Task.Delay(EventInterval, cancellation);
            if (job.View is var view && view != last)
            {
                yield return last = view;
            }
        }
    }
}

/// <summary>A job that was taken on, how its files were read, and what was left out or assumed, doubts first.</summary>
internal sealed record AcceptedJob(string Id, List<string> Account, List<string> Warnings, List<NoticeView> Doubts);
