using System.CommandLine;
using BrokerCutting.Cli.Speedup;
using BrokerCutting.Cli.Telemetry;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;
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
        var address = parsed.RequireBroker();
        var threads = Setting.ReadSearch(parsed.Given).Threads;
        var name = $"{string.Concat(Environment.MachineName.Where(char.IsAsciiLetterOrDigit).Take(20))}-{Ids.New(8)}";
        var ids = Enumerable.Range(1, threads).Select(index => $"{name}-{index}").ToList();
        List<BrokerPeer> peers = [];
        int CountReady() => peers.Count(peer => peer.IsReady);

        using var logs = Logs.Create();
        using var export = Tracing.ExportIfConfigured();
        using var parent = parsed.Has(PeerProcess.Flag) ? PeerProcess.ServeParent(interrupt) : null;
        var log = logs.CreateLogger("brokercut");
        var observe =
            (Action<PeerEvent>)new PeerLog(log).Observe
            + new PeerSpans().Observe
            + (parsed.Has("urls") ? new PeerMetrics(ids, CountReady).Observe : null);
        await using var port = parsed.Given("urls") is { } urls
            ? await PeerPort.OpenAsync(urls, () => CountReady() == threads, logs)
            : null;
        try
        {
            await using var broker = await Broker.ConnectAsync(address, log, patient: true, interrupt.Token);
            peers = ids.ConvertAll(id => new BrokerPeer(id, broker, new PeerSettings { Observe = observe }, logs));
            await WorkAsync(peers, $"ready: {name} hosts {Words.Count(threads, "peer")} on {address}", interrupt.Token);
        }
        catch (Exception) when (interrupt.Token.IsCancellationRequested)
        {
            // Being told to stop is how a peer ends, whatever it was waiting for.
        }

        return ExitCode.Success;
    }

    private static async Task WorkAsync(List<BrokerPeer> peers, string ready, CancellationToken stop)
    {
        try
        {
            await Task.WhenAll(peers.Select(peer => peer.StartAsync(stop)));
            Terminal.Out.WriteLine(ready);
            await Task.Delay(Timeout.Infinite, stop);
        }
        finally
        {
            await Task.WhenAll(peers.Select(peer => peer.DisposeAsync().AsTask()));
        }
    }
}
