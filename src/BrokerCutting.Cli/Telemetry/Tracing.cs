using System.Diagnostics;
using BrokerCutting.Peers;
using OpenTelemetry;
using OpenTelemetry.Exporter;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>One trace for each job: the client's span, and below it a span for each turn at a unit.</summary>
internal static class Tracing
{
    public const string Name = "brokercut";

    public static ActivitySource Source => field ??= new ActivitySource(Name);

    /// <summary>
    /// Starts to export by OTLP if the standard variables give an endpoint. Otherwise OpenTelemetry is not even loaded.
    /// </summary>
    public static IDisposable? ExportIfConfigured() =>
        (Variable("OTEL_EXPORTER_OTLP_ENDPOINT") + Variable("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT")).Length > 0
        && Variable("OTEL_TRACES_EXPORTER") != "none"
            ? new Export()
            : null;

    /// <summary>
    /// Runs a job under its span. The search gets the submission to send, and an observer for local peers.
    /// </summary>
    public static JobState? Run(Submission submission, Func<Submission, Action<PeerEvent>, JobState?> search)
    {
        var span = Start(ref submission);
        var state = search(submission, new PeerSpans().Observe);
        End(span, state);
        return state;
    }

    public static Activity? Start(ref Submission submission)
    {
        Activity.Current = null;
        var span = Source
            .StartActivity("job", ActivityKind.Producer)
            ?.SetTag("brokercut.job", submission.Job)
            .SetTag("brokercut.name", submission.Name);
        submission = submission with { TraceParent = span?.Id ?? submission.TraceParent };
        return span;
    }

    public static void End(Activity? span, JobState? state)
    {
        if (state is { Progress: var progress })
        {
            span?.SetTag("brokercut.state", state.State)
                .SetTag("brokercut.best", (double)progress.Total)
                .SetTag("brokercut.bound", (double)progress.Bound)
                .SetTag("brokercut.nodes", progress.Nodes);
        }

        span?.Dispose();
    }

    private static string Variable(string name) => Environment.GetEnvironmentVariable(name) ?? "";

    private sealed class Export : IDisposable
    {
        /// <summary>All that a collector which never answers can cost, and only once the work is done.</summary>
        private const int FlushMilliseconds = 1000;

        private readonly TracerProvider provider = Sdk.CreateTracerProviderBuilder()
            .SetResourceBuilder(
                ResourceBuilder.CreateEmpty().AddService(Name).AddTelemetrySdk().AddEnvironmentVariableDetector()
            )
            .AddSource(Name)
            .AddOtlpExporter(PreferTraceVariables)
            .Build();

        public void Dispose() => provider.Shutdown(FlushMilliseconds);

        /// <summary>The exporter reads only the variables for all signals, though those for traces go first.</summary>
        /// <remarks>As with those, a value that cannot be used is passed over, so that tracing never stops a
        /// job.</remarks>
        private static void PreferTraceVariables(OtlpExporterOptions options)
        {
            const string Prefix = "OTEL_EXPORTER_OTLP_TRACES_";
            options.Protocol = Variable($"{Prefix}PROTOCOL") switch
            {
                "grpc" => OtlpExportProtocol.Grpc,
                "http/protobuf" => OtlpExportProtocol.HttpProtobuf,
                _ => options.Protocol,
            };
            if (
                Uri.TryCreate(Variable($"{Prefix}ENDPOINT"), UriKind.Absolute, out var url)
                && url.Scheme is "http" or "https"
            )
            {
                options.Endpoint = url;
            }

            if (Variable($"{Prefix}HEADERS") is { Length: > 0 } headers)
            {
                options.Headers = headers;
            }

            if (int.TryParse(Variable($"{Prefix}TIMEOUT"), out var milliseconds) && milliseconds > 0)
            {
                options.TimeoutMilliseconds = milliseconds;
            }
        }
    }
}
