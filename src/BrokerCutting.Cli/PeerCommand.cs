using System.CommandLine;
using BrokerCutting.Cli.Speedup;
using BrokerCutting.Cli.Telemetry;
using BrokerCutting.Formats;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Cli;

internal static class PeerCommand
{
    public static Command Create()
    {
        var command = new Command("peer", "Work on a fleet's jobs until stopped.").With(
            BrokerOption.Setting,
            new("threads", "n", "The number of peers that this process hosts. [default: all cores]"),
            new("urls", "url", "Serve /metrics, /health/live and /health/ready here, such as http://127.0.0.1:9464.")
        );
        command.Options.Add(new Option<bool>($"--{PeerProcess.Flag}") { Hidden = true });
        command.SetAction(parsed => RunAsync(parsed).GetAwaiter().GetResult());
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed)
    {
        using var interrupt = new Interrupt();
        var address = new BrokerAddress(parsed.RequireBroker());
        var group = new PeerGroup(parsed.JobOptions().ForSearch().Threads);
        using var logs = Logs.Create();
        using var export = Tracing.ExportIfConfigured();
        using var parent = parsed.Has(PeerProcess.Flag) ? PeerProcess.ServeParent(interrupt) : null;
        Action<PeerEvent> observe = new PeerLog(logs.CreateLogger("brokercut")).Observe;
        observe += new PeerSpans().Observe;
        observe += parsed.Has("urls") ? new PeerMetrics(group).Observe : null;
        observe += parsed.Has("urls") ? new JobMetrics().Observe : null;
        await using var port = parsed.Given("urls") is { } urls
            ? await Probes.OpenAsync(urls, () => group.WhyNotLive, () => group.WhyNotReady, logs)
            : null;
        try
        {
            var ready = $"ready: {group.Name} hosts {Words.Count(group.PeerIds.Count, "peer")} on {address}";
            await group.RunAsync(
                address,
                new PeerSettings { Observe = observe },
                logs,
                () => Terminal.Out.WriteLine(ready),
                interrupt.Token
            );
        }
        catch (Exception) when (interrupt.Token.IsCancellationRequested)
        {
            // Being told to stop is how a peer ends, whatever it was waiting for.
        }

        return ExitCode.Success;
    }
}
