using BrokerCutting.Web;
using Microsoft.AspNetCore.Builder;
using Prometheus;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>A server's probes and metrics. They need no token, so they name no job.</summary>
internal static class ServerMetrics
{
    public static void AddTo(WebApplication app, ServerHealth health)
    {
        var jobs = Metrics.CreateGauge("brokercut_server_jobs", "This server's own jobs that have not ended.", "state");
        var requests = Metrics.CreateCounter("brokercut_server_requests_total", "Answers of the API.", "code");
        Metrics.DefaultRegistry.AddBeforeCollectCallback(() =>
        {
            var states = health.OwnJobs();
            foreach (var state in (string[])["waiting", "running"])
            {
                jobs.WithLabels(state).Set(states.Count(other => other == state));
            }
        });
        app.Use(
            async (context, next) =>
            {
                var hasThrown = true;
                try
                {
                    await next(context);
                    hasThrown = false;
                }
                finally
                {
                    var isCounted =
                        context.Request.Path.StartsWithSegments("/api")
                        && !context.RequestAborted.IsCancellationRequested;
                    if (isCounted)
                    {
                        requests.WithLabels(hasThrown ? "500" : $"{context.Response.StatusCode}").Inc();
                    }
                }
            }
        );
        Probes.Map(app, whyNotLive: () => null, health.WhyNotReady);
    }
}
