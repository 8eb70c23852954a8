using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Prometheus;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>The routes by which a peer or a server is monitored: its metrics, and the live and ready checks.</summary>
internal static class Probes
{
    /// <summary>Serves them on a port of their own.</summary>
    public static async Task<WebApplication> OpenAsync(
        string urls,
        Func<string?> whyNotLive,
        Func<string?> whyNotReady,
        ILoggerFactory logs
    )
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(urls);
        builder.Services.AddSingleton(logs).AddRoutingCore();
        var app = builder.Build();
        Map(app, whyNotLive, whyNotReady);
        await app.StartAsync();
        return app;
    }

    public static void Map(IEndpointRouteBuilder routes, Func<string?> whyNotLive, Func<string?> whyNotReady)
    {
        Metrics.SuppressDefaultMetrics(
            new SuppressDefaultMetricOptions
            {
                SuppressDebugMetrics = true,
                SuppressEventCounters = true,
                SuppressMeters = true,
            }
        );
        routes.MapGet("/health/live", context => Answer(context, "live", whyNotLive()));
        routes.MapGet("/health/ready", context => Answer(context, "ready", whyNotReady()));
        routes.MapGet("/metrics", context =>
        {
            context.Response.ContentType = PrometheusConstants.TextContentTypeWithVersionAndEncoding;
            return Metrics.DefaultRegistry.CollectAndExportAsTextAsync(context.Response.Body, context.RequestAborted);
        });
    }

    /// <summary>Peers and servers both say whether the broker is blocked.</summary>
    public static void ShowAlarm(Func<string?> blocked)
    {
        var gauge = Metrics.CreateGauge(
            "brokercut_broker_blocked",
            "1 while an alarm keeps the broker from taking messages."
        );
        Metrics.DefaultRegistry.AddBeforeCollectCallback(() => gauge.Set(blocked() is null ? 0 : 1));
    }

    private static Task Answer(HttpContext context, string good, string? trouble)
    {
        context.Response.StatusCode = trouble is null
            ? StatusCodes.Status200OK
            : StatusCodes.Status503ServiceUnavailable;
        return context.Response.WriteAsync($"{trouble ?? good}\n");
    }
}
