using BrokerCutting.RabbitMq;
using BrokerCutting.Web.Api;
using BrokerCutting.Web.Jobs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.Web;

/// <summary>The page and the API, on local peers or on a fleet.</summary>
internal static class WebServer
{
    /// <summary>Serves until it is stopped, and tells its addresses once it listens.</summary>
    public static async Task RunAsync(
        WebSettings settings,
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
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        builder.Services.ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.NumberHandling = System.Text.Json.Serialization.JsonNumberHandling.Strict
        );
        await using var app = builder.Build();

        var fleet = new FleetBoard(TimeProvider.System, () => store?.Broker.Blocked);
        IRunner runner = store is null ? new LocalRunner(fleet, settings.Observe) : new FleetRunner(store, fleet);
        var board = new JobBoard(runner, settings, stop);
        var guard = new Guard(settings.Token);
        app.Use(guard.CheckAsync).Use(Problems.CatchAsync);
        guard.Map(app);
        new JobsApi(board, fleet, settings, stop).Map(app.MapGroup("/api"));
        app.MapOpenApi();
        app.MapGet("/tables.js", () => Results.Text(PageTables.Script, "text/javascript; charset=utf-8"))
            .ExcludeFromDescription();
        app.MapGet("/vendor/{name}", (string name) => Asset($"vendor/{name}")).ExcludeFromDescription();
        app.MapGet("/{name?}", Asset).ExcludeFromDescription();

        await runner.StartAsync(board, settings.MaxKept, stop);
        await app.StartAsync(stop);
        ready(string.Join(' ', app.Urls));
        await app.WaitForShutdownAsync(stop);
    }

    private static IResult Asset(string name = "index.html") =>
        typeof(WebServer).Assembly.GetManifestResourceStream(name) is { } stream
        && new FileExtensionContentTypeProvider().TryGetContentType(name, out var type)
            ? Results.Stream(stream, $"{type}; charset=utf-8")
            : Problems.Of(StatusCodes.Status404NotFound, "There is no such page.");
}
