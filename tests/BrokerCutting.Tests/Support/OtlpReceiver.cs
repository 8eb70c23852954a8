using System.Text.Json;

namespace BrokerCutting.Tests.Support;

/// <summary>A real OTLP receiver on loopback.</summary>
internal sealed class OtlpReceiver : IDisposable
{
    private readonly int port = Ports.Free(3);
    private readonly Child process;

    public OtlpReceiver()
    {
        process = new Child(
            Path.Join((string)AppContext.GetData("OtlpReceiver"), "Aspire.Dashboard"),
            [],
            new()
            {
                ["ASPNETCORE_URLS"] = $"http://127.0.0.1:{port}",
                ["ASPIRE_DASHBOARD_OTLP_ENDPOINT_URL"] = Endpoint,
                ["ASPIRE_DASHBOARD_OTLP_HTTP_ENDPOINT_URL"] = HttpEndpoint,
                ["ASPIRE_DASHBOARD_UNSECURED_ALLOW_ANONYMOUS"] = "true",
                ["ASPIRE_DASHBOARD_TELEMETRY_OPTOUT"] = "true",
                ["ASPIRE_DASHBOARD_API_ENABLED"] = "true",
            }
        ).Await("listening on");
    }

    public string Endpoint => $"http://127.0.0.1:{port + 1}";

    public string HttpEndpoint => $"http://127.0.0.1:{port + 2}";

    /// <summary>The variables that make the tool export here, promptly and under a name.</summary>
    public static Dictionary<string, string> Exporting(string endpoint, string service) =>
        new()
        {
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = endpoint,
            ["OTEL_SERVICE_NAME"] = service,
            ["OTEL_BSP_SCHEDULE_DELAY"] = "500",
        };

    public List<(string Service, JsonElement Span)> Spans() =>
        [
            .. from resource in JsonDocument
                .Parse(Http.Get($"http://127.0.0.1:{port}/api/telemetry/traces"))
                .RootElement.GetProperty("data")
                .Items("resourceSpans")
            from scope in resource.Items("scopeSpans")
            from span in scope.Items("spans")
            select (Attribute(resource.GetProperty("resource"), "service.name"), span),
        ];

    public static string Attribute(JsonElement owner, string key) =>
        owner
            .Items("attributes")
            .Where(pair => pair.Text("key") == key)
            .Select(pair => pair.GetProperty("value").EnumerateObject().First().Value.ToString())
            .FirstOrDefault();

    public void Dispose() => process.Dispose();
}
