using System.CommandLine;
using BrokerCutting.Cli.Telemetry;
using BrokerCutting.Formats;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using BrokerCutting.Web;
using BrokerCutting.Web.Api;
using BrokerCutting.Web.Workshop;

namespace BrokerCutting.Cli;

internal static class ServeCommand
{
    public static Command Create()
    {
        var command = new Command("serve", "Serve a web page and an HTTP API.").With(
            new(
                "urls",
                "url;...",
                "Where to listen. Beyond loopback it needs a token. [default: http://127.0.0.1:8080]"
            ),
            new("token", "text", "The access token that the API then asks for; also BROKERCUT_TOKEN."),
            new(
                "data",
                "folder",
                "Where projects, plans and the rack are kept; also BROKERCUT_DATA. [default: brokercut in your data "
                    + "folder]"
            ),
            BrokerOption.Setting,
            new("threads", "n", "The most local peers for one job. [default: all cores]"),
            new("max-time-limit", "seconds", "The longest time limit that a job may ask for. [default: 300]"),
            new("max-running", "n", "The most jobs at once that were submitted here. [default: 8]"),
            new("max-kept", "n", "The most jobs listed; the oldest make way. [default: 200]")
        );
        command.SetAction(parsed => RunAsync(parsed).GetAwaiter().GetResult());
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed)
    {
        var settings = Read(parsed);
        var address = parsed.BrokerUrl() is null ? null : new BrokerAddress(parsed.RequireBroker());
        using var database = Database.Open(GivenOrSet(parsed, "data", "BROKERCUT_DATA"));
        if (database.Warning is { } warning)
        {
            Terminal.Warn(warning);
        }

        using var interrupt = new Interrupt();
        using var logs = Logs.Create();
        using var export = Tracing.ExportIfConfigured();
        try
        {
            await using var broker = address is null ? null : new Broker(address, logs.CreateLogger("brokercut"));
            Probes.ShowAlarm(() => broker?.Blocked);
            await WebServer.RunAsync(
                settings,
                database,
                broker is null ? null : new JobStore(broker),
                logs,
                urls => Terminal.Out.WriteLine($"ready: {urls}"),
                interrupt.Token
            );
        }
        catch (Exception) when (interrupt.Token.IsCancellationRequested)
        {
            // Being told to stop is how a server ends, whatever it was waiting for.
        }

        return ExitCode.Success;
    }

    private static WebSettings Read(ParseResult parsed)
    {
        var settings = new WebSettings
        {
            Urls = (parsed.Given("urls") ?? "http://127.0.0.1:8080").Split(
                ';',
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            ),
            Token = GivenOrSet(parsed, "token", "BROKERCUT_TOKEN"),
            Threads = parsed.JobOptions().ForSearch().Threads,
            MaxTimeLimit = parsed.Given("max-time-limit", Syntax.Seconds, TimeSpan.FromMinutes(5)),
            MaxRunning = parsed.Given("max-running", Syntax.Whole, 8),
            MaxKept = parsed.Given("max-kept", Syntax.Whole, 200),
            Observe = new PeerSpans().Observe,
            Monitor = ServerMetrics.AddTo,
            Trace = Trace,
        };
        InvalidJobException.Require(
            settings is { MaxRunning: > 0, MaxKept: > 0, MaxTimeLimit.Ticks: > 0 },
            "--max-time-limit, --max-running and --max-kept must be above 0."
        );
        Guard.CheckAddresses(settings.Urls, settings.Token);
        return settings;
    }

    private static string? GivenOrSet(ParseResult parsed, string option, string variable) =>
        (parsed.Given(option) ?? Environment.GetEnvironmentVariable(variable)) is { Length: > 0 } text ? text : null;

    private static (Submission Traced, Action<JobState?> End) Trace(Submission submission)
    {
        var span = Tracing.Start(ref submission);
        return (submission, state => Tracing.End(span, state));
    }
}
