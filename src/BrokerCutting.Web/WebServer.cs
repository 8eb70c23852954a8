using BrokerCutting.RabbitMq;
using BrokerCutting.Web.Api;
using BrokerCutting.Web.Jobs;
using BrokerCutting.Web.Workshop;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.Web;

/// <summary>The page and the API, on local peers or on a fleet.</summary>
internal static class WebServer
{
    /// <summary>A request that comes while the server waits for its broker is held for so long.</summary>
    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(20);

    /// <summary>
    /// Serves until it is stopped, and tells its addresses once it is ready. Its probes answer before that.
    /// </summary>
    public static async Task RunAsync(
        WebSettings settings,
        Database database,
        JobStore? store,
        ILoggerFactory logs,
        Action<string> ready,
        CancellationToken stop
    )
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = "brokercut" });
        builder
            .WebHost.UseKestrelCore()
            .UseUrls(settings.Urls)
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Limits.MaxRequestBodySize = WebSettings.MaxUploadBytes;
                kestrel.Limits.MaxConcurrentConnections = 1000;
                kestrel.AddServerHeader = false;
            });
        builder
            .Services.AddSingleton(logs)
            .AddRouting()
            .AddOpenApi(Description.Configure)
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        builder.Services.ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.NumberHandling = System.Text.Json.Serialization.JsonNumberHandling.Strict
        );
        await using var app = builder.Build();

        var fleet = new FleetBoard(TimeProvider.System, () => store?.Broker.Blocked);
        IRunner runner = store is null ? new LocalRunner(fleet, settings.Observe) : new FleetRunner(store, fleet);
        var board = new JobBoard(runner, new PlanStore(database), settings, stop);
        var guard = new Guard(settings.Token);
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        string? WhyNotReady() => store?.Broker.Trouble ?? (started.Task.IsCompleted ? null : "The server is starting.");
        settings.Monitor(app, new ServerHealth(WhyNotReady, () => board.Own().ConvertAll(job => job.State)));
        app.Use(guard.CheckAsync).Use(Problems.CatchAsync);
        app.Use(
            async (context, next) =>
            {
                if (context.Request.Path.StartsWithSegments("/api") && !await IsDoneSoonAsync(started.Task))
                {
                    throw new RefusalException(StatusCodes.Status503ServiceUnavailable, WhyNotReady() ?? "Try again.");
                }

                await next(context);
            }
        );
        guard.Map(app);
        var api = app.MapGroup("/api");
        new JobsApi(board, fleet, settings, stop).Map(api);
        new ProjectsApi(database).Map(api);
        new PlansApi(database, board, settings).Map(api);
        new RackApi(database).Map(api);
        new WorkshopApi(database).Map(api);
        app.MapOpenApi();
        app.MapGet("/tables.js", () => Results.Text(PageTables.Script, "text/javascript; charset=utf-8"))
            .ExcludeFromDescription();
        app.MapGet("/vendor/{name}", (string name) => Asset($"vendor/{name}")).ExcludeFromDescription();
        app.MapGet("/{name?}", Asset).ExcludeFromDescription();

        await app.StartAsync(stop);
        var running = runner.RunAsync(board, settings.MaxKept, Start, stop);
        await Task.WhenAny(running, app.WaitForShutdownAsync(stop));
        await app.StopAsync(CancellationToken.None);
        await (running.IsFaulted ? running : Task.CompletedTask);

        void Start()
        {
            started.SetResult();
            ready(string.Join(' ', app.Urls));
        }
    }

    private static async Task<bool> IsDoneSoonAsync(Task task)
    {
        await task.WaitAsync(StartPatience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return task.IsCompleted;
    }

    private static IResult Asset(string name = "index.html") =>
        typeof(WebServer).Assembly.GetManifestResourceStream(name) is { } stream
        && new FileExtensionContentTypeProvider().TryGetContentType(name, out var type)
            ? Results.Stream(stream, $"{type}; charset=utf-8")
            : Problems.Of(StatusCodes.Status404NotFound, "There is no such page.");
}
