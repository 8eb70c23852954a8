using System.CommandLine;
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
            new("threads", "n", "The number of peers that this process hosts. [default: all cores]"));
        command.SetAction(parsed => RunAsync(parsed).GetAwaiter().GetResult());
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed)
    {
        using var interrupt = new Interrupt();
        var (address, threads) = (parsed.RequireBroker(), Setting.ReadSearch(parsed.Given).Threads);
        using var logs = Logs.Create();
        var log = logs.CreateLogger("brokercut");
        var settings = new PeerSettings { Observer = new PeerLog(log) };
        var name = $"{string.Concat(Environment.MachineName.Where(char.IsAsciiLetterOrDigit).Take(20))}-{Ids.New()[..8]}";
        try
        {
            await using var broker = await Broker.ConnectAsync(address, log, patient: true, interrupt.Token);
            var peers = Enumerable.Range(1, threads).Select(index => new BrokerPeer($"{name}-{index}", broker, settings, logs)).ToList();
            try
            {
                await Task.WhenAll(peers.Select(peer => peer.StartAsync(interrupt.Token)));
                Terminal.Out.WriteLine($"ready: {name} hosts {Words.Count(threads, "peer")} on {address}");
                await Task.Delay(Timeout.Infinite, interrupt.Token);
            }
            finally
            {
                await Task.WhenAll(peers.Select(peer => peer.DisposeAsync().AsTask()));
            }
        }
        catch (Exception) when (interrupt.Token.IsCancellationRequested)
        {
            // Being told to stop is how a peer ends, whatever it was waiting for.
        }

        return ExitCode.Success;
    }
}
