using BrokerCutting.RabbitMq;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Prometheus;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>A peer's optional HTTP port: metrics, and the live and ready checks.</summary>
internal static class PeerPort
{
    public static async Task<WebApplication> OpenAsync(string urls, PeerGroup group, ILoggerFactory logs)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(urls);
        builder.Services.AddSingleton(logs).AddRoutingCore();
        var app = builder.Build();
        app.MapGet("/health/live", context => Answer(context, "live", group.WhyNotLive));
        app.MapGet("/health/ready", context => Answer(context, "ready", group.WhyNotReady));
        app.MapGet("/metrics", context =>
        {
            context.Response.ContentType = PrometheusConstants.TextContentTypeWithVersionAndEncoding;
            return Metrics.DefaultRegistry.CollectAndExportAsTextAsync(context.Response.Body, context.RequestAborted);
        });
        await app.StartAsync();
        return app;
    }

    private static Task Answer(HttpContext context, string good, string? trouble)
    {
        context.Response.StatusCode = trouble is null
            ? StatusCodes.Status200OK
            : StatusCodes.Status503ServiceUnavailable;
        return context.Response.WriteAsync($"{trouble ?? good}\n");
    }
}
